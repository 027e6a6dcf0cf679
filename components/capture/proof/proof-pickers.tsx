import type { ReactElement } from 'react';
import { PDF_TYPE } from '@/lib/capture/scan-from-file';
import { FileButton, IMAGE_TYPES } from '../camera/file-button';
import { usePage } from '../page-context';

/** A phone's own camera app focuses on a whole page better than a live preview does. */
export function ProofPickers({ onFile }: { onFile(file: File): void }): ReactElement {
  const { t } = usePage();
  // A desktop would answer "Take a photo" with its file picker.
  const hasCameraApp = matchMedia('(pointer: coarse)').matches;
  return (
    <>
      <FileButton
        emphasis="primary"
        icon="paper"
        accept={`${IMAGE_TYPES},${PDF_TYPE},.pdf`}
        onFile={onFile}
      />
      {hasCameraApp && (
        <FileButton
          emphasis="secondary"
          icon="camera"
          label={t('proof.take_photo')}
          accept="image/*"
          capture="environment"
          onFile={onFile}
        />
      )}
    </>
  );
}
