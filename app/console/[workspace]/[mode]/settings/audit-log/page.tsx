import { Select } from '@/components/console/forms/fields';
import { Empty, PageHead } from '@/components/console/parts';
import { Pager, Table } from '@/components/console/table';
import { Time } from '@/components/console/time';
import { inWords } from '@/components/console/words/outcomes';
import { consolePage } from '@/lib/http/console/console-page';
import { auditQuery, pageQuery } from '@/lib/http/console/queries';
import { listTeam } from '@/lib/operators/team';
import { AUDIT_SUBJECTS } from '@/lib/vocabulary/audit';
import { listAuditLog } from '@/lib/workspace/audit-log';

const describe = (details: Record<string, unknown>): string =>
  Object.entries(details)
    .map(([name, value]) => `${inWords(name)}: ${typeof value === 'string' ? value : JSON.stringify(value)}`)
    .join(' · ');

export default consolePage('owner', async ({ services, scope, base }, { query }) => {
  const filters = auditQuery.parse(query);
  const { data, pagination } = await listAuditLog(services, scope, { ...filters, ...pageQuery.parse(query) });
  const team = await listTeam(services, scope.workspaceId);
  const tools = (
    <form className="form row">
      <Select
        label="About"
        isLabelHidden
        name="action"
        defaultValue={filters.action}
        options={[['', 'Everything'], ...AUDIT_SUBJECTS.map((one) => [one, inWords(one)] as const)]}
      />
      <button type="submit" className="button secondary">
        Show
      </button>
    </form>
  );
  return (
    <>
      <PageHead
        title="Audit log"
        note={`Newest first. Nobody can change an entry.${scope.isSandbox ? ' Sign-ins, the team and shared settings are in the live log.' : ''}`}
        tools={tools}
      />
      {data.length ? (
        <Table
          label="Audit log"
          rows={data}
          columns={{
            when: ({ created_at }) => <Time at={created_at} withSeconds />,
            who: ({ actor }) => (
              <bdi>{actor.type === 'api_key' ? `API key “${actor.name}”` : actor.name}</bdi>
            ),
            what: ({ action }) => inWords(action.replace('.', ': ')),
            about: ({ target, details }) => (
              <>
                {target?.startsWith('ver_') ? (
                  <a href={`${base}/verifications/${target}`}>{target}</a>
                ) : (
                  (team.find(({ id }) => id === target)?.email ?? target)
                )}{' '}
                <small>{describe(details)}</small>
              </>
            ),
          }}
        />
      ) : (
        <Empty title="Nothing yet">
          Sign-ins, and changes to settings, keys, roles, lists and holds, appear here with every export.
        </Empty>
      )}
      <Pager pagination={pagination} kept={filters} />
    </>
  );
});
