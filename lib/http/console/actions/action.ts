import type { z } from 'zod';
import type { Role } from '@/lib/vocabulary/roles';
import { readJson } from '../../read-json';
import { isMultipart, readMultipart } from '../../read-multipart';
import { text } from '../../schemas/fields';
import { validate } from '../../validate';
import type { Visit } from '../visit';
import type { Outcome } from './outcome';

export interface Action {
  /** The least role that may do it. */
  role: Role;
  perform(visit: Visit, request: Request): Promise<Outcome>;
}

export const id = text(64);

/** The body is read only once the role has been checked. */
export function action<Schema extends z.ZodType>(
  role: Role,
  schema: Schema,
  run: (visit: Visit, input: z.output<Schema>) => Promise<Outcome>,
): Action {
  return {
    role,
    perform: async (visit, request) =>
      run(
        visit,
        isMultipart(request)
          ? validate(schema, await readMultipart(request))
          : await readJson(request, schema),
      ),
  };
}
