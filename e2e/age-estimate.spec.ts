import { passport, selfie } from '@/test/fixtures';
import { expect, test } from './support/test';

test('an age estimate that is not enough steps up to a document', async ({ server, visit }) => {
  const verification = await server.create({ workflow_id: 'age_estimation' });
  const person = await visit(verification.url);
  await person.agree();
  await person.presentStill(selfie('a'));
  await expect(person.page.getByText('We could not confirm your age from the selfie alone')).toBeVisible();
  await person.tap(/Passport/);
  await person.present(passport());
  await person.sees('You are verified');
  expect(await verification.result()).toMatchObject({
    over_minimum_age: true,
    extracted_data: { date_of_birth: null },
  });
});
