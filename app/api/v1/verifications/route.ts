import { readJson } from '@/lib/http/read-json';
import { integratorRoute } from '@/lib/http/routes';
import { createBody } from '@/lib/http/schemas/verifications';
import { createVerification } from '@/lib/verification/create-verification';
import { presentWithLink } from '@/lib/verification/views/present-verification';

export const POST = integratorRoute(async ({ request, services, workspaceId }) => {
  const body = await readJson(request, createBody);
  return presentWithLink(services, await createVerification(services, workspaceId, body));
}, 201);
