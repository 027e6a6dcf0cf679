import { buildOpenApi } from '@/lib/http/openapi';
import { respond } from '@/lib/http/respond';

export const GET = (): Promise<Response> => respond(async ({ config }) => buildOpenApi(config.publicUrl));
