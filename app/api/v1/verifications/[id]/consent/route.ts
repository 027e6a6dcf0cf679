import { readSender } from '@/lib/http/request-context';
import { INTEGRATOR, verificationRoute } from '@/lib/http/routes';
import { recordConsent } from '@/lib/verification/consent/record-consent';
import { presentVerification } from '@/lib/verification/views/present-verification';

export const POST = verificationRoute('recordConsent', async ({ request, services, verification, input }) =>
  presentVerification(
    services,
    await recordConsent(services, verification.id, INTEGRATOR, input, readSender(request)),
  ),
);
