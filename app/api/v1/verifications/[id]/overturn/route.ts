import { verificationRoute } from '@/lib/http/routes';
import { overturnDecision } from '@/lib/verification/review/overturn-decision';
import { presentVerification } from '@/lib/verification/views/present-verification';

export const POST = verificationRoute('overturn', async ({ services, verification, reviewer, input }) =>
  presentVerification(services, await overturnDecision(services, verification.id, reviewer, input)),
);
