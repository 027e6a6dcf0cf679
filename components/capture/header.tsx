import type { ReactElement } from 'react';
import { Icon } from '@/components/ui/icon';
import { currentStep, photosRequired } from '@/lib/capture/flow/current-step';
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

/** How far the photos have got, and the attempts left. */
function Progress(): ReactElement | null {
  const { t } = usePage();
  const state = useFlowState((whole) => whole);
  const step = currentStep(state);
  if (!state.view || (step.name !== 'camera' && step.name !== 'document_type')) return null;
  const photos = photosRequired(state);
  const reached = step.name === 'camera' ? photos.indexOf(step.type) + 1 : 0;
  return (
    <div className="progress">
      <div className="progress-steps">
        {photos.map((type, index) => (
          <span key={type} className={index < reached ? 'reached' : undefined} />
        ))}
      </div>
      {reached > 0 && (
        <span className="unseen">{t('page.step', { step: reached, steps: photos.length })}</span>
      )}
      <span>{t('page.attempts', { count: state.view.attempts_remaining })}</span>
    </div>
  );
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
      <Progress />
      <div className="offline" role="status">
        {isOffline && <p>{t('page.offline')}</p>}
      </div>
    </header>
  );
}
