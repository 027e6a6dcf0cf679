import { ActionForm } from '@/components/console/forms/action-form';
import { Field, TextArea } from '@/components/console/forms/fields';
import { Card, Empty, PageHead, Pill } from '@/components/console/parts';
import { LanguageForm } from '@/components/console/settings/language-form';
import { consolePage } from '@/lib/http/console/console-page';
import { languageQuery, searchQuery } from '@/lib/http/console/queries';
import { directionOf, LANGUAGES } from '@/lib/i18n/languages';
import { listWording } from '@/lib/workspace/wording';

export default consolePage('owner', async ({ workspace, base }, { query }) => {
  const [{ language }, { q = '' }] = [languageQuery.parse(query), searchQuery.parse(query)];
  const all = await listWording(workspace, language);
  const found = all.filter(({ key, english, builtIn, own }) =>
    [key, english, builtIn, own].join('\n').toLowerCase().includes(q.toLowerCase()),
  );
  const written = { lang: language, dir: directionOf(language) };
  const note = (
    <>
      Every message of the capture page and its email, in live and test mode. All but the English are
      machine-translated. The <a href={`${base}/settings/consent?language=${language}`}>consent text</a> has
      its own page.
    </>
  );
  return (
    <>
      <PageHead title="Wording" note={note} />
      <LanguageForm language={language}>
        <Field label="Search" name="q" type="search" defaultValue={q} placeholder="Words on the page" />
      </LanguageForm>
      <Card
        title={LANGUAGES[language]}
        note={`${all.filter(({ own }) => own).length} of ${all.length} changed.`}
      >
        {found.length === 0 && <Empty title="No message has those words">Try fewer words.</Empty>}
        <div className="lines">
          {found.map(({ key, english, builtIn, own, placeholders }) => (
            <details key={key} open={found.length === 1}>
              <summary>
                <strong {...written}>{own ?? builtIn}</strong>
                {own && <Pill tone="good">Changed</Pill>}
                <small>{language === 'en' ? key : `${key} · ${english}`}</small>
              </summary>
              <ActionForm action="rewordMessage" submit="Save" about={key} values={{ language, key }}>
                <TextArea
                  label="Your wording"
                  hint={[
                    'Leave it empty for the built-in wording.',
                    ...placeholders.map((name) => `${name} is filled in.`),
                  ].join(' ')}
                  name="text"
                  rows={2}
                  defaultValue={own ?? builtIn}
                  {...written}
                />
              </ActionForm>
            </details>
          ))}
        </div>
      </Card>
    </>
  );
});
