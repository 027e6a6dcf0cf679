import { useCallback, useEffect, useState } from 'react';
import { watchFrames } from '@/lib/capture/guidance/guide-camera';
import type { Pose } from '@/lib/capture/guidance/holds-pose';
import { callWorker } from '@/lib/capture/guidance/worker-client';
import type { Challenge } from '@/lib/platform/database/schema';

/** Well inside the challenge's own life, which leaves time for the upload. */
const TIME_LIMIT_MS = 90_000;

interface Run {
  challenge: Challenge;
  frames: Blob[];
  /** The nose's offset in the first frame. */
  rest: number;
}

interface HeadTurn {
  /** What to ask for now. Null before the start. */
  pose: Pose | null;
  progress: number;
  ranOutOfTime: boolean;
  start(challenge: Challenge): void;
  /** Takes a frame on the person's word, for when the detector is missing or unconvinced. */
  addFrame(frame: Blob): void;
}

function posesOf({ turns }: Challenge): Pose[] {
  return turns.flatMap((turn, index) => [index ? 'ahead' : 'rest', turn] as const);
}

/** Leads through a challenge, catching one frame for each pose. */
export function useHeadTurn(
  video: HTMLVideoElement | null,
  onDone: (challengeId: string, frames: Blob[]) => void,
): HeadTurn {
  const [run, setRun] = useState<Run | null>(null);
  const [ranOutOfTime, setRanOutOfTime] = useState(false);
  const poses = run ? posesOf(run.challenge) : [];
  const pose = poses[run?.frames.length ?? 0] ?? null;
  const challenge = run?.challenge;

  const addFrame = useCallback(
    (frame: Blob, noseOffset?: number) => {
      if (!run) return;
      const next = {
        ...run,
        frames: [...run.frames, frame],
        rest: run.frames.length ? run.rest : (noseOffset ?? 0),
      };
      // If the button and the detector both answer a pose, the second is dropped.
      setRun((current) => (current === run ? next : current));
    },
    [run],
  );

  useEffect(() => {
    if (run && !pose) onDone(run.challenge.id, run.frames);
  }, [run, pose, onDone]);

  useEffect(() => {
    if (!video || !run || !pose) return;
    return watchFrames(
      video,
      (frame) => callWorker('catchPose', frame, pose, run.rest),
      ({ photo, noseOffset }) => {
        if (photo) addFrame(photo, noseOffset);
        return photo !== null;
      },
    );
  }, [video, run, pose, addFrame]);

  useEffect(() => {
    if (!challenge) return;
    const timer = setTimeout(() => {
      setRun(null);
      setRanOutOfTime(true);
    }, TIME_LIMIT_MS);
    return () => clearTimeout(timer);
  }, [challenge]);

  return {
    pose,
    progress: run ? run.frames.length / poses.length : 0,
    ranOutOfTime,
    start: (given) => setRun({ challenge: given, frames: [], rest: 0 }),
    addFrame,
  };
}
