import type { StoreApi } from 'zustand/vanilla';
import type { FlowState } from './flow-state';
import { stepBack, stepsBehind } from './step-back';

const depthInHistory = (): number => history.state?.depth ?? 0;

/**
 * Makes the browser's Back button lead to the previous step. There is an entry in the history for each step
 * behind, added on the way forward: Chrome skips entries that a page adds after Back was pressed.
 */
export function followBackButton(store: StoreApi<FlowState>): void {
  let depth = depthInHistory();
  let address = location.href;

  function addEntries(): void {
    const wanted = stepsBehind(store.getState());
    address = location.href;
    while (depth < wanted) history.pushState({ ...history.state, depth: ++depth }, '');
  }
  // In a task of its own, since drawing the next screen is work enough for a slow phone.
  store.subscribe(() => setTimeout(addEntries));

  function onMove(event: PopStateEvent): void {
    // Next's router would take it for a visit to another page.
    event.stopImmediatePropagation();
    const isBack = depthInHistory() < depth;
    depth = depthInHistory();
    // Earlier entries lack a language that was picked since.
    history.replaceState(history.state, '', address);
    if (!isBack) return;
    const change = stepBack(store.getState());
    if (change === null) history.go(-depth - 1);
    else if (change !== 'wait') store.setState(change);
  }
  addEventListener('popstate', onMove, { capture: true });
}
