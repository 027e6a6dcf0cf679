import { readFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { WALLETS } from '@/lib/http/endpoints/wallets';
import { validate } from '@/lib/http/validate';
import { importRoots, listRoots, removeRoot, type TrustRootView } from '@/lib/workspace/wallets/trust-roots';
import { allOf, assertFiles, readAction, runInWorkspace, type Ways } from './reach-workspace';

const OPTIONS = {
  kinds: { type: 'string' },
  'status-origins': { type: 'string' },
  json: { type: 'boolean' },
} as const;

interface Roots {
  import(form: { file: Uint8Array[]; kinds?: string; status_origins?: string }): Promise<TrustRootView[]>;
  list(): Promise<TrustRootView[]>;
  remove(id: string): Promise<TrustRootView>;
}

const ROOTS: Ways<Roots> = {
  direct: ({ services, scope, recorded }) => ({
    async import(form) {
      const { file, ...terms } = validate(WALLETS.importTrustRoots.form, form);
      const { data } = await importRoots(services, scope, file, terms);
      return Promise.all(data.map((root) => recorded('trust.root_imported', root)));
    },
    list: () => allOf((paging) => listRoots(services, scope, paging)),
    remove: async (id) => recorded('trust.root_removed', await removeRoot(services, scope, id)),
  }),
  remote: ({ trustRoots }) => ({
    import: async (form) => (await trustRoots.import(form)).data,
    list: () => allOf(trustRoots.list),
    remove: trustRoots.remove,
  }),
};

function summarise({ id, name, kinds, expires_at, warning, fingerprint }: TrustRootView): string {
  const warned = warning ? `\n  Warning: it ${warning === 'expired' ? 'has expired' : 'expires soon'}.` : '';
  return `${id}  ${name} (${kinds.join(', ')}), until ${expires_at.slice(0, 10)}\n  SHA-256 ${fingerprint}${warned}`;
}

export async function trust(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [action, operands] = readAction('trust', positionals);

  async function act(roots: Roots): Promise<TrustRootView[]> {
    if (action === 'list') return roots.list();
    if (action === 'remove') return [await roots.remove(operands[0] ?? '')];
    await assertFiles(operands);
    const file = await Promise.all(operands.map((path) => readFile(path)));
    return roots.import({ file, kinds: values.kinds, status_origins: values['status-origins'] });
  }
  const verb = { import: 'Trusted ', remove: 'Removed ' }[action] ?? '';
  return runInWorkspace(ROOTS, async (roots) => {
    const found = await act(roots);
    if (values.json) return JSON.stringify(found);
    return found.map((root) => verb + summarise(root)).join('\n') || 'No root is trusted.';
  });
}
