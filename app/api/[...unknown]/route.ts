import { errorResponse } from '@/lib/http/respond';
import { RequestError } from '@/lib/platform/request-error';

const notFound = (): Response => errorResponse(new RequestError('not_found', 'There is no such route.'));

export { notFound as DELETE, notFound as GET, notFound as PATCH, notFound as POST, notFound as PUT };
