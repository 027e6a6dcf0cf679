import { headers } from 'next/headers';
import { notFound, redirect, unstable_rethrow } from 'next/navigation';
import type { ReactElement } from 'react';
import { ERROR_STATUS, RequestError } from '@/lib/platform/request-error';
import { getServices } from '@/lib/store/services';
import type { Role } from '@/lib/vocabulary/roles';
import { readContext } from '../request-context';
import { enterWorkspace, type Place, type Visit } from './visit';

export type Query = Record<string, string | string[] | undefined>;

interface PageProps {
  params: Promise<Place & { id?: string }>;
  searchParams?: Promise<Query>;
}

export async function currentPath(): Promise<string> {
  const url = new URL(readContext(await headers()).path ?? '/console', 'http://console');
  url.searchParams.delete('_rsc');
  return url.pathname + url.search;
}

/** Sends whoever is signed out to sign in. What a role may not see looks like what is not there. */
export async function renderOrLeave(
  render: (requestHeaders: Headers) => Promise<ReactElement>,
): Promise<ReactElement> {
  try {
    return await render(await headers());
  } catch (error) {
    unstable_rethrow(error);
    if (!(error instanceof RequestError)) {
      getServices().log.error({ error }, 'page failed');
      // Next prints what is thrown, and the original may quote personal data.
      throw new Error('A console page failed. See the log.');
    }
    if (ERROR_STATUS[error.code] !== 401) notFound();
    redirect(`/console/sign-in?${new URLSearchParams({ next: await currentPath() })}`);
  }
}

/** A page of a workspace, for operators with at least this role. */
export function consolePage(
  role: Role,
  render: (visit: Visit, request: { id: string; query: Query }) => Promise<ReactElement>,
): (props: PageProps) => Promise<ReactElement> {
  return ({ params, searchParams }) =>
    renderOrLeave(async (requestHeaders) => {
      const { id = '', ...place } = await params;
      const visit = await enterWorkspace(getServices(), requestHeaders, place, role);
      return render(visit, { id: id.replace(/[^\w-]/g, '?'), query: (await searchParams) ?? {} });
    });
}
