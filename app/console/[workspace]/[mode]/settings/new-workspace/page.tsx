import { ActionForm } from '@/components/console/forms/action-form';
import { Field } from '@/components/console/forms/fields';
import { PageHead } from '@/components/console/parts';
import { consolePage } from '@/lib/http/console/console-page';

export default consolePage('owner', async () => (
  <>
    <PageHead
      title="New workspace"
      note="It shares nothing with this one: not the team, the keys, the lists or the verifications."
    />
    <div className="card narrow">
      <ActionForm action="createWorkspace" submit="Create the workspace">
        <Field label="Name" name="name" required maxLength={80} hint="People see it on the capture page." />
      </ActionForm>
    </div>
  </>
));
