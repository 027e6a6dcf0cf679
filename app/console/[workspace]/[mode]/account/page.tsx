import { ActionForm } from '@/components/console/forms/action-form';
import { Field } from '@/components/console/forms/fields';
import { NewPassword } from '@/components/console/forms/new-password';
import { Card, PageHead, Pill } from '@/components/console/parts';
import { consolePage } from '@/lib/http/console/console-page';

const PASSWORD = { type: 'password', autoComplete: 'current-password', required: true };

export default consolePage('viewer', async ({ account }) => (
  <>
    <PageHead title="Your account" note={account.email} />
    <div className="halves">
      <Card title="Password">
        <ActionForm accountAction="changePassword" submit="Change the password" resets>
          <Field label="Current password" name="current" {...PASSWORD} />
          <NewPassword label="New password" />
        </ActionForm>
      </Card>
      <Card
        title="Two-step sign-in"
        note="Asks for a code from an authenticator app after your password."
        tools={account.hasTotp ? <Pill tone="good">On</Pill> : <Pill>Off</Pill>}
      >
        {account.hasTotp ? (
          <ActionForm key="stop" accountAction="stopTotp" submit="Turn it off" emphasis="danger">
            <Field label="Your password" name="password" {...PASSWORD} />
          </ActionForm>
        ) : (
          <div className="pile second-step">
            <ActionForm accountAction="startTotp" submit="Set it up" resets>
              <Field label="Your password" name="password" {...PASSWORD} />
            </ActionForm>
            <ActionForm accountAction="confirmTotp" submit="Turn it on">
              <Field
                label="Code from the app"
                name="code"
                autoComplete="one-time-code"
                inputMode="numeric"
                required
              />
            </ActionForm>
          </div>
        )}
      </Card>
    </div>
  </>
));
