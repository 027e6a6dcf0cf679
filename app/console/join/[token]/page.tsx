import { headers } from 'next/headers';
import type { ReactElement } from 'react';
import { ActionForm } from '@/components/console/forms/action-form';
import { Field } from '@/components/console/forms/fields';
import { NewPassword } from '@/components/console/forms/new-password';
import { Doorway } from '@/components/console/shell';
import { SsoLink } from '@/components/console/sso-link';
import { queryString } from '@/components/console/table';
import { findInvitation } from '@/lib/operators/invitations';
import { findSignedIn } from '@/lib/operators/sign-in';
import { findByEmail } from '@/lib/operators/store-operator';
import { getServices } from '@/lib/store/services';
import { getWorkspace } from '@/lib/workspace/find-workspace';

export default async function Page({
  params,
}: {
  params: Promise<{ token: string }>;
}): Promise<ReactElement> {
  const { token } = await params;
  const requestHeaders = await headers();
  const services = getServices();
  const invitation = await findInvitation(services, token);
  if (!invitation)
    return (
      <Doorway title="This link has been used or has lapsed" note="Ask an owner for a new one.">
        <a href="/console">Sign in</a>
      </Doorway>
    );

  const { email, role, workspaceId } = invitation;
  const title = email ? `Join ${(await getWorkspace(services, workspaceId)).name}` : 'Create the owner';
  const note = email
    ? `You are invited with the ${role} role.`
    : 'The owner changes settings and invites everyone else.';
  if (email && (await findByEmail(services, email)))
    return (
      <Doorway title={title} note={note}>
        {(await findSignedIn(services, requestHeaders))?.email === email ? (
          <ActionForm accountAction="acceptInvitation" submit="Join" emphasis="primary" values={{ token }} />
        ) : (
          <a
            className="button primary"
            href={`/console/sign-in${queryString({ next: `/console/join/${token}` })}`}
          >
            Sign in as {email}
          </a>
        )}
      </Doorway>
    );
  const { sso } = services.config;
  const link = sso && <SsoLink name={sso.name} invitation={token} />;
  if (sso?.isRequired)
    return (
      <Doorway title={title} note={note}>
        {link}
      </Doorway>
    );
  return (
    <Doorway title={title} note={note}>
      {link}
      <ActionForm accountAction="join" submit="Create my account" values={{ token }}>
        <Field
          label="Your name"
          name="name"
          autoComplete="name"
          required
          maxLength={100}
          hint="Shown beside your reviews."
        />
        <Field
          label="Email"
          name="email"
          type="email"
          autoComplete="username"
          required
          defaultValue={email ?? ''}
          readOnly={email !== null}
        />
        <NewPassword />
      </ActionForm>
    </Doorway>
  );
}
