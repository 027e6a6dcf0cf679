import type { Verification } from '@/lib/platform/database/schema';
import { assertAcceptsUploads, type Upload } from '@/lib/verification/admit-upload';
import { readMultipart } from './read-multipart';
import { uploadForm } from './schemas/verifications';
import { validate } from './validate';

/** Without consent, not a byte of the photo is read. */
export async function readUpload(request: Request, verification: Verification): Promise<Upload> {
  assertAcceptsUploads(verification);
  return validate(uploadForm, await readMultipart(request));
}
