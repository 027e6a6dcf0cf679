import { API_KEY, createClient } from '@/test/support/client';
import { serve } from './command';

/** A running server, with a client for it. */
export async function startServer(settings = {}) {
  const server = await serve({ API_KEY, ...settings });
  return { ...server, ...createClient((path, init) => fetch(server.url + path, init)) };
}
