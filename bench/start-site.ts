import { serve } from '@/e2e/support/command';
import { newToken } from '@/lib/platform/ids';

/** The production build on a fresh database, and a way to get links from it. */
export async function startSite(
  settings: Record<string, string> = {},
): Promise<{ newLink(body?: object): Promise<string>; stop(): Promise<void> }> {
  const key = newToken();
  const { url, stop } = await serve({ API_KEY: key, ...settings });
  async function newLink(body: object = {}): Promise<string> {
    const response = await fetch(`${url}/api/v1/verifications`, {
      method: 'POST',
      headers: { 'X-API-Key': key },
      body: JSON.stringify(body),
    });
    return ((await response.json()) as { capture_url: string }).capture_url;
  }
  return { newLink, stop };
}
