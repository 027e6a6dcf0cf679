import type { ReactElement } from 'react';
import type { Emphasis } from '@/components/ui/button';
import { usePage } from '../page-context';

export function ReturnLink({ url, emphasis }: { url: string; emphasis: Emphasis }): ReactElement {
  const { t } = usePage();
  return (
    <a className={`button ${emphasis}`} href={url}>
      {t('action.return')}
    </a>
  );
}
