import type { ReactElement } from 'react';
import { Icon } from '@/components/ui/icon';
import { LANGUAGE_CODES, LANGUAGES, type Language } from '@/lib/i18n/languages';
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

export function Header({ brand, language, onLanguage }: HeaderProps): ReactElement {
  const { t } = usePage();
  const isOffline = useFlowState((state) => state.isOffline);
  return (
    <header>
      <div className="header">
        <div className="brand">
          {brand.logo && <img src={brand.logo} alt="" />}
          <bdi>{brand.name}</bdi>
        </div>
        <div className="language">
          <Icon name="globe" />
          <span aria-hidden="true">{language.toUpperCase()}</span>
          <select
            aria-label={t('page.language')}
            value={language}
            // Offline, the language cannot load, and the picker stays as it was.
            onChange={({ target }) => onLanguage(target.value as Language).catch(() => {})}
          >
            {LANGUAGE_CODES.map((code) => (
              <option key={code} value={code} lang={code}>
                {LANGUAGES[code].name}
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
