import { verificationRoute } from '@/lib/http/routes';
import { addReview, listReviews } from '@/lib/verification/review/reviews';

export const GET = verificationRoute('listReviews', async ({ services, verification }) => ({
  data: await listReviews(services, verification),
}));

export const POST = verificationRoute('addReview', ({ services, key, verification, input }) =>
  addReview(services, verification.id, { type: 'api_key', id: key.id, name: key.name }, input),
);
