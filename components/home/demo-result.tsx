import type { ReactElement } from 'react';
import { Badge } from '@/components/ui/icon';
import type { ResultView } from '@/lib/verification/views/present-result';
import type { VerificationView } from '@/lib/verification/views/present-verification';

interface DemoResultProps {
  baseUrl: string;
  verification: VerificationView;
  result: ResultView | null;
}

const BADGES = {
  approved: { name: 'check', tone: 'good' },
  declined: { name: 'cross', tone: 'bad' },
} as const;
const AUTHORISATION = '-H "Authorization: Bearer $API_KEY"';

export function DemoResult({ baseUrl, verification, result }: DemoResultProps): ReactElement {
  const { id, status, reason, workflow_id } = verification;
  const url = `${baseUrl}/api/v1/verifications`;
  const body = JSON.stringify({ workflow_id });
  const create = [`curl ${url}`, AUTHORISATION, '-H "Content-Type: application/json"', `-d '${body}'`];
  const read = [`curl ${url}/${id}${result ? '/result' : ''}`, AUTHORISATION];
  return (
    <>
      <p className="home-name">Selfproof</p>
      <div className="home-verdict">
        {status === 'approved' || status === 'declined' ? (
          <Badge {...BADGES[status]} />
        ) : (
          <Badge name="clock" />
        )}
        <div>
          <h1>What your server gets</h1>
          <p className="muted">
            The status is <code>{status}</code>
            {reason && (
              <>
                , with the reason <code>{reason}</code>
              </>
            )}
            .
          </p>
        </div>
      </div>
      <h2>1. Create a verification</h2>
      <p className="muted">
        Set <code>API_KEY</code> to the key that the first start printed. Send the person to the{' '}
        <code>capture_url</code> in the answer.
      </p>
      <pre>{create.join(' \\\n  ')}</pre>
      <h2>2. Read the {result ? 'result' : 'status'}</h2>
      <pre>{read.join(' \\\n  ')}</pre>
      <pre>{JSON.stringify(result ?? verification, null, 2)}</pre>
      <a className="button primary" href="/">
        Try another workflow
      </a>
    </>
  );
}
