import type { Services } from '@/lib/store/services';
import type { Status } from '@/lib/vocabulary/lifecycle';
import type { DocumentType, MediaType } from '@/lib/vocabulary/terms';
import { currentMedia, missingMedia } from '../media/stored-media';
import type { Uploaded } from '../media/upload-media';

export interface UploadView {
  id: string;
  type: MediaType;
  document_type: DocumentType | null;
  mime_type: string;
  width: number;
  height: number;
  /** Of the verification. */
  status: Status;
  missing_media: MediaType[];
}

export async function presentUpload(
  services: Services,
  { verification, photo }: Uploaded,
): Promise<UploadView> {
  return {
    id: photo.id,
    type: photo.type,
    document_type: verification.documentType,
    mime_type: 'image/jpeg',
    width: photo.width,
    height: photo.height,
    status: verification.status,
    missing_media: missingMedia(verification, await currentMedia(services, verification.id)),
  };
}
