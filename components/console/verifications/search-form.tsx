import type { ReactElement } from 'react';
import type { Search } from '@/lib/verification/find/search-verifications';
import { Field, type Options, Select } from '../forms/fields';
import { REASON_WORDS, STATUS_WORDS } from '../words/outcomes';

const orAny = (options: Options): Options => [['', 'Any'], ...options];

export function SearchForm({ search, workflows }: { search: Search; workflows: string[] }): ReactElement {
  return (
    <search>
      <form className="filters">
        <Field
          label="Search"
          name="q"
          type="search"
          defaultValue={search.q}
          placeholder="Name, email, reference or id"
        />
        <Select
          label="Status"
          name="status"
          defaultValue={search.status}
          options={orAny(Object.entries(STATUS_WORDS).map(([status, [label]]) => [status, label]))}
        />
        <Select
          label="Reason"
          name="reason"
          defaultValue={search.reason}
          options={orAny(Object.entries(REASON_WORDS))}
        />
        <Select
          label="Workflow"
          name="workflow"
          defaultValue={search.workflow}
          options={orAny(workflows.map((id) => [id, id]))}
        />
        <Field label="From (UTC)" name="from" type="date" defaultValue={search.from} />
        <Field label="To (UTC)" name="to" type="date" defaultValue={search.to} />
        <button type="submit" className="button secondary">
          Find
        </button>
      </form>
    </search>
  );
}
