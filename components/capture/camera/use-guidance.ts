import { useEffect, useEffectEvent, useState } from 'react';
import { shallow } from 'zustand/vanilla/shallow';
import type { Guidance, Shot } from '@/lib/capture/guidance/guidance';
import type { Subject } from '@/lib/capture/guidance/guide';
import { firstGuidance, guideCamera } from '@/lib/capture/guidance/guide-camera';

/** By now the hint has not been enough. */
const HELP_AFTER_MS = 6000;

/** What to show over a live video, which also takes the photo by itself. Pass null to rest. */
export function useGuidance(
  video: HTMLVideoElement | null,
  subject: Subject,
  onShot: (shot: Shot) => void,
): Guidance & { needsHelp: boolean } {
  const [guidance, setGuidance] = useState<Guidance | null>(null);
  const [needsHelp, setNeedsHelp] = useState(false);
  const report = useEffectEvent(onShot);
  useEffect(() => {
    if (!video) return;
    const timer = setTimeout(() => setNeedsHelp(true), HELP_AFTER_MS);
    const stop = guideCamera(video, subject, {
      onGuidance: (next) => setGuidance((last) => (shallow(last, next) ? last : next)),
      onShot: (shot) => report(shot),
    });
    return () => {
      stop();
      clearTimeout(timer);
      setGuidance(null);
      setNeedsHelp(false);
    };
  }, [video, subject]);
  return { ...(guidance ?? firstGuidance(subject)), needsHelp };
}
