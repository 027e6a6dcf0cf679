import { limitToPublishable } from '@/lib/http/publishable-key';
import { integratorRoute } from '@/lib/http/routes';
import { createVerification } from '@/lib/verification/create/create-verification';
import { listVerifications } from '@/lib/verification/find/list-verifications';
import { presentWithLink } from '@/lib/verification/views/present-verification';

export { preflight as OPTIONS } from '@/lib/http/publishable-key';

export const GET = integratorRoute('listVerifications', ({ services, key, input }) =>
  listVerifications(services, key, input),
);

export const POST = integratorRoute('createVerification', async ({ services, key, input }) => {
  const created =
    key.type === 'publishable'
      ? createVerification(services, key, limitToPublishable(key, input), 'publishable_key')
      : createVerification(services, key, input);
  return presentWithLink(services, await created);
});
