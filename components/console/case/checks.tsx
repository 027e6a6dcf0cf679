import type { ReactElement } from 'react';
import type { CheckResult } from '@/lib/checks/decision';
import type { ResultView } from '@/lib/verification/views/present-result';
import type { MediaProblem } from '@/lib/vocabulary/terms';
import { Card, Details, Pill } from '../parts';
import { ASSURANCE_WORDS, CHECK_WORDS, OUTCOME_WORDS, PRESENCE_WORDS, wordsFor } from '../words/checks';
import { inWords, PROBLEM_WORDS } from '../words/outcomes';

function explain({ type, outcome, breakdown }: CheckResult, { flags }: ResultView): string {
  const own = flags
    .map(({ code }) => wordsFor(code))
    .flatMap(([check, , meaning]) => (check === type ? [meaning] : []));
  if (outcome === 'clear') return [CHECK_WORDS[type].whenClear, ...own].join(' ');
  if (own.length) return own.join(' ');
  if (breakdown.method === 'device') return 'The wallet’s key stands in for a selfie.';
  if (breakdown.sandbox) return 'Nothing is checked in test mode.';
  const problem = PROBLEM_WORDS[breakdown.problem as MediaProblem];
  return problem ? `A photo was unusable: ${problem.toLowerCase()}.` : 'It had nothing to judge by.';
}

/** What kept the checks from approving. */
export function whyInReview(result: ResultView, approveFrom: number): string[] {
  if (result.decided_by === 'external') return ['Your external gate asked for a review.'];
  if (result.decided_by === 'sandbox') return ['Review was chosen as the test outcome.'];
  const warnings = result.flags.filter(({ level }) => level !== 'info').map(({ code }) => wordsFor(code));
  const unrun = result.checks.filter(
    ({ type, outcome, breakdown }) =>
      ['skipped', 'error'].includes(outcome) &&
      breakdown.method !== 'device' &&
      !warnings.some(([check]) => check === type),
  );
  const isUnsure = result.confidence !== null && result.confidence < approveFrom;
  return [
    ...warnings.map(([, , meaning]) => meaning),
    ...unrun.map(({ type }) => `The ${CHECK_WORDS[type].name.toLowerCase()} check could not run.`),
    ...(isUnsure ? [`Confidence is ${result.confidence}, and approval needs ${approveFrom}.`] : []),
  ];
}

function measured({ breakdown }: CheckResult): Record<string, string | null> {
  const shown = (value: unknown) =>
    typeof value === 'boolean' ? (value ? 'yes' : 'no') : value === null ? null : String(value);
  return Object.fromEntries(Object.entries(breakdown).map(([name, value]) => [inWords(name), shown(value)]));
}

export function Checks({ result }: { result: ResultView }): ReactElement {
  const { document, presence } = result.assurance;
  const checks = result.checks.toSorted(
    (a, b) => Number(a.outcome === 'clear') - Number(b.outcome === 'clear'),
  );
  return (
    <Card
      title="Checks"
      tools={result.confidence !== null && <small>Confidence {result.confidence} of 100</small>}
    >
      {(document || presence) && (
        <Details
          rows={{
            'Details come from': document && ASSURANCE_WORDS[document],
            'Presence shown by': presence && PRESENCE_WORDS[presence],
          }}
        />
      )}
      <div className="lines">
        {checks.map((check) => (
          <details key={check.id}>
            <summary>
              <strong>{CHECK_WORDS[check.type].name}</strong>
              <Pill tone={OUTCOME_WORDS[check.outcome][1]}>{OUTCOME_WORDS[check.outcome][0]}</Pill>
              <small>{explain(check, result)}</small>
            </summary>
            <Details rows={measured(check)} />
          </details>
        ))}
      </div>
    </Card>
  );
}
