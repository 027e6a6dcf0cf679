import type { ReactElement, ReactNode } from 'react';
import type { Schema } from '@/lib/http/openapi';

function partsOf(schema: Schema): Schema[] {
  return schema.anyOf?.flatMap(partsOf) ?? [schema];
}

function limitsOf({ minimum, maximum, maxLength, maxItems, default: usual }: Schema): string {
  const limits = [
    maximum !== undefined && `${minimum} to ${maximum}`,
    maxLength && `up to ${maxLength} characters`,
    maxItems && `up to ${maxItems}`,
    usual !== undefined && `${JSON.stringify(usual)} by default`,
  ].filter(Boolean);
  return limits.length ? ` (${limits.join(', ')})` : '';
}

function typeOf(schema: Schema): ReactNode {
  const name = schema.$ref?.split('/').at(-1);
  if (name) return <a href={`#${name}`}>{name}</a>;
  if (schema.type === 'array')
    return (
      <>
        list{limitsOf(schema)} of {typeOf(schema.items as Schema)}
      </>
    );
  if (schema.anyOf)
    return schema.anyOf.flatMap((part, index) => [
      index ? ' or ' : '',
      <span key={JSON.stringify(part)}>{typeOf(part)}</span>,
    ]);
  return `${schema.enum?.join(', ') ?? schema.const ?? schema.format ?? schema.type ?? 'anything'}${limitsOf(schema)}`;
}

/** The object that a field holds, directly or in a list. */
function innerObject(schema: Schema): Schema | undefined {
  return partsOf(schema)
    .map((part) => (part.items ? innerObject(part.items as Schema) : part))
    .find((part) => part?.properties);
}

export function Fields({
  schema,
  marksRequired = false,
}: {
  schema: Schema;
  marksRequired?: boolean;
}): ReactElement {
  if (!schema.properties) return <p>{typeOf(schema)}</p>;
  return (
    <dl>
      {Object.entries(schema.properties as Record<string, Schema>).map(([name, field]) => {
        const inner = innerObject(field);
        return (
          <div key={name}>
            <dt>
              <code>{name}</code> {marksRequired && schema.required?.includes(name) && 'required'}
            </dt>
            <dd>
              {typeOf(field)}
              {field.description && `. ${field.description}`}
              {inner && <Fields schema={inner} marksRequired={marksRequired} />}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
