import type { CSSProperties, ReactElement, ReactNode, SyntheticEvent } from 'react';
import Webcam from 'react-webcam';
import { guideBox, type Size, type Subject } from '@/lib/capture/guidance/guide';
import { usePage } from '../page-context';
import { Tools } from './tools';
import type { OpenCamera } from './use-camera';

interface StageProps {
  open: OpenCamera;
  subject: Subject;
  /** What to do now. It is also announced to screen readers. */
  message: string;
  /** Takes the live picture's place, while the camera runs on behind it. */
  preview?: ReactNode;
  /** The guide, drawn over the live picture. */
  children: ReactNode;
}

function layoutOf(subject: Subject, frame: Size): CSSProperties {
  const guide = guideBox(subject, frame);
  return {
    '--aspect': frame.width / frame.height,
    '--guide-width': guide.width / frame.width,
    '--guide-height': guide.height / frame.height,
  } as CSSProperties;
}

/** The live picture with its guide, hint and tools, or the photo just taken. */
export function Stage({ open, subject, message, preview, children }: StageProps): ReactElement {
  const { t } = usePage();
  const { camera, constraints, frame } = open;
  const onFrames = ({ currentTarget }: SyntheticEvent<HTMLVideoElement>): void =>
    camera.onFrames(currentTarget);
  // A resize is a phone being turned.
  const frameEvents = { onLoadedData: onFrames, onPlaying: onFrames, onResize: onFrames };
  const shown = frame ? message : t('camera.starting');
  const isLive = frame !== null && !preview;

  return (
    <>
      <div className="picture">
        <div
          className={isLive ? 'frame' : 'frame waiting'}
          style={layoutOf(subject, frame ?? { width: 4, height: 3 })}
        >
          {constraints && (
            <Webcam
              ref={open.webcam}
              audio={false}
              disablePictureInPicture
              mirrored={open.isMirrored}
              videoConstraints={constraints}
              onUserMedia={camera.onStream}
              onUserMediaError={camera.onError}
              {...frameEvents}
              aria-label={t('camera.view')}
              aria-hidden={Boolean(preview)}
            />
          )}
          {isLive && children}
        </div>
      </div>
      {preview}
      <p className="hint" role="status">
        {!preview && <span key={shown}>{shown}</span>}
      </p>
      {isLive && <Tools open={open} />}
    </>
  );
}
