import type { ReactElement } from 'react';
import { Choice } from '@/components/ui/button';
import type { IconName } from '@/components/ui/icon';
import type { WorkflowId } from '@/lib/checks/workflow';

/** `comprehensive` needs watchlists, which a first run does not have. */
const OFFERED: Record<
  Exclude<WorkflowId, 'comprehensive'>,
  { icon: IconName; label: string; note: string }
> = {
  kyc: {
    icon: 'id_card',
    label: 'Identity',
    note: 'An ID and a selfie. Returns the name, birth date and document.',
  },
  age_document: {
    icon: 'clock',
    label: 'Age, by document',
    note: 'An ID and a selfie. Keeps only whether you are 18 or older.',
  },
  age_estimation: {
    icon: 'face',
    label: 'Age, by selfie',
    note: 'A selfie, and an ID only if you look young.',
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
