import { ActionForm } from '@/components/console/forms/action-form';
import { TextArea } from '@/components/console/forms/fields';
import { Card, PageHead, Pill } from '@/components/console/parts';
import { LanguageForm } from '@/components/console/settings/language-form';
import { Time } from '@/components/console/time';
import { consolePage } from '@/lib/http/console/console-page';
import { languageQuery, PAGE_SIZE } from '@/lib/http/console/queries';
import { LANGUAGES } from '@/lib/i18n/languages';
import { listConsentTexts } from '@/lib/workspace/consent-texts';

export default consolePage('owner', async ({ services, workspace }, { query }) => {
  const { language } = languageQuery.parse(query);
  const versions = await listConsentTexts(services, workspace.id, PAGE_SIZE);
  const active = versions[0]?.texts ?? {};
  const reset = (
    <ActionForm
      action="resetConsent"
      submit="Go back to the built-in text"
      confirm={{
        title: 'Use the built-in text?',
        consequence: 'It becomes a new version, in every language.',
      }}
    />
  );
  return (
    <>
      <PageHead
        title="Consent text"
        note="Every change is a new version. Each verification records the one that was agreed to."
        tools={workspace.ownConsent && reset}
      />
      <LanguageForm language={language} />
      <div className="halves">
        <Card
          title="Wording"
          note={
            workspace.ownConsent
              ? `Your own text, in ${Object.keys(active).join(', ')}. Every other language shows the English.`
              : 'The built-in text, machine-translated. Once you publish your own, a language that you have not written shows the English.'
          }
        >
          <ActionForm action="publishConsent" submit="Publish a new version" values={{ language }}>
            <TextArea
              label={`Text in ${LANGUAGES[language]}`}
              name="text"
              rows={10}
              required
              lang={language}
              dir="auto"
              defaultValue={active[language]}
            />
          </ActionForm>
        </Card>
        <Card title="Versions">
          <div className="lines">
            {versions.map(({ version, texts, createdAt }, place) => (
              <details key={version}>
                <summary>
                  <strong>Version {version}</strong>
                  {place === 0 && <Pill tone="good">In force</Pill>}
                  <small>
                    <Time at={createdAt} />
                  </small>
                </summary>
                <p className="note" dir="auto">
                  {texts[language] ?? texts.en}
                </p>
              </details>
            ))}
          </div>
        </Card>
      </div>
    </>
  );
});
