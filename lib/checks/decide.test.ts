import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  backEvidence,
  caseOf,
  faceOf,
  frontEvidence,
  GOOD_QUALITY,
  mrzOf,
  passportEvidence,
  printOf,
  selfieEvidence,
  sideEvidence,
} from '@/test/fixtures/evidence';
import { holderOf, passportMrz } from '@/test/fixtures/holder';
import { decide } from './decide';
import type { Case } from './decision';
import { WORKFLOWS } from './workflow';

const withPassport = (...args: Parameters<typeof passportEvidence>) =>
  caseOf({ document_front: passportEvidence(...args) });
const withSelfie = (...args: Parameters<typeof selfieEvidence>) =>
  caseOf({ selfie: selfieEvidence(...args) });
const withCard = (front = frontEvidence(), back = backEvidence()) =>
  caseOf({ document_front: front, document_back: back }, { documentType: 'id_card' });
const expecting = (expected: Partial<Case['expected']>) =>
  caseOf({}, { expected: { name: null, country: null, ...expected } });
const estimating = (face: Parameters<typeof selfieEvidence>[0], minimumAge = 18) =>
  caseOf(
    { selfie: selfieEvidence(face) },
    { workflow: { ...WORKFLOWS.age_estimation, minimumAge }, documentType: null },
  );
const LINES = passportMrz(holderOf({}));

describe('decide', () => {
  it.each<[string, Case]>([
    ['a passport', caseOf()],
    ['a card', withCard()],
    [
      'a card with its MRZ on the front',
      withCard(
        { ...frontEvidence(), mrz: backEvidence().mrz },
        sideEvidence({ print: printOf('Address: 1 Main Street') }),
      ),
    ],
    ['someone who turns 18 today', withPassport({ birthDate: '2008-06-15' })],
    ['a passport that expires today', withPassport({ expiryDate: '2026-06-15' })],
    ['a bystander', withSelfie({ nextFaceSize: 0.5 })],
    ['the expected name and country', expecting({ name: 'Anna Eriksson', country: 'SE' })],
    ['a leftover back after a change to passport', caseOf({ document_back: null })],
    [
      'a document alone',
      caseOf(
        { selfie: undefined, document_front: passportEvidence({}, { portrait: null }) },
        { workflow: WORKFLOWS.basic },
      ),
    ],
    [
      'liveness alone',
      caseOf({ document_front: undefined }, { workflow: { ...WORKFLOWS.kyc, checks: ['liveness'] } }),
    ],
    ['an estimate at the challenge age', estimating({ age: 30 })],
  ])('approves %s', (_, subject) => {
    expect(decide(subject)).toMatchObject({ status: 'approved', reason: null, retake: {}, flags: [] });
  });

  it.each<[string, Case, string]>([
    ['someone who turns 18 tomorrow', withPassport({ birthDate: '2008-06-16' }), 'age_under_minimum'],
    ['a passport that expired yesterday', withPassport({ expiryDate: '2026-06-14' }), 'document_expired'],
    ["a stranger's passport", withPassport({}, { portrait: faceOf(0.05) }), 'identity_mismatch'],
    ['wrong check digits', withPassport({}, { mrz: mrzOf('TD3', LINES, 'mismatch') }), 'fraud_detected'],
    [
      'under a strict threshold',
      caseOf(
        { document_front: passportEvidence({}, { portrait: faceOf(0.55) }) },
        { workflow: { ...WORKFLOWS.kyc, thresholds: { review: 98, approve: 99 } } },
      ),
      'low_confidence',
    ],
  ])('declines %s', (_, subject, reason) => {
    expect(decide(subject)).toMatchObject({ status: 'declined', reason });
  });

  it.each<[string, Case]>([
    ['low_face_match', withPassport({}, { portrait: faceOf(0.21) })],
    ['low_face_match', withSelfie({ template: { model: 'newer', vector: [1, 0] } })],
    ['selfie_is_portrait', withPassport({}, { portrait: faceOf(0.95, 2) })],
    ['name_mismatch', expecting({ name: 'Maria Lindqvist' })],
    ['country_mismatch', expecting({ country: 'NO' })],
    ['print_mismatch', withPassport({}, { print: frontEvidence({ birthDate: '2010-04-12' }).print })],
    ['print_mismatch', withPassport({}, { print: printOf('12.04.2019', '23.08.2026', '23.08.2031') })],
    [
      'print_mismatch',
      withPassport(
        {},
        {
          print: printOf('Surname', 'PETROV', 'Given names', 'OLGA', '12.04.1990', '23.08.2031', 'XK4729153'),
        },
      ),
    ],
    [
      'sides_mismatch',
      withCard(frontEvidence({ firstName: 'EVA', birthDate: '2011-02-03', number: 'ZZ0011223' })),
    ],
    ['sides_mismatch', withCard(frontEvidence({}, { print: printOf('LIBRARY CARD', 'OLGA PETROV') }))],
    ['impossible_dates', withPassport({ birthDate: '1990-02-30' })],
    [
      'document_not_recognised',
      withCard(frontEvidence(), sideEvidence({ print: printOf('Issued by the province') })),
    ],
    [
      'document_not_parsed',
      withCard(
        frontEvidence({}, { print: printOf('Issued by the village') }),
        sideEvidence({ print: printOf('Issued by the province') }),
      ),
    ],
  ])('sends %s to review (%#)', (code, subject) => {
    const { status, flags } = decide(subject);
    expect(status).toBe('review');
    expect(flags).toContainEqual({ level: 'warn', code });
  });

  it.each<[string, Case, object]>([
    ['selfie_quality', withSelfie({ liveness: 1e-9 }, { sharpness: 0.1 }), { selfie: 'blurry' }],
    ['liveness_failed', withSelfie({ liveness: 0.2 }), { selfie: 'not_live' }],
    ['liveness_failed', withSelfie({ liveness: 1e-6 }), { selfie: 'not_live' }],
    [
      'document_quality',
      withPassport({}, { mrz: mrzOf('TD3', LINES, 'doubtful') }),
      { document_front: 'document_unreadable' },
    ],
    [
      'document_quality',
      withPassport({}, { portrait: faceOf(0), quality: { ...GOOD_QUALITY, sharpness: 0.1 } }),
      { document_front: 'blurry' },
    ],
    ['processing_error', caseOf({ selfie: null }), { selfie: 'processing_error' }],
    [
      'processing_error',
      caseOf(
        {},
        { documentType: 'id_card', evidence: { selfie: selfieEvidence(), document_front: frontEvidence() } },
      ),
      { document_back: 'processing_error' },
    ],
    ['document_required', estimating({ age: 29.9 }), {}],
    ['document_required', estimating({ age: 35 }, 40), {}],
    ['liveness_failed', estimating({ age: 15, liveness: 0.2 }), { selfie: 'not_live' }],
  ])('asks again with %s (%#)', (reason, subject, retake) => {
    const decision = decide(subject);
    expect(decision).toMatchObject({ status: 'resubmission_requested', reason });
    expect(decision.retake).toEqual(retake);
  });

  it('never calls a check clear that could not run', () => {
    const { checks, confidence } = decide(caseOf({ selfie: null, document_front: sideEvidence({}) }));
    expect(checks.map(({ outcome }) => outcome)).toEqual(['skipped', 'error', 'error', 'skipped', 'error']);
    expect(confidence).toBeNull();
  });

  it('keeps personal data out of the breakdowns', () => {
    const { checks, extractedData } = decide(caseOf());
    expect(extractedData).toMatchObject({ last_name: 'ERIKSSON', date_of_birth: '1990-04-12' });
    expect(JSON.stringify(checks)).not.toMatch(/ERIKSSON|1990|XK4729153/);
  });

  const share = fc.double({ min: 0, max: 1, noNaN: true });

  it('approves exactly the live, matching adults', () => {
    const property = fc.property(
      share,
      share,
      fc.integer({ min: 1940, max: 2020 }),
      (liveness, similarity, year) => {
        const document_front = passportEvidence(
          { birthDate: `${year}-01-01` },
          { portrait: faceOf(similarity) },
        );
        const { status } = decide(caseOf({ selfie: selfieEvidence({ liveness }), document_front }));
        expect(status === 'approved').toBe(liveness >= 0.5 && similarity >= 0.508 && year <= 2008);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('never declines on an age estimate', () => {
    const property = fc.property(fc.integer({ min: 0, max: 90 }), (age) => {
      const { status, overMinimumAge } = decide(estimating({ age }));
      expect([status, overMinimumAge]).toEqual(
        age >= 30 ? ['approved', true] : ['resubmission_requested', null],
      );
    });
    fc.assert(property, { seed: 1 });
  });
});
