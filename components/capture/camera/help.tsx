import type { ReactElement } from 'react';
import type { Hint } from '@/lib/capture/guidance/choose-hint';
import type { MessageKey } from '@/lib/i18n/translate';
import { usePage } from '../page-context';

function helpFor(hint: Hint, isFace: boolean): MessageKey {
  if (hint === 'centre_face' || (isFace && (hint === 'closer' || hint === 'further')))
    return 'help.place_face';
  if (hint === 'too_bright') return 'problem.too_bright';
  return hint === 'further' ? 'help.place_document' : `help.${hint}`;
}

/** For someone whom the hint has not got to a photo. It is always there, so that a screen reader hears it fill. */
export function Help({ hint, isFace }: { hint: Hint | null; isFace: boolean }): ReactElement {
  const { t } = usePage();
  return (
    <div className="help" aria-live="polite">
      {hint && (
        <p key={hint}>
          <strong>{t(helpFor(hint, isFace))}</strong> {t('help.shutter')}
        </p>
      )}
    </div>
  );
}
