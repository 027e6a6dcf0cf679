import { headers } from 'next/headers';
import { notFound } from 'next/navigation';
import type { ReactElement } from 'react';
import { DemoResult } from '@/components/home/demo-result';
import { isDemoOpen } from '@/lib/http/demo-access';
import { getServices } from '@/lib/store/services';
import { findDemo } from '@/lib/verification/create/demo-verification';
import { findResult } from '@/lib/verification/views/present-result';
import { presentVerification } from '@/lib/verification/views/present-verification';

export default async function Page({
  params,
}: {
  params: Promise<{ reference: string }>;
}): Promise<ReactElement> {
  const requestHeaders = await headers();
  const services = getServices();
  const verification =
    isDemoOpen(services.config, requestHeaders) && (await findDemo(services, (await params).reference));
  if (!verification) notFound();
  return (
    <DemoResult
      baseUrl={services.config.publicUrl}
      verification={await presentVerification(services, verification)}
      result={await findResult(services, verification)}
    />
  );
}
