import fc from 'fast-check';
import { expect, test } from 'vitest';
import { currentStep } from './current-step';
import { INITIAL_STATE } from './flow-state';
import { stepBack, stepsBehind } from './step-back';

const ALL = ['document_front', 'document_back', 'selfie', 'motion', 'proof_of_address'];
const photo = { blob: new Blob(), source: 'camera' };

function stateWith({ required = ALL, media = [], wallet = null, ...rest }) {
  const view = {
    status: 'started',
    consent: { accepted: true },
    handoff: { sent: false },
    workflow: { checks: ['document', 'liveness'] },
    document_type: 'id_card',
    required_media: required,
    motion: required.includes('motion') ? { is_required: true } : null,
    media,
    wallet,
  };
  return { ...INITIAL_STATE, view, ...rest };
}

function screensBehind(state) {
  const change = stepBack(state);
  if (!change || change === 'wait') return [];
  const earlier = { ...state, ...change };
  const { name, type } = currentStep(earlier);
  return [earlier.preview ? `${type} preview` : (type ?? name), ...screensBehind(earlier)];
}

test('Back retraces the way, and shows each photo that the page still has', () => {
  const media = ALL.slice(0, 4).map((type) => ({ type }));
  expect(screensBehind(stateWith({ media, taken: { document_back: photo, selfie: photo } }))).toEqual([
    'selfie preview',
    'selfie',
    'document_back preview',
    'document_back',
    'document_front',
    'document_type',
    'consent',
  ]);
});

test('from any state, Back comes to the consent text, one step at a time', () => {
  const some = fc.subarray(ALL);
  const states = fc.record({
    required: fc.constantFrom(ALL, ALL.slice(0, 2), ALL.slice(2, 4), ['selfie'], ['proof_of_address']),
    media: some.chain((types) =>
      fc.tuple(
        ...types.map((type) =>
          fc.record({ type: fc.constant(type), problem: fc.constantFrom(null, 'blurry') }),
        ),
      ),
    ),
    taken: some.map((types) => Object.fromEntries(types.map((type) => [type, photo]))),
    refusedFiles: some.map((types) =>
      Object.fromEntries(types.slice(0, 1).map((type) => [type, 'file_too_large'])),
    ),
    retaking: some,
    wallet: fc.constantFrom(null, { is_required: false }, { is_required: true }),
    way: fc.constantFrom(null, 'wallet', 'camera'),
    handOff: fc.constantFrom(null, 'offered', 'asked'),
    isWithdrawing: fc.boolean(),
  });
  fc.assert(
    fc.property(states.map(stateWith), (state) => {
      const screens = screensBehind(state);
      expect(screens).toHaveLength(stepsBehind(state));
      expect(['consent', 'checking']).toContain(screens.at(-1) ?? currentStep(state).name);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
