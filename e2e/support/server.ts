import { API_KEY, createClient } from '@/test/support/client';
import { serve } from './command';

/** A running server, with a client for it. */
export async function startServer(settings = {}) {
  const server = await serve({ API_KEY, RATE_LIMITS: 'off', ...settings });
  const send = (path, init) => fetch(server.url + path, init);
  return { ...server, ...createClient(send), as: (key) => createClient(send, key) };
}
