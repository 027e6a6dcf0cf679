import { memo, type ReactElement, Suspense, useState } from 'react';
import { Button } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { photoFromFile, takePhoto } from '@/lib/capture/camera/take-photo';
import { documentTypeOf } from '@/lib/capture/flow/current-step';
import type { Photo } from '@/lib/capture/flow/flow-state';
import type { Subject } from '@/lib/capture/guidance/guide';
import { rememberFront } from '@/lib/capture/guidance/guide-camera';
import { PDF_TYPE, scanFromFile } from '@/lib/capture/scan-from-file';
import type { MessageKey } from '@/lib/i18n/translate';
import type { CaptureView } from '@/lib/verification/views/present-capture';
import type { DocumentType, MediaType } from '@/lib/vocabulary/terms';
import { useFlowState, usePage } from '../page-context';
import { photoName } from '../photo-name';
import { ProofPreview } from '../proof/proof-preview';
import { SampleButton } from '../sandbox/lazy';
import { Title } from '../screen';
import { SkipMotionButton } from '../skip-motion-button';
import { CameraFaultScreen } from './camera-fault-screen';
import { FileButton, IMAGE_TYPES } from './file-button';
import { GuideOutline } from './guide-outline';
import { MotionControls, motionMessage } from './motion-controls';
import { MotionGuide } from './motion-guide';
import { Stage } from './stage';
import { useCamera } from './use-camera';
import { useGuidance } from './use-guidance';
import { useMotion } from './use-motion';

const TITLES: Record<Subject, MessageKey> = {
  passport: 'photo.passport',
  card_front: 'photo.document_front',
  card_back: 'camera.title_back',
  face: 'camera.title_selfie',
};

function subjectOf(type: MediaType, documentType: DocumentType | null): Subject {
  if (type === 'selfie' || type === 'motion') return 'face';
  if (type === 'document_back') return 'card_back';
  return documentType === 'passport' ? 'passport' : 'card_front';
}

/** Takes one photo, shows it, and hands it to the flow once the person is content with it. A clip follows a selfie here. */
function CameraStep({ view, type }: { view: CaptureView; type: MediaType }): ReactElement {
  const { flow, t } = usePage();
  const documentType = useFlowState(documentTypeOf);
  const subject = subjectOf(type, documentType);
  const isFace = subject === 'face';
  const open = useCamera(isFace ? 'user' : 'environment');
  const [photo, setPhoto] = useState<Photo | null>(null);
  const { video } = open;
  const isMotion = type === 'motion';
  const hint = useGuidance(photo || isMotion ? null : video, subject, setPhoto);
  const motion = useMotion(isMotion ? video : null, open.label);

  async function onFile(file: File): Promise<void> {
    const chosen = await (isFace ? photoFromFile : scanFromFile)(file, subject).catch(
      () => 'unsupported_media' as const,
    );
    if (typeof chosen === 'string') flow.refuseFile(type, chosen);
    else setPhoto(chosen);
  }

  function confirm(chosen: Photo): void {
    if (subject === 'card_front' && chosen.blob.type !== PDF_TYPE) rememberFront(chosen.blob);
    setPhoto(null);
    flow.confirmPhoto(type, chosen, open.label);
  }

  /** With no camera there can be no clip. Where one is required, the next screen says what to do. */
  async function confirmPreview(chosen: Photo): Promise<void> {
    if (isFace && open.fault && view.motion?.is_required === false) await flow.skipMotion().catch(() => {});
    confirm(chosen);
  }

  async function confirmSample(sample: Photo): Promise<void> {
    const challenge = isFace && view.motion && (await flow.askForChallenge().catch(() => null));
    if (!isMotion) confirm(sample);
    if (challenge) flow.confirmMotion(challenge.id, [sample.blob], open.label);
  }

  const sampleButton = view.is_sandbox && (
    <Suspense>
      <SampleButton onPhoto={confirmSample} />
    </Suspense>
  );
  const fileButton = (!isFace || (view.workflow.selfie_from_file && !isMotion)) && (
    <FileButton onFile={onFile} accept={isFace ? IMAGE_TYPES : `${IMAGE_TYPES},${PDF_TYPE},.pdf`} />
  );
  if (photo?.blob.type === PDF_TYPE)
    return <ProofPreview blob={photo.blob} onUse={() => confirm(photo)} onBack={() => setPhoto(null)} />;
  if (open.fault && !photo) {
    return (
      <CameraFaultScreen
        fault={open.fault}
        onRetry={open.camera.open}
        needsCamera={
          !view.is_sandbox && view.required_media.includes('selfie') && !view.workflow.selfie_from_file
        }
      >
        {fileButton}
        {sampleButton}
        {isMotion && <SkipMotionButton />}
      </CameraFaultScreen>
    );
  }

  // The same elements in the same places as below, so that the video plays on from the selfie.
  if (isMotion) {
    return (
      <div className="camera">
        <Title>{t('turn.title')}</Title>
        <Stage open={open} subject={subject} message={t(motionMessage(motion))}>
          <MotionGuide progress={motion.progress} isMirrored={open.isMirrored} />
        </Stage>
        <MotionControls motion={motion}>{sampleButton}</MotionControls>
      </div>
    );
  }

  return (
    <div className="camera">
      <Title>
        {t(photo ? (isFace ? 'preview.title_selfie' : 'preview.title_document') : TITLES[subject])}
      </Title>
      <Stage
        open={open}
        subject={subject}
        message={t(`hint.${hint}`)}
        photo={photo}
        photoName={t(photoName(type, documentType))}
      >
        <GuideOutline subject={subject} hint={hint} />
      </Stage>
      {photo ? (
        <div className="actions" key="preview">
          <Button onClick={() => confirmPreview(photo)}>{t('preview.use')}</Button>
          <Button emphasis="secondary" onClick={() => setPhoto(null)}>
            {t('preview.retake')}
          </Button>
        </div>
      ) : (
        <div className="actions" key="live">
          <div className="shutter-row">
            {fileButton}
            <button
              type="button"
              className="shutter"
              aria-label={t('camera.shutter')}
              disabled={!video}
              onClick={() =>
                video &&
                takePhoto(video, subject).then(
                  (blob) => setPhoto({ blob, source: 'camera' }),
                  open.camera.revive,
                )
              }
            />
            {!isFace && (
              <Button emphasis="quiet" onClick={flow.changeDocument}>
                <Icon name={documentType ?? 'id_card'} />
                {t('camera.change_document')}
              </Button>
            )}
          </div>
          {sampleButton}
          <Button emphasis="quiet" onClick={flow.askForHandOff}>
            {t('action.other_device')}
          </Button>
        </div>
      )}
    </div>
  );
}

// The flow's state changes with every step of a background upload, which need not redraw the camera.
export default memo(CameraStep);
