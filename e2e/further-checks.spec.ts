import { passport, selfie } from '@/test/fixtures';
import { expect, test } from './support/test';
import { turnHead } from './support/turn-head';

test('the page leads through the head turn, and the server accepts it', async ({ server, visit }) => {
  const verification = await server.prepare({ checks: ['liveness', 'head_turn'] });
  const person = await visit(verification.url);
  await person.present(selfie('a'));
  await turnHead(person);
  await person.sees('You are verified');
  expect((await verification.result()).checks).toMatchObject([{}, { type: 'head_turn', outcome: 'clear' }]);
});

test('pressing on without turning is caught by the server, and there is a way through to review', async ({
  server,
  visit,
}) => {
  const verification = await server.prepare({ checks: ['head_turn'] }, { selfie: selfie('a') });
  const before = (page) => page.context().route('**/face-detector.js', (route) => route.abort());
  const person = await visit(verification.url, { before });
  await person.holdUp(selfie('a'));
  await person.tap('Start');
  for (let pose = 0; pose < 8; pose++) {
    await expect(person.page.getByRole('progressbar')).toHaveJSProperty('value', pose / 8);
    await person.tap('I have done that');
  }
  await expect(person.page.getByText('We could not follow the turns')).toBeVisible();
  await person.tap('Retake the photo');
  await person.tap('I cannot turn my head');
  await person.sees('We have your photos');
  expect((await verification.get()).status).toBe('review');
});

test('an age estimate that is not enough steps up to a document', async ({ server, visit }) => {
  const verification = await server.create({ workflow_id: 'age_estimation' });
  const person = await visit(verification.url);
  await person.agree();
  await person.present(selfie('a'));
  await expect(person.page.getByText('We could not confirm your age from the selfie alone')).toBeVisible();
  await person.tap(/Passport/);
  await person.present(passport());
  await person.sees('You are verified');
  expect(await verification.result()).toMatchObject({
    over_minimum_age: true,
    extracted_data: { date_of_birth: null },
  });
});
