import type { StoreApi } from 'zustand/vanilla';
import type { HostMessage, PageEvents, StepName } from '@/lib/sdk/protocol';
import { currentStep } from './flow/current-step';
import type { FlowState } from './flow/flow-state';

/** The browser delivers the message only if the parent really has this origin. */
export function tellHost<Type extends keyof PageEvents>(
  origin: string,
  type: Type,
  detail: PageEvents[Type],
): void {
  window.parent.postMessage({ selfproof: type, detail }, origin);
}

/** Reports the flow's progress to the page that embeds it. */
export function reportToHost(store: StoreApi<FlowState>, origin: string): void {
  let lastStep = '';
  let lastAttempts: number | undefined;

  function report(state: FlowState): void {
    const attempts = state.view?.attempts_remaining;
    if (attempts !== undefined && attempts < (lastAttempts ?? 0)) {
      tellHost(origin, 'submitted', { attempts_remaining: attempts });
    }
    lastAttempts = attempts;

    const step = currentStep(state);
    const shown: StepName | 'loading' = step.name === 'camera' ? step.type : step.name;
    const name = shown === 'motion' && state.view?.required_media.includes('head_turn') ? 'head_turn' : shown;
    const key = step.name === 'outcome' ? step.outcome : name;
    if (name === 'loading' || key === lastStep) return;
    lastStep = key;
    tellHost(origin, 'step', { step: name });
    if (step.name === 'outcome') tellHost(origin, 'complete', { status: step.outcome });
    if (step.name === 'closed') {
      if (step.closure === 'erased' || step.closure === 'withdrawn')
        tellHost(origin, 'cancel', { reason: 'consent_withdrawn' });
      else tellHost(origin, 'error', { code: step.closure });
    }
    if (step.name === 'consent_declined') tellHost(origin, 'cancel', { reason: 'consent_declined' });
  }

  addEventListener('message', (event: MessageEvent<HostMessage>) => {
    const isHost = event.origin === origin && event.source === window.parent;
    if (isHost && event.data?.selfproof === 'focus') document.querySelector('h1')?.focus();
  });
  addEventListener('keydown', ({ key }) => key === 'Escape' && tellHost(origin, 'escape', {}));
  new ResizeObserver(() => {
    tellHost(origin, 'resize', { height: Math.ceil(document.body.getBoundingClientRect().height) });
  }).observe(document.body);

  tellHost(origin, 'ready', {});
  report(store.getState());
  store.subscribe(report);
}
