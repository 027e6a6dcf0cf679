import { type Media, media, type Verification } from '@/lib/platform/database/schema';
import { newId } from '@/lib/platform/ids';
import { RequestError } from '@/lib/platform/request-error';
import type { Services } from '@/lib/platform/services';
import { actOnVerification } from './act-on-verification';
import { admitUpload, type Upload } from './admit-upload';
import { recordEvent } from './audit-trail';
import type { Caller } from './caller';
import { setFields } from './change-verification';
import { cipherFor } from './data-key';
import { bindLink } from './links/bind-link';
import { isDocumentSide } from './required-media';
import { currentMedia, retireMedia } from './stored-media';
import { transition } from './transition';

export interface Uploaded {
  verification: Verification;
  photo: Media;
}

async function attach(
  tx: Services,
  verification: Verification,
  caller: Caller,
  upload: Upload,
  photo: Media,
): Promise<Uploaded> {
  const documentType = admitUpload(verification, upload);
  if (caller.actor === 'person') await bindLink(tx, verification.id, caller);

  // After a change of type, the other side belongs to a different document.
  const newDocument = documentType !== verification.documentType;
  const replaced = (await currentMedia(tx, verification.id)).filter(
    ({ type }) => type === photo.type || (newDocument && isDocumentSide(type)),
  );
  const retried = replaced.find(
    (old) => old.digest === photo.digest && !old.rejectedFor && old.analysis !== 'failed',
  );
  if (retried && !newDocument) return { verification, photo: retried };

  for (const old of replaced) await retireMedia(tx, old);
  await tx.db.insert(media).values(photo);
  await tx.jobs.enqueue(tx.db, 'analyse', { verificationId: verification.id, mediaId: photo.id });
  await recordEvent(tx, verification, {
    type: 'media_uploaded',
    actor: caller.actor,
    data: { media_id: photo.id, type: photo.type, source: photo.source },
  });
  const fields = { documentType, uploadCount: verification.uploadCount + 1 };
  const changed = await (verification.status === 'started'
    ? setFields(tx, verification, fields)
    : transition(tx, verification, 'started', caller.actor, fields));
  return { verification: changed, photo };
}

/** Normalises, encrypts and stores a photo, and queues its analysis. A refused one changes nothing. */
export async function uploadMedia(
  services: Services,
  verification: Verification,
  caller: Caller,
  upload: Upload,
): Promise<Uploaded> {
  // Checked here to spare the decoding, and again under the lock.
  admitUpload(verification, upload);
  const cipher = cipherFor(services, verification);
  const digest = cipher.digest(upload.file);
  const image = await services.vision.normalise(upload.file);
  if ('refusal' in image) throw new RequestError(image.refusal.code, image.refusal.message);

  const photo: Media = {
    id: newId('med'),
    verificationId: verification.id,
    type: upload.type,
    source: upload.source ?? null,
    digest,
    width: image.width,
    height: image.height,
    analysis: 'pending',
    evidence: null,
    attempt: null,
    rejectedFor: null,
    createdAt: services.clock.now(),
    replacedAt: null,
  };
  // Stored first, so that no row ever points at a missing file.
  await services.blobs.put(photo.id, cipher.seal(image.jpeg, photo.id));
  try {
    const uploaded = await actOnVerification(
      services,
      verification.id,
      caller,
      'take uploads',
      (tx, current) => attach(tx, current, caller, upload, photo),
    );
    if (uploaded.photo !== photo) await services.blobs.remove(photo.id);
    return uploaded;
  } catch (error) {
    // After any other error the commit may still have happened.
    if (error instanceof RequestError) await services.blobs.remove(photo.id);
    throw error;
  }
}
