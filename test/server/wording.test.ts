import { eq } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { loadMessages } from '@/lib/i18n/catalogues';
import { consentTexts } from '@/lib/store/schema';
import { setUpWorkspace } from '@/lib/workspace/set-up-workspace';
import { createClient } from '../support/client';
import { openConsole } from '../support/console';
import { startInstance } from '../support/instance';

const instance = await startInstance({ WORKSPACE_NAME: 'Acme' });
const { owner, live } = await openConsole(instance);
const act = owner.at(live);
const reword = (key, text, language = 'de') => act('rewordMessage', { language, key, text });
const wordsAt = async ({ url }, locale) =>
  (await instance.link(url).call('GET', `/messages?locale=${locale}`)).body;

const other = owner.at((await act('createWorkspace', { name: 'Second' })).body.redirect);
const second = createClient(
  instance.send,
  (await other('createKey', { name: 'Server' })).body.reveal[0].value,
);

test('a reworded message is shown in its language and workspace alone, until it is emptied', async () => {
  const [link, builtIn] = [await instance.create(), await loadMessages('de')];
  await Promise.all([
    reword('action.back', 'Retour zu {{business}}'),
    reword('page.attempts_one', 'Letzter Versuch'),
  ]);
  expect(await wordsAt(link, 'de-AT')).toMatchObject({
    'action.back': 'Retour zu {{business}}',
    'page.attempts_one': 'Letzter Versuch',
    'action.close': builtIn['action.close'],
  });
  expect((await wordsAt(link, 'en'))['action.back']).toBe('Back');
  expect((await wordsAt(await second.create(), 'de'))['action.back']).toBe(builtIn['action.back']);

  await reword('action.back', ' ');
  expect((await wordsAt(link, 'de'))['action.back']).toBe(builtIn['action.back']);
});

test.each([
  ['action.back', 'Hallo {{name}}', /\{\{name\}\} is not a placeholder/],
  ['action.return', 'Zu {business}', /which has \{\{business\}\}/],
  ['action.back', 'x'.repeat(1001), /1,?000/],
  ['consent.text', 'Unversioned', /no such message/],
  ['page.attempts_few', 'Not a form of German', /no such message/],
  ['__proto__', 'x', /no such message/],
])('a bad rewording of %s is refused (%#)', async (key, text, why) => {
  const { status, body } = await reword(key, text);
  expect([status, Object.values(body.error.details.fields).join()]).toEqual([
    400,
    expect.stringMatching(why),
  ]);
});

test("a release's new languages join every workspace's consent text, with no new version", async () => {
  const { db } = instance.services;
  for (const { workspaceId, texts } of await db.select().from(consentTexts))
    await db
      .update(consentTexts)
      .set({ texts: { en: texts.en, de: texts.de } })
      .where(eq(consentTexts.workspaceId, workspaceId));
  expect((await second.api('GET', '/consent?locale=fi')).body.locale).toBe('en');

  await setUpWorkspace(instance.services);
  for (const client of [instance, second])
    expect((await client.api('GET', '/consent?locale=fi')).body).toMatchObject({
      version: '1',
      locale: 'fi',
    });
});
