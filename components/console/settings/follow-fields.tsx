'use client';

import { type ReactElement, useState } from 'react';
import { OFFICIAL_LISTS } from '@/lib/screening/watchlists/official-lists';
import { Field, Select, TextArea } from '../forms/fields';
import { LIST_KINDS } from '../words/checks';

/** Choosing a list fills in its address, name and kind, which can still be changed. */
export function FollowFields(): ReactElement {
  const [name, setName] = useState('');
  const list = OFFICIAL_LISTS.find((one) => one.name === name);
  return (
    <>
      <Select
        label="List"
        options={[
          ['', 'Another, at an address that you give'],
          ...OFFICIAL_LISTS.map((one) => [one.name, one.name] as const),
        ]}
        hint={list?.note}
        onChange={({ target }) => setName(target.value)}
      />
      <TextArea
        key={name}
        label="URLs"
        name="urls"
        data-as="lines"
        rows={2}
        required
        defaultValue={list?.url}
        hint="One on each line, for a list of several files."
      />
      <div key={`of ${name}`} className="pairs">
        <Field label="Name of the list" name="name" defaultValue={name} />
        <Select label="Kind of list" name="type" options={LIST_KINDS} defaultValue={list?.type} />
        <Field
          label="Hours between refreshes"
          name="refresh_hours"
          type="number"
          min={1}
          required
          defaultValue={24}
        />
      </div>
    </>
  );
}
