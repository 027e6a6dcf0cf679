import { type ReactElement, Suspense, useEffect, useState } from 'react';
import { currentStep } from '@/lib/capture/flow/current-step';
import { LoadingScreen, later } from './later';
import { preloadScreens } from './lazy-screens';
import { useFlowState } from './page-context';
import { ClosedScreen } from './screens/closed-screen';
import { ConsentDeclinedScreen } from './screens/consent-declined-screen';
import { ConsentScreen } from './screens/consent-screen';

const AfterConsent = later(() => import('./after-consent'));

/** The screens that come before consent are in the first download, and no others. */
export function CurrentScreen(): ReactElement {
  const state = useFlowState((whole) => whole);
  const step = currentStep(state);
  const { view } = state;

  // An outcome that was there on arrival is old news, and must not redirect again.
  const [sawItUnfinished, setSawItUnfinished] = useState(false);
  if (!sawItUnfinished && step.name !== 'loading' && step.name !== 'outcome') setSawItUnfinished(true);

  useEffect(() => {
    if (!view) AfterConsent.preload();
    else if (view.consent.accepted) preloadScreens(view.required_media);
  }, [view]);

  if (step.name === 'closed') return <ClosedScreen closure={step.closure} />;
  if (step.name === 'loading' || !view) return <LoadingScreen />;
  if (step.name === 'consent') return <ConsentScreen view={view} onTick={AfterConsent.preload} />;
  if (step.name === 'consent_declined') return <ConsentDeclinedScreen />;
  return (
    <Suspense fallback={<LoadingScreen />}>
      <AfterConsent view={view} step={step} isNews={sawItUnfinished} />
    </Suspense>
  );
}
