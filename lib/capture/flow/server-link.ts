import type { StoreApi } from 'zustand/vanilla';
import type { CaptureView } from '@/lib/verification/views/present-capture';
import { awaitsPerson, isFinal } from '@/lib/vocabulary/lifecycle';
import { ApiError } from '../api/api-error';
import type { CaptureApi } from '../api/capture-api';
import { followChanges } from '../api/follow-changes';
import { pause, persist } from '../api/persist';
import { closureOf } from './closure-of';
import { isReadyToSubmit } from './current-step';
import { FILE_PROBLEMS, type FlowState, type Upload } from './flow-state';

const SUBMIT_AGAIN_MS = 1000;
const UNCHOSEN: Partial<FlowState> = {
  documentChoice: null,
  retaking: [],
  atCamera: null,
  preview: null,
  taken: {},
  keepsExpired: false,
  keepsProof: false,
  handOff: null,
};

export interface ServerLink {
  api: CaptureApi;
  /** Takes in an answer. */
  accept(view: CaptureView): void;
  /** Shows the screen for a refusal that ends the visit. */
  refuse(error: unknown): void;
  refresh(): Promise<void>;
  /** Repeats a call until the network lets it through. */
  insist<Value>(call: () => Promise<Value>): Promise<Value>;
}

function formOf({ type, fields, files }: Upload): FormData {
  const form = new FormData();
  for (const [name, value] of Object.entries({ type, ...fields })) if (value) form.set(name, value);
  for (const file of files) form.append('file', file, 'photo');
  return form;
}

/** Keeps the store and the server in step, in the background: follows changes, uploads, and submits. */
export function linkToServer(store: StoreApi<FlowState>, api: CaptureApi): ServerLink {
  const { getState, setState } = store;
  const insist: ServerLink['insist'] = (call) => persist(call, (isOffline) => setState({ isOffline }));

  function accept(view: CaptureView): void {
    const known = getState().view;
    if (known && view.revision < known.revision) return;
    // What was chosen here is void once the attempt is over, or another device has taken over.
    const isVoid = view.handoff.sent || view.attempts_remaining !== (known ?? view).attempts_remaining;
    setState({ view, returnUrl: view.redirect_url ?? getState().returnUrl, ...(isVoid && UNCHOSEN) });
  }

  function refuse(error: unknown): void {
    const closure = closureOf(error);
    if (!closure || !(error instanceof ApiError)) return;
    setState({
      closure,
      uploads: [],
      taken: {},
      returnUrl: error.details.redirect_url ?? getState().returnUrl,
    });
  }

  const refresh = (): Promise<void> => insist(api.getState).then(accept, refuse);

  async function send(upload: Upload): Promise<void> {
    try {
      await insist(() => api.upload(formOf(upload), (uploadProgress) => setState({ uploadProgress })));
    } catch (error) {
      const problem = FILE_PROBLEMS.find((code) => error instanceof ApiError && error.code === code);
      if (problem)
        setState(({ refusedFiles }) => ({ refusedFiles: { ...refusedFiles, [upload.type]: problem } }));
      refuse(error);
    }
    // The upload stays queued until the view has it, or the photo would be asked for again in between.
    await refresh();
    setState(({ uploads }) => ({ uploads: uploads.filter((other) => other !== upload), uploadProgress: 0 }));
  }

  async function submit(): Promise<void> {
    // Never repeated blindly: the first try may have gone through, so look before trying again.
    await api.submit().then(accept, async () => {
      await refresh();
      await pause(SUBMIT_AGAIN_MS);
    });
  }

  let isWorking = false;
  async function work(): Promise<void> {
    const state = getState();
    const [upload] = state.uploads;
    if (isWorking || !(upload || isReadyToSubmit(state))) return;
    isWorking = true;
    await (upload ? send(upload) : submit());
    isWorking = false;
    void work();
  }
  // In a task of its own, so that the tap that queues a photo only has to draw the next screen.
  store.subscribe(() => setTimeout(work));

  return { api, accept, refuse, refresh, insist };
}

/** Loads the state, and then follows it until there is nothing more to learn. */
export async function startFollowing(
  store: StoreApi<FlowState>,
  server: ServerLink,
  isDesktop: boolean,
): Promise<void> {
  try {
    const view = await server.insist(server.api.getState);
    const isUntouched = awaitsPerson(view.status) && view.media.length === 0 && !view.handoff.received;
    // A bill is as likely to be on the desktop as on paper.
    const needsCamera = view.required_media[0] !== 'proof_of_address';
    if (isDesktop && isUntouched && needsCamera) store.setState({ handOff: 'offered' });
    server.accept(view);
  } catch (error) {
    server.refuse(error);
  }
  await followChanges(server.api, {
    onView: server.accept,
    poll: server.refresh,
    isDone() {
      const { closure, view } = store.getState();
      return closure !== null || (view !== null && isFinal(view.status));
    },
  });
}
