import Ajv from 'ajv/dist/2020';
import addFormats from 'ajv-formats';
import { expect } from 'vitest';
import { buildOpenApi } from '@/lib/http/openapi';

// Closed, so that a field that the document leaves out is caught too.
const close = (_name, value) =>
  value?.type === 'object' && value.properties ? { additionalProperties: false, ...value } : value;
const document = JSON.parse(JSON.stringify(buildOpenApi('http://localhost')), close);
const ajv = addFormats(new Ajv({ strict: false }));
const validators = new Map();

/** Every answer that any server test gets from the integrator's API is held to the OpenAPI document. */
export async function expectAsDocumented(method, routePath, response) {
  const path = routePath.replace('/api/v1', '').replaceAll('[', '{').replaceAll(']', '}');
  if (!routePath.startsWith('/api/v1') || path === '/openapi.json' || method === 'OPTIONS') return;
  const { responses } = document.paths[path][method.toLowerCase()];
  const { schema } = responses[response.ok ? response.status : 'default'].content['application/json'];
  if (!validators.has(schema))
    validators.set(schema, ajv.compile({ ...schema, components: document.components }));
  const validate = validators.get(schema);
  validate(await response.clone().json());
  expect(validate.errors, `${method} ${path}`).toBeNull();
}
