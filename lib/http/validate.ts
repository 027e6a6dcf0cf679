import type { z } from 'zod';
import { RequestError } from '@/lib/platform/request-error';

function faultsOf(issue: z.core.$ZodIssue): [field: string, message: string][] {
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => [[...issue.path, key].join('.'), 'Unknown field.']);
  }
  return [[issue.path.join('.') || 'body', `${issue.message}.`]];
}

/** Parses with a schema, or refuses with every wrong field named. */
export function validate<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.flatMap(faultsOf);
  const message = faults.map(([field, fault]) => `${field}: ${fault}`).join(' ');
  throw new RequestError('invalid_request', message, { fields: Object.fromEntries(faults) });
}

export function readQuery<Schema extends z.ZodType>(request: Request, schema: Schema): z.output<Schema> {
  return validate(schema, Object.fromEntries(new URL(request.url).searchParams));
}
