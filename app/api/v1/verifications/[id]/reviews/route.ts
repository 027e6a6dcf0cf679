import { verificationRoute } from '@/lib/http/routes';
import { addReview, listReviews } from '@/lib/verification/review/reviews';

export const GET = verificationRoute('listReviews', async ({ services, verification }) => ({
  data: await listReviews(services, verification),
}));

export const POST = verificationRoute('addReview', ({ services, reviewer, verification, input }) =>
  addReview(services, verification.id, reviewer, input),
);
