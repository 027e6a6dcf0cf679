import { z } from 'zod';
import { anyObject, document, event, listOf, result } from '../schemas/answers';
import type { Endpoints } from './endpoint';

export const RESULTS = {
  getResult: { route: 'GET /verifications/{id}/result', summary: 'Read the latest result', answer: result },
  listDocuments: {
    route: 'GET /verifications/{id}/documents',
    summary: 'Get signed URLs for the photos; they need no key',
    query: z.strictObject({
      expires_in: z.coerce.number().int().min(1).max(86_400).optional().describe('Seconds; 300 by default'),
    }),
    answer: listOf(document),
  },
  getRisk: {
    route: 'GET /verifications/{id}/risk',
    summary: 'Read the risk signals',
    answer: z.object({
      score: z.int(),
      level: z.enum(['low', 'medium', 'high']),
      signals: z.array(z.object({ code: z.string(), weight: z.int(), details: anyObject })),
    }),
  },
  listEvents: {
    route: 'GET /verifications/{id}/events',
    summary: 'Read the audit trail, oldest first; consent_given is the consent record',
    answer: listOf(event),
  },
} satisfies Endpoints;

export const signedUrlQuery = z.object({
  expires: z.coerce.number().int(),
  signature: z.string().regex(/^[\da-f]{64}$/),
  view: z.literal('crop').optional(),
});
