import { isDocumentSide, requiredMedia } from '@/lib/checks/required-media';
import type { MediaView } from '@/lib/verification/views/describe-media';
import type { WalletView } from '@/lib/verification/views/describe-wallet';
import { awaitsPerson, isFinal, type Status } from '@/lib/vocabulary/lifecycle';
import { type DocumentType, isClip, type MediaType } from '@/lib/vocabulary/terms';
import type { Closure, FlowState, Problem } from './flow-state';

export type Outcome = 'approved' | 'declined' | 'review' | 'failed';

export interface Fault {
  type: MediaType;
  problem: Problem;
}

export type Step =
  | {
      name:
        | 'loading'
        | 'consent'
        | 'consent_declined'
        | 'hand_off'
        | 'following'
        | 'document_type'
        | 'checking'
        | 'withdraw'
        | 'test_outcome';
    }
  | { name: 'camera'; type: MediaType }
  | { name: 'wallet'; offer: WalletView }
  | { name: 'fix'; faults: Fault[] }
  | { name: 'outcome'; outcome: Outcome }
  | { name: 'closed'; closure: Closure };

const SETTLED: Partial<Record<Status, Step>> = {
  approved: { name: 'outcome', outcome: 'approved' },
  declined: { name: 'outcome', outcome: 'declined' },
  failed: { name: 'outcome', outcome: 'failed' },
  review: { name: 'outcome', outcome: 'review' },
  awaiting_external: { name: 'outcome', outcome: 'review' },
  sandbox_pending: { name: 'test_outcome' },
  revoked: { name: 'closed', closure: 'revoked' },
  expired: { name: 'closed', closure: 'expired' },
  abandoned: { name: 'closed', closure: 'expired' },
};

export function documentTypeOf({ documentChoice, view }: FlowState): DocumentType | null {
  return documentChoice === 'choosing' ? null : (documentChoice ?? view?.document_type ?? null);
}

export function photosRequired(state: FlowState): MediaType[] {
  if (!state.view) return [];
  // Only the sides follow what is chosen here. The rest may come from checks that the page is not told of.
  const sides = state.view.required_media.some(isDocumentSide)
    ? requiredMedia(state.view.workflow, documentTypeOf(state)).filter(isDocumentSide)
    : [];
  const rest = state.view.required_media.filter((type) => !isDocumentSide(type) && !isClip(type));
  // The selfie runs on into a clip wherever one is of use, required or not.
  const hasClip = state.view.motion !== null;
  return [
    ...sides,
    ...rest.flatMap((type): MediaType[] => (type === 'selfie' && hasClip ? [type, 'motion'] : [type])),
  ];
}

function heldAs({ view }: FlowState, type: MediaType): MediaView | undefined {
  return view?.media.find((photo) => (isClip(photo.type) ? 'motion' : photo.type) === type);
}

function isUploading({ uploads }: FlowState, type: MediaType): boolean {
  return uploads.some((upload) => upload.type === type);
}

/** The person may send such a proof of address all the same. */
export const isProofWarning = (problem: Problem | null | undefined): boolean =>
  problem === 'proof_too_old' || problem === 'proof_undated';

export const isCovering = (problem: Problem | null): boolean =>
  problem === 'face_covered' || problem === 'sunglasses';

function isKept(state: FlowState, problem: Problem): boolean {
  if (problem === 'document_expired') return state.keepsExpired;
  return isCovering(problem) ? state.covering === 'kept' : isProofWarning(problem) && state.keepsProof;
}

export function problemOf(state: FlowState, type: MediaType): Problem | null {
  const isBeingReplaced = isUploading(state, type) || state.retaking.includes(type);
  const problem = state.refusedFiles[type] ?? (isBeingReplaced ? null : heldAs(state, type)?.problem);
  return problem && !isKept(state, problem) ? problem : null;
}

function faultsOf(state: FlowState): Fault[] {
  return photosRequired(state).flatMap((type) => {
    const problem = problemOf(state, type);
    return problem ? [{ type, problem }] : [];
  });
}

function nextPhoto(state: FlowState): MediaType | undefined {
  return photosRequired(state).find(
    (type) => state.retaking.includes(type) || !(heldAs(state, type) || isUploading(state, type)),
  );
}

/** A wallet is offered first, and not again to someone who has begun with the camera. */
function isAtWallet({ way, view }: FlowState, { is_required, awaits_code }: WalletView): boolean {
  return is_required || (way ? way === 'wallet' : awaits_code || view?.status === 'created');
}

/** The one screen that a state calls for. Nothing else is remembered, so a reload resumes by itself. */
export function currentStep(state: FlowState): Step {
  const { view, closure } = state;
  if (closure) return { name: 'closed', closure };
  if (!view) return { name: 'loading' };
  if (view.erased && view.status === 'revoked') return { name: 'closed', closure: 'erased' };
  if (view.withdrawn) return { name: 'closed', closure: 'withdrawn' };
  if (state.isWithdrawing && !isFinal(view.status)) return { name: 'withdraw' };
  if (!awaitsPerson(view.status)) return SETTLED[view.status] ?? { name: 'checking' };
  if (!view.consent.accepted) return { name: state.hasDeclined ? 'consent_declined' : 'consent' };
  if (view.handoff.sent) return { name: 'following' };
  if (state.isRereading) return { name: 'consent' };
  if (state.handOff === 'asked') return { name: 'hand_off' };
  if (view.wallet && isAtWallet(state, view.wallet)) return { name: 'wallet', offer: view.wallet };
  if (state.handOff && photosRequired(state).some((type) => type !== 'proof_of_address'))
    return { name: 'hand_off' };
  // Moving is wasted on a selfie that has to be taken again, and so is a clip that is no longer wanted.
  const isInVain = state.atCamera === 'motion' && (!view.motion || problemOf(state, 'selfie') !== null);
  if (state.atCamera && !isInVain) return { name: 'camera', type: state.atCamera };

  const faults = faultsOf(state);
  // A proof of address is put right on a screen of its own, after the photos.
  const ofPhotos = faults.filter(({ type }) => type !== 'proof_of_address');
  const type = nextPhoto(state);
  // A selfie runs on into its clip before a document is put right.
  const runsOn = type === 'motion' && ofPhotos.every((fault) => isDocumentSide(fault.type));
  if (ofPhotos.length && !runsOn) return { name: 'fix', faults: ofPhotos };
  if (!type || type === faults[0]?.type)
    return faults.length ? { name: 'fix', faults } : { name: 'checking' };
  return isDocumentSide(type) && !documentTypeOf(state)
    ? { name: 'document_type' }
    : { name: 'camera', type };
}

/** Submit only once every photo is known to be usable, so that a bad photo never costs an attempt. */
export function isReadyToSubmit(state: FlowState): boolean {
  const { view, uploads } = state;
  if (!view || !awaitsPerson(view.status) || currentStep(state).name !== 'checking') return false;
  return uploads.length === 0 && view.media.every((photo) => photo.usable !== null);
}
