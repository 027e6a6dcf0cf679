import { useEffect, useState } from 'react';
import type { Photo } from '@/lib/capture/flow/flow-state';
import type { Hint } from '@/lib/capture/guidance/choose-hint';
import type { Subject } from '@/lib/capture/guidance/guide';
import { FIRST_HINT, guideCamera } from '@/lib/capture/guidance/guide-camera';

/** The hint to show for a live video, which also takes the photo by itself. Pass null to rest. */
export function useGuidance(
  video: HTMLVideoElement | null,
  subject: Subject,
  onPhoto: (photo: Photo) => void,
): Hint {
  const [hint, setHint] = useState<Hint | null>(null);
  useEffect(() => {
    if (!video) return;
    const stop = guideCamera(video, subject, {
      onHint: setHint,
      onPhoto: (blob) => onPhoto({ blob, source: 'camera' }),
    });
    return () => {
      stop();
      setHint(null);
    };
  }, [video, subject, onPhoto]);
  return hint ?? FIRST_HINT[subject];
}
