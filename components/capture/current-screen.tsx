import { type ReactElement, Suspense, useEffect, useState } from 'react';
import { currentStep } from '@/lib/capture/flow/current-step';
import { prepareGuidance } from '@/lib/capture/guidance/guide-camera';
import { isDocumentSide } from '@/lib/checks/required-media';
import { CameraScreen, ProofScreen, preloadScreens, WalletScreen } from './lazy-screens';
import { useFlowState, usePage } from './page-context';
import { TestOutcomeScreen } from './sandbox/lazy';
import { Screen } from './screen';
import { CheckingScreen } from './screens/checking-screen';
import { ClosedScreen } from './screens/closed-screen';
import { ConsentDeclinedScreen } from './screens/consent-declined-screen';
import { ConsentScreen } from './screens/consent-screen';
import { DocumentTypeScreen } from './screens/document-type-screen';
import { FixScreen } from './screens/fix-screen';
import { FollowingScreen } from './screens/following-screen';
import { HandOffScreen } from './screens/hand-off-screen';
import { OutcomeScreen } from './screens/outcome-screen';
import { WithdrawScreen } from './screens/withdraw-screen';

export function CurrentScreen(): ReactElement {
  const { t } = usePage();
  const state = useFlowState((whole) => whole);
  const step = currentStep(state);
  const { view } = state;

  // An outcome that was there on arrival is old news, and must not redirect again.
  const [sawItUnfinished, setSawItUnfinished] = useState(false);
  if (!sawItUnfinished && step.name !== 'loading' && step.name !== 'outcome') setSawItUnfinished(true);

  // The detector downloads while the person chooses and photographs a document.
  useEffect(() => {
    if (step.name === 'document_type') prepareGuidance();
  }, [step.name]);

  useEffect(() => {
    if (view?.consent.accepted) preloadScreens(view.required_media);
  }, [view]);

  const loading = <Screen title={t('page.loading')} picture={<div className="spinner" />} />;
  if (step.name === 'closed') return <ClosedScreen closure={step.closure} />;
  if (step.name === 'loading' || !view) return loading;
  const fault = step.name === 'fix' ? step.faults[0] : undefined;
  if ((step.name === 'camera' ? step : fault)?.type === 'proof_of_address') {
    return (
      <Suspense fallback={loading}>
        <ProofScreen view={view} problem={fault?.problem} />
      </Suspense>
    );
  }
  switch (step.name) {
    case 'consent':
      return <ConsentScreen view={view} />;
    case 'consent_declined':
      return <ConsentDeclinedScreen view={view} />;
    case 'wallet':
      return (
        <Suspense fallback={loading}>
          <WalletScreen view={view} offer={step.offer} />
        </Suspense>
      );
    case 'hand_off':
      return <HandOffScreen />;
    case 'following':
      return <FollowingScreen view={view} />;
    case 'document_type':
      return <DocumentTypeScreen view={view} />;
    case 'camera':
      // Both sides of a card share one stream, and so do the selfie and the clip.
      return (
        <Suspense fallback={loading}>
          <CameraScreen key={String(isDocumentSide(step.type))} view={view} type={step.type} />
        </Suspense>
      );
    case 'fix':
      return <FixScreen view={view} faults={step.faults} />;
    case 'checking':
      return <CheckingScreen />;
    case 'withdraw':
      return <WithdrawScreen />;
    case 'test_outcome':
      return (
        <Suspense>
          <TestOutcomeScreen />
        </Suspense>
      );
    case 'outcome':
      return <OutcomeScreen view={view} outcome={step.outcome} isNews={sawItUnfinished} />;
  }
}
