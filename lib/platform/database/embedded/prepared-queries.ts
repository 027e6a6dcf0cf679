import { type PGlite, parse, protocol, type QueryOptions, type Results } from '@electric-sql/pglite';

const { serialize } = protocol;

/** Several times what the server's own work uses. The rest, such as lists of ids, come and go. */
const MOST_STATEMENTS = 400;

export type Query = (text: string, values?: unknown[], options?: QueryOptions) => Promise<Results<unknown>>;

interface Statement {
  name: string;
  types: number[];
}

/**
 * As PGlite's own `query`, which parses and plans each time, and spends most of its time on that.
 * This keeps the statements. Its callers must take turns.
 */
export function preparedQueries(client: PGlite): Query {
  const statements = new Map<string, Statement>();
  let count = 0;

  async function send(...messages: Uint8Array[]): ReturnType<PGlite['execProtocolStream']> {
    if (client.closed) throw new Error('The database is closed.');
    try {
      return await client.execProtocolStream(Buffer.concat(messages), { syncToFs: false });
    } finally {
      // Commits a statement that is in no transaction, and ends the skipping that follows an error.
      await client.execProtocolStream(serialize.sync(), { syncToFs: false });
    }
  }

  async function prepare(text: string): Promise<Statement> {
    for (const [oldText, { name }] of statements) {
      if (statements.size < MOST_STATEMENTS) break;
      statements.delete(oldText);
      await send(serialize.close({ type: 'S', name }));
    }
    const name = `s${count++}`;
    const described = await send(serialize.parse({ name, text }), serialize.describe({ type: 'S', name }));
    return { name, types: parse.parseDescribeStatementResults(described) };
  }

  return async (text, values = [], options = undefined) => {
    const statement = statements.get(text) ?? (await prepare(text));
    // Moved to the end, so that the first is the longest unused.
    statements.delete(text);
    statements.set(text, statement);
    const written = values.map((value, place) =>
      value == null ? null : (client.serializers[statement.types[place] ?? 0] ?? String)(value),
    );
    const answer = await send(
      serialize.bind({ statement: statement.name, values: written }),
      serialize.describe({ type: 'P' }),
      serialize.execute({}),
    );
    return parse.parseResults(answer, client.parsers, options)[0] as Results<unknown>;
  };
}
