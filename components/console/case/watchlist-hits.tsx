import type { ReactElement } from 'react';
import type { WatchlistHit } from '@/lib/screening/watchlists/search-watchlists';
import { Card, Details, Pill } from '../parts';
import { CHECK_WORDS } from '../words/checks';
import { inWords } from '../words/outcomes';

/** Beyond these, a hit is opened on request. */
const OPEN_AT_FIRST = 2;

export function WatchlistHits({ hits }: { hits: WatchlistHit[] }): ReactElement | null {
  if (!hits.length) return null;
  return (
    <Card
      title="Watchlist hits"
      note="A hit is a likeness, not a finding. Compare the details with the document."
    >
      <div className="lines">
        {hits.map(({ list, entry: { names, birth_dates, reference, details }, matched_name, why }, place) => (
          <details key={[list.id, reference, ...names, ...birth_dates].join()} open={place < OPEN_AT_FIRST}>
            <summary>
              <strong>
                <bdi>{names[0]}</bdi>
              </strong>
              <Pill tone="warn">{CHECK_WORDS[list.type].name}</Pill>
              <small>
                <bdi>{list.name}</bdi>, as of {list.date}
              </small>
            </summary>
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
          </details>
        ))}
      </div>
    </Card>
  );
}
