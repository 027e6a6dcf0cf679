import type { ReactElement } from 'react';
import { useFlowState, usePage } from '../page-context';

/** The way back to the business. In a frame, the page around it offers that. */
export function ReturnLink(): ReactElement | null {
  const { t, isEmbedded } = usePage();
  const url = useFlowState(({ returnUrl }) => returnUrl);
  return url && !isEmbedded ? (
    <a className="button primary" href={url}>
      {t('action.return')}
    </a>
  ) : null;
}
