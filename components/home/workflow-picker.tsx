import type { ReactElement } from 'react';
import { Choice } from '@/components/ui/button';
import type { IconName } from '@/components/ui/icon';
import type { WorkflowId } from '@/lib/checks/workflow';

/** The recommended two, and those that ask for something else. A first run has no watchlists for `comprehensive`. */
const OFFERED: Partial<Record<WorkflowId, { icon: IconName; label: string; note: string }>> = {
  identity: {
    icon: 'id_card',
    label: 'Identity',
    note: 'An ID, a selfie and a turn of the head. Returns the name, birth date and document.',
  },
  age: {
    icon: 'face',
    label: 'Age, by selfie',
    note: 'A selfie and a turn of the head, and an ID only if you look young.',
  },
  age_document: {
    icon: 'clock',
    label: 'Age, by document',
    note: 'An ID and a selfie. Keeps only whether you are 18 or older.',
  },
  basic: { icon: 'passport', label: 'Document only', note: 'An ID, with no selfie.' },
};

export function WorkflowPicker(): ReactElement {
  return (
    <>
      <p className="home-name">Selfproof</p>
      <h1>Verify yourself</h1>
      <p className="muted">
        Pick a workflow and go through it as your users would. The checks are real, and your photos stay on
        this server. Afterwards you see what your own server would get.
      </p>
      <form method="post">
        <ul className="choices">
          {Object.entries(OFFERED).map(([id, choice]) => (
            <Choice key={id} type="submit" formAction={`/try?workflow_id=${id}`} {...choice} />
          ))}
        </ul>
      </form>
      <p className="muted">
        Building on it? See the <a href="/reference">API reference</a>, or open the{' '}
        <a href="/console">console</a>.
      </p>
    </>
  );
}
