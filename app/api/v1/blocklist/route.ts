import { readJson } from '@/lib/http/read-json';
import { isMultipart, readMultipart } from '@/lib/http/read-multipart';
import { integratorRoute } from '@/lib/http/routes';
import { blockImageForm, blocklistQuery, blockVerificationBody } from '@/lib/http/schemas/blocklist';
import { readQuery, validate } from '@/lib/http/validate';
import { addToBlocklist, listBlocklist } from '@/lib/screening/blocklist';
import { identifyImage } from '@/lib/screening/identify-image';
import { identifyVerification } from '@/lib/verification/assemble-case';
import { findVerification } from '@/lib/verification/find-verification';

export const GET = integratorRoute(({ request, services, workspaceId }) =>
  listBlocklist(services, workspaceId, readQuery(request, blocklistQuery)),
);

export const POST = integratorRoute(async ({ request, services, workspaceId }) => {
  if (isMultipart(request)) {
    const { file, ...entry } = validate(blockImageForm, await readMultipart(request));
    return addToBlocklist(services, workspaceId, entry, await identifyImage(services, entry.type, file));
  }
  const entry = await readJson(request, blockVerificationBody);
  const verification = await findVerification(services, workspaceId, entry.verification_id);
  return addToBlocklist(services, workspaceId, entry, await identifyVerification(services, verification));
}, 201);
