import type { StoreApi } from 'zustand/vanilla';
import type { CaptureApi } from '../api/capture-api';
import type { FlowState } from './flow-state';

const KEEP_ALIVE_MS = 60_000;

/** Keeps the link alive while the person is at work, and warns before they leave with photos unsent. */
export function stayPresent(store: StoreApi<FlowState>, api: CaptureApi): void {
  let lastSent = Date.now();
  const onActivity = (): void => {
    if (Date.now() - lastSent < KEEP_ALIVE_MS) return;
    lastSent = Date.now();
    // If the link has lapsed, following the state shows that.
    api.keepAlive().catch(() => {});
  };
  addEventListener('pointerdown', onActivity);
  addEventListener('keydown', onActivity);

  addEventListener('beforeunload', (event) => {
    if (store.getState().uploads.length) event.preventDefault();
  });
}
