import { headers } from 'next/headers';
import type { ReactElement } from 'react';
import { NothingHere } from '@/components/home/nothing-here';
import { WorkflowPicker } from '@/components/home/workflow-picker';
import { isDemoOpen } from '@/lib/http/demo-access';
import { getServices } from '@/lib/store/services';

export default async function Page(): Promise<ReactElement> {
  const requestHeaders = await headers();
  return isDemoOpen(getServices().config, requestHeaders) ? <WorkflowPicker /> : <NothingHere />;
}
