import { z } from 'zod';
import { oneFile, paging, text } from './fields';

const entry = { type: z.enum(['face', 'document']), note: text(1000).nullish() };

export const blockVerificationBody = z.strictObject({ ...entry, verification_id: text(64) });

export const blockImageForm = z.strictObject({ ...entry, file: oneFile });

export const blocklistQuery = z.strictObject({ type: entry.type.optional(), ...paging });
