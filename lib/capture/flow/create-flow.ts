import { createStore, type StoreApi } from 'zustand/vanilla';
import { isDocumentSide } from '@/lib/checks/required-media';
import type { Messages } from '@/lib/i18n/translate';
import type { TestOutcome } from '@/lib/verification/decide/choose-test-outcome';
import type { LinkView } from '@/lib/verification/links/issue-link';
import type { MotionChallenge } from '@/lib/verification/media/challenge';
import type { CaptureView } from '@/lib/verification/views/present-capture';
import type { WalletRequestView } from '@/lib/verification/wallet/request-credential';
import type { DocumentType, MediaType } from '@/lib/vocabulary/terms';
import { type CaptureApi, createCaptureApi } from '../api/capture-api';
import { deviceId } from '../device-id';
import { currentStep, documentTypeOf, isCovering, problemOf } from './current-step';
import { type FileProblem, type FlowState, INITIAL_STATE, type Photo, type Upload } from './flow-state';
import { followBackButton } from './follow-back-button';
import { linkToServer, type ServerLink, startFollowing } from './server-link';
import { stayPresent } from './stay-present';
import { chooseDocumentAgain } from './step-back';

/** What the person can do. An action that needs the server rejects when it fails. */
export interface Flow {
  store: StoreApi<FlowState>;
  /** Call once, in the browser. */
  start(): void;
  refresh(): Promise<void>;
  loadMessages(language: string): Promise<Messages>;
  giveConsent(consent: CaptureView['consent']): Promise<void>;
  declineConsent(): Promise<void>;
  reconsider(): void;
  chooseWay(way: FlowState['way']): void;
  askForWallet(): Promise<WalletRequestView>;
  answerWallet(...answer: Parameters<CaptureApi['answerWallet']>): Promise<void>;
  chooseDocument(type: DocumentType): void;
  changeDocument(): void;
  retake(types: MediaType[]): void;
  keepCovered(): void;
  keepExpired(): void;
  keepProof(): void;
  refuseFile(type: MediaType, problem: FileProblem): void;
  showPhoto(type: MediaType, photo: Photo): void;
  discardPhoto(): void;
  /** `camera` is the camera's name. */
  confirmPhoto(type: MediaType, photo: Photo, camera: string): void;
  askForChallenge(): Promise<MotionChallenge>;
  confirmMotion(challengeId: string, frames: Blob[], camera: string): void;
  skipMotion(): Promise<void>;
  askForHandOff(): void;
  createHandOff(): Promise<LinkView>;
  emailHandOff(address: string): Promise<LinkView>;
  askToWithdraw(isAsking: boolean): void;
  withdraw(): Promise<void>;
  chooseTestOutcome(outcome: TestOutcome): Promise<void>;
  continueHere(): void;
  takeBack(): Promise<void>;
}

export function createFlow(token: string, initial: Pick<FlowState, 'view' | 'closure'>): Flow {
  const store = createStore<FlowState>(() => ({ ...INITIAL_STATE, ...initial }));
  const { setState } = store;
  let link: ServerLink | undefined;
  // Made on first use, since the flow is also created while rendering on the server.
  const server = (): ServerLink => {
    link ??= linkToServer(
      store,
      createCaptureApi(token, deviceId(), () => document.documentElement.lang),
    );
    return link;
  };

  /** A failure may mean that the link is closed, or that the state has moved on. */
  function orRefusal<Value>(call: Promise<Value>): Promise<Value> {
    return call.catch((error: unknown) => {
      server().refuse(error);
      void server().refresh();
      throw error;
    });
  }

  const ask = (call: Promise<CaptureView>): Promise<void> => orRefusal(call).then(server().accept);

  function queue(upload: Upload): void {
    setState(({ retaking, uploads, refusedFiles }) => ({
      atCamera: null,
      preview: null,
      refusedFiles: { ...refusedFiles, [upload.type]: undefined },
      retaking: retaking.filter((type) => type !== upload.type),
      uploads: [...uploads, upload],
    }));
  }

  return {
    store,
    start() {
      store.subscribe((state) => {
        const step = currentStep(state);
        if (step.name === 'camera' && !state.atCamera) setState({ atCamera: step.type });
      });
      stayPresent(store, server().api);
      // A frame shares its history with the page around it, which is the integrator's to manage.
      if (window.parent === window) followBackButton(store);
      void startFollowing(store, server(), !matchMedia('(pointer: coarse)').matches);
    },
    refresh: () => server().refresh(),
    loadMessages: (language) => server().api.getMessages(language),
    async giveConsent({ version, locale, accepted }) {
      if (accepted) setState({ isRereading: false });
      else await ask(server().api.giveConsent(version, locale));
    },
    async declineConsent() {
      // After agreeing, to disagree is to withdraw.
      if (store.getState().isRereading) return setState({ isWithdrawing: true });
      await ask(server().api.declineConsent());
      setState({ hasDeclined: true });
    },
    reconsider: () => setState({ hasDeclined: false }),
    chooseWay: (way) => setState({ way }),
    askForWallet: () => orRefusal(server().insist(server().api.askForWallet)),
    answerWallet: (how, body) => ask(server().api.answerWallet(how, body)),
    chooseDocument: (documentChoice) => setState({ documentChoice }),
    changeDocument: () => setState(chooseDocumentAgain),
    retake: (types) =>
      setState((state) => {
        // What covered the face in the selfie covered it in the clip as well.
        const isCovered = types.includes('selfie') && isCovering(problemOf(state, 'selfie'));
        return {
          atCamera: null,
          retaking: [...state.retaking, ...types, ...(isCovered ? (['motion'] as const) : [])],
          refusedFiles: {},
          covering: isCovered ? 'asked' : state.covering,
        };
      }),
    keepCovered: () => setState({ covering: 'kept' }),
    keepExpired: () => setState({ keepsExpired: true }),
    keepProof: () => setState({ keepsProof: true }),
    refuseFile: (type, problem) => setState({ atCamera: null, refusedFiles: { [type]: problem } }),
    showPhoto: (type, photo) => setState({ preview: { type, photo } }),
    discardPhoto: () => setState({ preview: null }),
    confirmPhoto(type, photo, camera) {
      const { blob, source } = photo;
      const { uploads, retaking } = store.getState();
      // A double tap.
      if (uploads.some(({ files }) => files[0] === blob) && !retaking.includes(type)) return;
      setState(({ taken }) => ({ taken: { ...taken, [type]: photo } }));
      const document_type = isDocumentSide(type) ? documentTypeOf(store.getState()) : null;
      queue({ type, files: [blob], fields: { document_type, source, camera } });
    },
    askForChallenge: () => orRefusal(server().insist(server().api.askForChallenge)),
    confirmMotion: (challenge_id, files, camera) =>
      queue({ type: 'motion', files, fields: { challenge_id, source: 'camera', camera } }),
    async skipMotion() {
      await ask(server().api.skipMotion());
      setState(({ refusedFiles }) => ({
        atCamera: null,
        refusedFiles: { ...refusedFiles, motion: undefined },
      }));
    },
    askForHandOff: () => setState({ handOff: 'asked' }),
    createHandOff: () => server().insist(server().api.handOff),
    emailHandOff: (address) => server().api.handOff(address),
    askToWithdraw: (isWithdrawing) => setState({ isWithdrawing }),
    async withdraw() {
      await ask(server().api.withdraw());
      setState({ uploads: [], taken: {}, preview: null });
    },
    chooseTestOutcome: (outcome) => ask(server().api.chooseTestOutcome(outcome)),
    continueHere: () => setState({ handOff: null }),
    takeBack: () => ask(server().api.takeBack()),
  };
}
