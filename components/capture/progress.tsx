import type { ReactElement } from 'react';
import { currentStep, photosRequired } from '@/lib/capture/flow/current-step';
import { useFlowState, usePage } from './page-context';

/** How far the photos have got, and the attempts left. */
export function Progress(): ReactElement | null {
  const { t } = usePage();
  const state = useFlowState((whole) => whole);
  const step = currentStep(state);
  if (!state.view || (step.name !== 'camera' && step.name !== 'document_type')) return null;
  // The clip is a part of the selfie's step.
  const photos = photosRequired(state).filter((type) => type !== 'motion');
  const reached =
    step.name === 'camera' ? photos.indexOf(step.type === 'motion' ? 'selfie' : step.type) + 1 : 0;
  return (
    <div className="progress">
      <div className="progress-steps">
        {photos.map((type, index) => (
          <span key={`${type} of ${photos.length}`} className={index < reached ? 'reached' : undefined} />
        ))}
      </div>
      {reached > 0 && (
        <span className="unseen">{t('page.step', { step: reached, steps: photos.length })}</span>
      )}
      <span>{t('page.attempts', { count: state.view.attempts_remaining })}</span>
    </div>
  );
}
