import type { ReactElement } from 'react';
import { ActionForm } from '@/components/console/forms/action-form';
import { Field } from '@/components/console/forms/fields';
import { NewPassword } from '@/components/console/forms/new-password';
import { Doorway } from '@/components/console/shell';
import { findRecovery } from '@/lib/operators/recovery';
import { getServices } from '@/lib/store/services';

export default async function Page({
  params,
}: {
  params: Promise<{ token: string }>;
}): Promise<ReactElement> {
  const { token } = await params;
  const recovery = await findRecovery(getServices(), token);
  if (!recovery)
    return (
      <Doorway
        title="This link has been used or has lapsed"
        note="Run selfproof recover again, with the server’s own settings."
      />
    );
  const { email, operatorId } = recovery;
  return (
    <Doorway
      title={operatorId ? 'Choose a new password' : 'Create an owner'}
      note={
        operatorId
          ? `For ${email}. This also turns two-step sign-in off, and signs out every browser.`
          : `${email} has no account. This makes it an owner of the first workspace.`
      }
    >
      <ActionForm accountAction="recover" submit="Save and sign in" values={{ token }}>
        {!operatorId && <Field label="Your name" name="name" autoComplete="name" required maxLength={100} />}
        <NewPassword label="New password" />
      </ActionForm>
    </Doorway>
  );
}
