import { passport, selfie } from '@/test/fixtures';
import { askedMove } from './support/move-head';
import { expect, test } from './support/test';

test('photos taken offline are sent when the connection is back', async ({ server, visit }) => {
  const verification = await server.prepare();
  const person = await visit(verification.url);
  await person.tap(/Passport/);
  await person.holdUp(passport({ person: 'b' }));
  await person.sees('Can you read every line?');

  await person.context.setOffline(true);
  await person.tap('Use this photo');
  await person.sees('Take a selfie');
  await person.press(selfie('b'));
  await person.sees('Follow the arrow with your nose');
  await expect(person.page.getByText('No connection')).toBeVisible();
  expect((await verification.get()).media).toEqual([]);

  await person.context.setOffline(false);
  await askedMove(person);
  await person.stayStill();
  await person.sees('You are verified');
  await expect(person.page.getByText('No connection')).toBeHidden();
});

test('lost answers and proxy errors store one photo and spend one attempt', async ({ server, visit }) => {
  const verification = await server.prepare({ workflow_id: 'basic' });
  const person = await visit(verification.url);
  const loseAnswer = async (route) => {
    await route.fetch();
    await route.abort();
  };
  await person.page.route('**/api/capture/submit*', loseAnswer, { times: 1 });
  await person.page.route(
    '**/api/capture/media*',
    (route) => route.fulfill({ status: 502, body: 'Bad gateway' }),
    { times: 1 },
  );
  await person.page.evaluate(() => {
    // The upload goes through, and the page is told that it did not.
    const { get } = Object.getOwnPropertyDescriptor(XMLHttpRequest.prototype, 'status');
    let lost = null;
    Object.defineProperty(XMLHttpRequest.prototype, 'status', {
      get() {
        if (get.call(this) === 201) lost ??= this;
        return this === lost ? 0 : get.call(this);
      },
    });
  });
  const uploads = [];
  person.page.on('request', (request) => request.url().includes('/media') && uploads.push(request));

  await person.tap(/Passport/);
  await person.present(passport());
  await person.sees('You are verified');
  await expect.poll(() => uploads).toHaveLength(3);
  const types = (await verification.events()).map(({ type }) => type);
  expect(types.filter((type) => ['media_uploaded', 'submitted'].includes(type))).toEqual([
    'media_uploaded',
    'submitted',
  ]);
});

test('scripts come with Brotli to a browser that takes it, and say the same as without', async ({
  server,
}) => {
  const html = await (await fetch((await server.create()).url)).text();
  const url = server.url + html.match(/\/_next\/static\/[^"]+\.js/)[0];
  const get = (encodings) => fetch(url, { headers: { 'Accept-Encoding': encodings } });
  const [brotli, other] = [await get('gzip, br'), await get('gzip, br;q=0')];
  expect([brotli, other].map(({ headers }) => headers.get('Content-Encoding') === 'br')).toEqual([
    true,
    false,
  ]);
  expect(brotli.headers.get('X-Content-Type-Options')).toBe('nosniff');
  expect(await brotli.text()).toBe(await other.text());
});
