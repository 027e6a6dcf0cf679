import { isDocumentSide } from '@/lib/checks/required-media';
import type { MediaType } from '@/lib/vocabulary/terms';
import { currentStep, photosRequired } from './current-step';
import type { FlowState } from './flow-state';

type Change = Partial<FlowState>;

const BOTH_SIDES: MediaType[] = ['document_front', 'document_back'];

export function chooseDocumentAgain({ retaking, refusedFiles, taken }: FlowState): Change {
  return {
    documentChoice: 'choosing',
    atCamera: null,
    preview: null,
    retaking: [...retaking, ...BOTH_SIDES],
    refusedFiles: { selfie: refusedFiles.selfie },
    taken: { selfie: taken.selfie },
  };
}

/** Shows the photo again where this page still has it, so that going back costs nobody a retake. */
function reopen({ retaking, taken }: FlowState, type: MediaType): Change {
  const photo = taken[type];
  return {
    atCamera: type,
    retaking: [...retaking, type],
    refusedFiles: {},
    preview: photo ? { type, photo } : null,
  };
}

function beforePhotos({ view }: FlowState): Change {
  return view?.wallet ? { way: 'wallet', atCamera: null } : { isRereading: true };
}

function beforePhoto(state: FlowState, type: MediaType): Change {
  if (state.preview?.type === type) return { preview: null };
  const photos = photosRequired(state);
  const earlier = photos.slice(0, photos.indexOf(type)).findLast((other) => other !== 'motion');
  if (earlier) return reopen(state, earlier);
  return isDocumentSide(type) ? chooseDocumentAgain(state) : beforePhotos(state);
}

/** What brings up the previous screen. `wait` while the server or another device is at work; null at either end. */
export function stepBack(state: FlowState): Change | 'wait' | null {
  const step = currentStep(state);
  switch (step.name) {
    case 'withdraw':
      return { isWithdrawing: false };
    case 'consent_declined':
      return { hasDeclined: false };
    case 'hand_off':
      return state.handOff === 'asked' ? { handOff: null } : { isRereading: true };
    case 'wallet':
      return { isRereading: true };
    case 'document_type':
      return beforePhotos(state);
    case 'camera':
      return beforePhoto(state, step.type);
    case 'fix': {
      const type = step.faults[0]?.type ?? 'selfie';
      return type === 'proof_of_address' ? beforePhoto(state, type) : reopen(state, type);
    }
    case 'checking':
    case 'following':
      return 'wait';
    default:
      return null;
  }
}

/** How many screens lie behind this one. */
export function stepsBehind(state: FlowState): number {
  const change = stepBack(state);
  return change && change !== 'wait' ? 1 + stepsBehind({ ...state, ...change }) : 0;
}
