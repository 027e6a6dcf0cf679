import { parseArgs } from 'node:util';
import { watchlistSettings } from '@/lib/http/endpoints/watchlists';
import { validate } from '@/lib/http/validate';
import { StartupError } from '@/lib/platform/startup-error';
import type { WatchlistView } from '@/lib/screening/watchlists/present-watchlist';
import { WATCHLISTS, type Watchlists } from './open-watchlists';
import { assertFiles, readAction, runInWorkspace } from './reach-workspace';

const TEXT = { type: 'string' } as const;
const OPTIONS = {
  name: TEXT,
  type: TEXT,
  format: TEXT,
  encoding: TEXT,
  'date-order': TEXT,
  json: { type: 'boolean' },
} as const;

function summarise({ id, name, type, entries, date, last_error }: WatchlistView): string {
  const contents = date ? `${entries} people, as of ${date}` : 'empty';
  return `${id}  ${name} (${type}): ${contents}${last_error ? `\n  The last refresh failed. ${last_error.message}` : ''}`;
}

function describeImport(list: WatchlistView): string {
  if (!list.report) return summarise(list);
  const { entries, names, without_birth_date, skipped, skipped_by_reason, warnings } = list.report;
  const reasons = Object.entries(skipped_by_reason).map(
    ([reason, count]) => `${count} ${reason.replaceAll('_', ' ')}`,
  );
  return [
    `Imported ${summarise(list)}`,
    `Read ${entries} people with ${names} names, as ${list.format}. ${without_birth_date} have no birth date.`,
    `Skipped ${skipped}${skipped ? `: ${reasons.join(', ')}` : ''}.`,
    ...warnings.map((warning) => `Warning: ${warning}`),
  ].join('\n');
}

async function remove(lists: Watchlists, wanted: string): Promise<WatchlistView> {
  const [list, other] = (await lists.list()).filter(({ id, name }) => id === wanted || name === wanted);
  if (!list) throw new StartupError(`There is no watchlist "${wanted}". See \`selfproof watchlist list\`.`);
  if (other) throw new StartupError(`Several watchlists are called "${wanted}": give the id.`);
  return lists.remove(list.id);
}

export async function watchlist(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const { json, 'date-order': date_order, ...rest } = values;
  const [action, operands] = readAction('watchlist', positionals);
  const show = <Value>(value: Value, describe: (value: Value) => string): string =>
    json ? JSON.stringify(value) : describe(value);

  return runInWorkspace(WATCHLISTS, async (lists) => {
    const settings = validate(watchlistSettings, { ...rest, date_order });
    if (action === 'list')
      return show(await lists.list(), (all) => all.map(summarise).join('\n') || 'There are no watchlists.');
    if (action === 'remove')
      return show(await remove(lists, operands[0] ?? ''), (list) => `Removed ${summarise(list)}`);
    await assertFiles(operands);
    return show(await lists.import(operands, settings), describeImport);
  });
}
