import type { ReactElement, ReactNode } from 'react';
import type { Tone } from '@/components/ui/icon';
import type { Status } from '@/lib/vocabulary/lifecycle';
import { STATUS_WORDS } from './words/outcomes';

interface Titled {
  title: string;
  note?: ReactNode;
  tools?: ReactNode;
  children?: ReactNode;
}

export function PageHead({ title, note, tools }: Titled): ReactElement {
  return (
    <div className="heading">
      <title>{`${title} · Selfproof`}</title>
      <div>
        <h1>{title}</h1>
        {note && <p className="muted">{note}</p>}
      </div>
      {tools && <div className="toolbar">{tools}</div>}
    </div>
  );
}

export function Card({ title, note, tools, children }: Titled): ReactElement {
  return (
    <section className="card">
      <div className="heading">
        <div>
          <h2>{title}</h2>
          {note && <p className="muted">{note}</p>}
        </div>
        {tools}
      </div>
      {children}
    </section>
  );
}

/** Says what to do next. */
export function Empty({ title, children, tools }: Titled): ReactElement {
  return (
    <div className="empty">
      <strong>{title}</strong>
      <p className="muted">{children}</p>
      {tools}
    </div>
  );
}

export function Pill({ tone, children }: { tone?: Tone; children: ReactNode }): ReactElement {
  return <span className={`pill ${tone ?? ''}`}>{children}</span>;
}

export function StatusPill({ status }: { status: Status }): ReactElement {
  const [label, tone] = STATUS_WORDS[status];
  return <Pill tone={tone}>{label}</Pill>;
}

/** A row with no value is left out. */
export function Details({ rows }: { rows: Record<string, ReactNode> }): ReactElement {
  return (
    <dl className="details">
      {Object.entries(rows).map(([term, value]) =>
        value || value === 0 ? (
          <div key={term}>
            <dt>{term}</dt>
            <dd>{value}</dd>
          </div>
        ) : null,
      )}
    </dl>
  );
}

export function Tabs({
  label,
  links,
  current,
}: {
  label: string;
  links: [href: string, text: string][];
  current: string;
}): ReactElement {
  return (
    <nav className="tabs" aria-label={label}>
      {links.map(([href, text]) => (
        <a key={href} href={href} aria-current={href === current ? 'true' : undefined}>
          {text}
        </a>
      ))}
    </nav>
  );
}
