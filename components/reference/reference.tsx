import { Fragment, type ReactElement } from 'react';
import type { OpenApi, Operation } from '@/lib/http/openapi';
import { Fields } from './fields';

function Call({
  route,
  summary,
  parameters,
  requestBody,
  responses,
}: Operation & { route: string }): ReactElement {
  const query = parameters.filter((parameter) => parameter.in === 'query');
  const parts = [
    ...(query.length
      ? [
          {
            title: 'Query',
            schema: { properties: Object.fromEntries(query.map(({ name, schema }) => [name, schema])) },
          },
        ]
      : []),
    ...Object.entries(requestBody?.content ?? {}).map(([type, { schema }]) => ({
      title: `Body: ${type}`,
      schema,
    })),
    ...Object.entries(responses).flatMap(([status, { content }]) =>
      Object.values(content).map(({ schema }) => ({
        title: status === 'default' ? 'Otherwise' : `Answer: ${status}`,
        schema,
      })),
    ),
  ];
  return (
    <details>
      <summary>
        <code>{route}</code> <span className="muted">{summary}</span>
      </summary>
      {parts.map(({ title, schema }) => (
        <Fragment key={title}>
          <h3>{title}</h3>
          <Fields schema={schema} marksRequired={title.startsWith('Body')} />
        </Fragment>
      ))}
    </details>
  );
}

export function Reference({ document }: { document: OpenApi }): ReactElement {
  const calls = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      ...operation,
      route: `${method.toUpperCase()} ${path}`,
    })),
  );
  const sections = [...new Set(calls.flatMap(({ tags }) => tags))];
  const anchorOf = (section: string): string => section.toLowerCase().replaceAll(' ', '-');
  return (
    <>
      <p className="home-name">Selfproof</p>
      <h1>API reference</h1>
      <p className="muted">
        Paths are under <code>{document.servers[0]?.url}</code>. Send your key as{' '}
        <code>Authorization: Bearer</code>. This page is drawn from the{' '}
        <a href="/api/v1/openapi.json">OpenAPI document</a>.
      </p>
      <nav>
        {[...sections, 'Objects'].map((section) => (
          <a key={section} href={`#${anchorOf(section)}`}>
            {section}
          </a>
        ))}
      </nav>
      {sections.map((section) => (
        <section key={section}>
          <h2 id={anchorOf(section)}>{section}</h2>
          {calls
            .filter(({ tags }) => tags.includes(section))
            .map((call) => (
              <Call key={call.route} {...call} />
            ))}
        </section>
      ))}
      <h2 id="objects">Objects</h2>
      {Object.entries(document.components.schemas).map(([name, schema]) => (
        <section key={name}>
          <h3 id={name}>{name}</h3>
          <Fields schema={schema} />
        </section>
      ))}
    </>
  );
}
