import { verificationRoute } from '@/lib/http/routes';
import { answerGate } from '@/lib/verification/decide/answer-gate';
import { presentVerification } from '@/lib/verification/views/present-verification';

export const POST = verificationRoute('answerGate', async ({ services, verification, input }) =>
  presentVerification(services, await answerGate(services, verification.id, input)),
);
