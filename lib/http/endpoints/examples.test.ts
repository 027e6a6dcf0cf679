import { expect, test } from 'vitest';
import { ENDPOINTS } from '.';
import { REQUEST_EXAMPLES } from './examples';

test.each(Object.entries(ENDPOINTS).filter(([, { body }]) => body))(
  'the example of %s is a valid body',
  (name, { body }) => {
    expect(body.safeParse(REQUEST_EXAMPLES[name]).error).toBeUndefined();
  },
);
