import type { MessageKey } from '@/lib/i18n/translate';
import { type DocumentType, isClip, type MediaType } from '@/lib/vocabulary/terms';

export function photoName(type: MediaType, documentType: DocumentType | null): MessageKey {
  if (isClip(type)) return 'photo.motion';
  return type === 'document_front' && documentType === 'passport' ? 'photo.passport' : `photo.${type}`;
}
