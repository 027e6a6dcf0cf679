import { isDemoOpen } from '@/lib/http/demo-access';
import { readContext } from '@/lib/http/request-context';
import { respond } from '@/lib/http/respond';
import { demoQuery } from '@/lib/http/schemas/verifications';
import { readQuery } from '@/lib/http/validate';
import { RequestError } from '@/lib/platform/request-error';
import { countUse } from '@/lib/store/count-use';
import { startDemo } from '@/lib/verification/create/demo-verification';

export const POST = (request: Request): Promise<Response> =>
  respond(async (services) => {
    const isFromElsewhere = request.headers.get('Sec-Fetch-Site') === 'cross-site';
    if (isFromElsewhere || !isDemoOpen(services.config, request.headers)) {
      throw new RequestError('not_found', 'The home page is closed on this instance.');
    }
    await countUse(services, 'create', `demo ${readContext(request.headers).address}`);
    const url = await startDemo(services, readQuery(request, demoQuery).workflow_id);
    return new Response(null, { status: 303, headers: { Location: new URL(url).pathname } });
  });
