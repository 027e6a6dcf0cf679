import type { ReactElement } from 'react';
import { Button } from '@/components/ui/button';
import type { Photo } from '@/lib/capture/flow/flow-state';

async function drawSample(): Promise<Photo> {
  const canvas = new OffscreenCanvas(640, 400);
  const context = canvas.getContext('2d');
  if (context)
    Object.assign(context, { font: '64px sans-serif', textAlign: 'center' }).fillText('Test photo', 320, 220);
  return { blob: await canvas.convertToBlob(), source: 'camera' };
}

export default function SampleButton({ onPhoto }: { onPhoto(photo: Photo): void }): ReactElement {
  return (
    <Button emphasis="secondary" lang="en" onClick={() => drawSample().then(onPhoto)}>
      Use a test photo
    </Button>
  );
}
