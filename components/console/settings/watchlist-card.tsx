import type { ReactElement } from 'react';
import type { WatchlistView } from '@/lib/screening/watchlists/present-watchlist';
import { ActionForm } from '../forms/action-form';
import { Card, Details, Pill } from '../parts';
import { Time } from '../time';
import { CHECK_WORDS } from '../words/checks';

const number = (value: number): string => value.toLocaleString('en');

export function WatchlistCard({ list }: { list: WatchlistView }): ReactElement {
  const { id, name, report, last_error, urls } = list;
  const reasons = Object.entries(report?.skipped_by_reason ?? {}).map(
    ([reason, count]) => `${number(count)} ${reason.replaceAll('_', ' ')}`,
  );
  return (
    <Card title={name} tools={<Pill>{CHECK_WORDS[list.type].name}</Pill>}>
      {last_error && (
        <p className="error">
          The last refresh failed{report && ', so the earlier contents stay in force'}. {last_error.message}
        </p>
      )}
      <Details
        rows={{
          People: report ? number(report.entries) : 'None yet, so it screens nobody',
          'Names and aliases': report && number(report.names),
          'Without a birth date': report && number(report.without_birth_date),
          Skipped: report && (reasons.join(', ') || 'Nothing'),
          Warnings: report?.warnings.join(' '),
          'As of': list.date,
          Imported: list.imported_at && <Time at={list.imported_at} />,
          From: [...new Set(urls.map((url) => new URL(url).host))].join(', '),
          'Next refresh': list.refreshing
            ? 'Under way'
            : list.next_refresh_at && <Time at={list.next_refresh_at} />,
        }}
      />
      <div className="toolbar">
        {urls.length > 0 && (
          <ActionForm action="refreshWatchlist" submit="Refresh now" about={name} values={{ id }} />
        )}
        <ActionForm
          action="deleteWatchlist"
          submit="Delete"
          about={name}
          emphasis="danger"
          values={{ id }}
          confirm={{ title: `Delete “${name}”?`, consequence: 'Nobody is screened against it any more.' }}
        />
      </div>
    </Card>
  );
}
