import type { ReactElement } from 'react';
import { ActionForm } from '@/components/console/forms/action-form';
import { Field } from '@/components/console/forms/fields';
import { Doorway } from '@/components/console/shell';
import { SsoLink } from '@/components/console/sso-link';
import type { Query } from '@/lib/http/console/console-page';
import { returnPath } from '@/lib/http/console/queries';
import { hasOperators } from '@/lib/operators/invitations';
import { getServices } from '@/lib/store/services';

export default async function Page({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactElement> {
  const { step, next, sso: fault } = await searchParams;
  const { sso } = getServices().config;
  const values = { next: returnPath.parse(next) };
  if (!(await hasOperators(getServices())))
    return (
      <Doorway
        title="The console has no owner yet"
        note="The server printed a link when it started. Open that link to create the owner. Every start prints a new one until then."
      />
    );
  if (step === 'code')
    return (
      <Doorway title="Enter your code" note="Six digits from your authenticator app, or a backup code.">
        <ActionForm accountAction="enterCode" submit="Sign in" values={values}>
          <Field label="Code" name="code" autoComplete="one-time-code" required autoFocus />
        </ActionForm>
        <a href="/console/sign-in">Start again</a>
      </Doorway>
    );
  return (
    <Doorway title="Sign in">
      {sso && <SsoLink name={sso.name} next={values.next} fault={fault} />}
      {!sso?.isRequired && (
        <ActionForm accountAction="signIn" submit="Sign in" values={values}>
          <Field label="Email" name="email" type="email" autoComplete="username" required autoFocus />
          <Field label="Password" name="password" type="password" autoComplete="current-password" required />
        </ActionForm>
      )}
      <small>
        Locked out? Whoever runs the server can give you a link with <code>selfproof recover</code>.
      </small>
    </Doorway>
  );
}
