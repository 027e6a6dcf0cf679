import type { ReactElement } from 'react';
import type { WatchlistHit } from '@/lib/screening/watchlists/search-watchlists';
import { Card, Details, Pill } from '../parts';
import { CHECK_WORDS } from '../words/checks';
import { inWords } from '../words/outcomes';
import type { Pair } from './differences';

/** Beyond these, a hit is opened on request. */
const OPEN_AT_FIRST = 2;

/** The person beside the listed entry. */
export function pairsOf(
  { matched_name, entry }: WatchlistHit,
  name: string | null,
  born: string | null,
): Pair[] {
  return [
    {
      label: 'Name',
      values: [
        ['The person', name],
        ['On the list', matched_name],
      ],
    },
    {
      label: 'Born',
      values: [
        ['The person', born],
        ['On the list', entry.birth_dates.join('; ') || 'Not given'],
      ],
    },
  ];
}

export function HitDetails({ hit: { entry, matched_name, why } }: { hit: WatchlistHit }): ReactElement {
  const { names, birth_dates, reference, details } = entry;
  return (
    <Details
      rows={{
        'Why it matched': why.join(' '),
        'Matching name': matched_name,
        Born: birth_dates.join('; ') || 'Not given',
        'Also known as': names.slice(1).join('; '),
        Reference: reference,
        ...Object.fromEntries(Object.entries(details).map(([name, value]) => [inWords(name), value])),
      }}
    />
  );
}

export function WatchlistHits({
  hits,
  isWhole,
}: {
  hits: WatchlistHit[];
  isWhole?: boolean;
}): ReactElement | null {
  if (!hits.length) return null;
  return (
    <Card
      title="Watchlist hits"
      note="A hit is a likeness, not a finding. Compare the details with the document."
    >
      <div className="lines">
        {hits.map((hit, place) => (
          <details key={JSON.stringify([hit.list.id, hit.entry])} open={isWhole || place < OPEN_AT_FIRST}>
            <summary>
              <strong>
                <bdi>{hit.entry.names[0]}</bdi>
              </strong>
              <Pill tone="warn">{CHECK_WORDS[hit.list.type].name}</Pill>
              <small>
                <bdi>{hit.list.name}</bdi>, as of {hit.list.date}
              </small>
            </summary>
            <HitDetails hit={hit} />
          </details>
        ))}
      </div>
    </Card>
  );
}
