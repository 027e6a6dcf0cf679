import type { ReactElement } from 'react';
import type { SsoFault } from '@/lib/http/console/sso-routes';
import { queryString } from './table';

const FAULTS: Record<SsoFault, string> = {
  no_account: 'You signed in, but have no account here. Ask an owner for an invitation.',
  unverified: 'The provider did not vouch for your email address, so your account could not be found.',
  other_address: 'That invitation is for another address than the one that you signed in with.',
  spent: 'That invitation has been used or has lapsed. Ask for a new one.',
  lapsed: 'That took too long, or began in another browser. Try again.',
  failed: 'Single sign-on was cancelled, or did not work. Try again.',
};

interface SsoLinkProps {
  name: string;
  next?: string;
  invitation?: string;
  /** From the page's address. */
  fault?: unknown;
}

export function SsoLink({ name, fault, ...carried }: SsoLinkProps): ReactElement {
  const words = Object.entries(FAULTS).find(([code]) => code === fault)?.[1];
  return (
    <>
      {words && (
        <p className="error" role="alert">
          {words}
        </p>
      )}
      <a className="button secondary" href={`/console/sso/start${queryString(carried)}`}>
        {carried.invitation ? 'Join' : 'Sign in'} with {name}
      </a>
    </>
  );
}
