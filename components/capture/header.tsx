import type { ReactElement } from 'react';
import { Icon } from '@/components/ui/icon';
import { LANGUAGE_CODES, LANGUAGES, type Language } from '@/lib/i18n/languages';
import { isFinal } from '@/lib/vocabulary/lifecycle';
import { useFlowState, usePage } from './page-context';

export interface Brand {
  name: string;
  logo: string | null;
}

interface HeaderProps {
  brand: Brand;
  language: Language;
  onLanguage(language: Language): Promise<void>;
}

/** Offered from the first photo on, until the verification is finished. */
function WithdrawButton(): ReactElement | null {
  const { flow, t } = usePage();
  const hasSent = useFlowState(
    ({ view, closure, uploads }) =>
      !closure && view !== null && !isFinal(view.status) && (view.status !== 'created' || uploads.length > 0),
  );
  const label = t('withdraw.open');
  if (!hasSent) return null;
  return (
    <button
      type="button"
      className="withdraw"
      aria-label={label}
      title={label}
      onClick={() => flow.askToWithdraw(true)}
    >
      <Icon name="bin" />
    </button>
  );
}

export function Header({ brand, language, onLanguage }: HeaderProps): ReactElement {
  const { t } = usePage();
  const isSandbox = useFlowState((state) => state.view?.is_sandbox);
  const isOffline = useFlowState((state) => state.isOffline);
  return (
    <header>
      {isSandbox && (
        <p className="test-mode" lang="en" dir="ltr">
          Test mode: nothing is checked
        </p>
      )}
      <div className="header">
        <div className="brand">
          {brand.logo && <img src={brand.logo} alt="" />}
          <bdi>{brand.name}</bdi>
        </div>
        <WithdrawButton />
        <div className="language">
          <Icon name="globe" />
          <span aria-hidden="true">{language.slice(0, 2).toUpperCase()}</span>
          <select
            aria-label={t('page.language')}
            value={language}
            // Offline, the language cannot load, and the picker stays as it was.
            onChange={({ target }) => onLanguage(target.value as Language).catch(() => {})}
          >
            {LANGUAGE_CODES.map((code) => (
              <option key={code} value={code} lang={code}>
                {LANGUAGES[code]}
              </option>
            ))}
          </select>
        </div>
      </div>
      <div className="offline" role="status">
        {isOffline && <p>{t('page.offline')}</p>}
      </div>
    </header>
  );
}
