import type { ReactElement } from 'react';
import type { Visit } from '@/lib/http/console/visit';

export function NewLinkButton({ visit: { base, role } }: { visit: Visit }): ReactElement | null {
  return role === 'viewer' ? null : (
    <a className="button primary" href={`${base}/verifications/new`}>
      Make a link
    </a>
  );
}
