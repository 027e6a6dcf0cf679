import { type ReactElement, useState } from 'react';
import { useFlowState, usePage } from '../page-context';
import { Screen } from '../screen';

export function CheckingScreen(): ReactElement {
  const { t } = usePage();
  const waiting = useFlowState((state) => state.uploads.length);
  const progress = useFlowState((state) => state.uploadProgress);
  const [total] = useState(waiting);
  return (
    <Screen title={t(waiting ? 'sending.title' : 'checking.title')} picture={<div className="spinner" />}>
      <p className="muted">{t('checking.body')}</p>
      {total > 0 && (
        <progress aria-label={t('sending.progress')} max={total} value={total - waiting + progress} />
      )}
    </Screen>
  );
}
