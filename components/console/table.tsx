import type { ReactElement, ReactNode } from 'react';
import type { Page } from '@/lib/platform/database/paging';
import { inWords } from './words/outcomes';

interface TableProps<Row> {
  label: string;
  rows: Row[];
  /** By heading. `actions` is not shown as one. */
  columns: Record<string, (row: Row) => ReactNode>;
}

export function Table<Row extends { id: string }>({ label, rows, columns }: TableProps<Row>): ReactElement {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: on a narrow screen it scrolls, and a keyboard must be able to
    <section className="table" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {Object.keys(columns).map((heading) => (
              <th key={heading} scope="col">
                <span className={heading === 'actions' ? 'unseen' : undefined}>{inWords(heading)}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.id}>
              {Object.entries(columns).map(([heading, cell]) => (
                <td
                  key={heading}
                  data-label={inWords(heading)}
                  className={heading === 'actions' ? 'row-actions' : undefined}
                >
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

export function queryString(fields: Record<string, string | number | undefined>): string {
  return `?${new URLSearchParams(Object.entries(fields).flatMap(([name, value]) => (value ? [[name, String(value)]] : [])))}`;
}

/** `kept` holds the filters that every page's address must carry. */
export function Pager({
  pagination: { total, limit, offset },
  kept,
}: Pick<Page<unknown>, 'pagination'> & { kept?: Record<string, string | undefined> }): ReactElement | null {
  if (total <= limit && offset === 0) return null;
  const page = offset / limit + 1;
  const number = (value: number) => Math.min(value, total).toLocaleString('en');
  return (
    <nav className="toolbar pager" aria-label="Pages">
      <span className="muted">
        {number(offset + 1)}–{number(offset + limit)} of {number(total)}
      </span>
      {page > 1 && (
        <a
          className="button secondary"
          href={queryString({ ...kept, page: Math.min(page - 1, Math.ceil(total / limit)) })}
        >
          Previous
        </a>
      )}
      {offset + limit < total && (
        <a className="button secondary" href={queryString({ ...kept, page: page + 1 })}>
          Next
        </a>
      )}
    </nav>
  );
}
