import { referencePage } from '@/lib/http/reference-page';
import { readContext } from '@/lib/http/request-context';

export const GET = ({ headers }: Request): Response =>
  new Response(referencePage(process.env.NEXT_PUBLIC_ASSETS_PATH ?? '', readContext(headers).nonce), {
    headers: { 'Content-Type': 'text/html; charset=utf-8', 'Cache-Control': 'no-store' },
  });
