import type { z } from 'zod';
import type { Role } from '@/lib/vocabulary/roles';
import { readJson } from '../../read-json';
import { isMultipart, readMultipart } from '../../read-multipart';
import { runAudited } from '../../run-audited';
import { text } from '../../schemas/fields';
import { validate } from '../../validate';
import type { Visit } from '../visit';
import type { Outcome } from './outcome';

export interface Action {
  /** The least role that may do it. */
  role: Role;
  perform(visit: Visit, request: Request, name: string): Promise<Outcome>;
}

export const id = text(64);

/** Runs an action, and records it if it is one that the audit log takes. */
export function runAction(
  visit: Visit,
  name: string,
  input: object,
  run: (visit: Visit) => Promise<Outcome>,
): Promise<Outcome> {
  const call = { name, scope: visit.scope, actor: visit.reviewer, input };
  return runAudited(visit.services, call, (services) => run({ ...visit, services }));
}

/** The body is read only once the role has been checked. */
export function action<Schema extends z.ZodType<object>>(
  role: Role,
  schema: Schema,
  run: (visit: Visit, input: z.output<Schema>) => Promise<Outcome>,
): Action {
  return {
    role,
    async perform(visit, request, name) {
      const input = isMultipart(request)
        ? validate(schema, await readMultipart(request))
        : await readJson(request, schema);
      return runAction(visit, name, input, (audited) => run(audited, input));
    },
  };
}
