import { connection } from 'next/server';
import type { ReactElement } from 'react';
import { Reference } from '@/components/reference/reference';
import { buildOpenApi } from '@/lib/http/openapi';
import { getServices } from '@/lib/store/services';

export const metadata = { title: 'Selfproof API reference' };

export default async function Page(): Promise<ReactElement> {
  await connection();
  return <Reference document={buildOpenApi(getServices().config.publicUrl)} />;
}
