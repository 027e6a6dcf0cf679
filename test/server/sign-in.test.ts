import { TOTP } from 'otpauth';
import { expect, test } from 'vitest';
import { findInvitation, inviteFirstOwner } from '@/lib/operators/invitations';
import { recoveryLink } from '@/lib/operators/recovery';
import { findSignedIn } from '@/lib/operators/sign-in';
import { createCipher } from '@/lib/platform/cipher';
import { DAY, HOUR, MINUTE } from '@/lib/platform/clock';
import { getFirstWorkspace } from '@/lib/workspace/find-workspace';
import { startInstance } from '../support/instance';
import { addOperator, createOperator, PASSWORD, tokenOf } from '../support/operator';
import { readAllCells } from '../support/read-all-cells';

const { services, send, advance, logged } = await startInstance({
  RATE_LIMITS: 'sign_in_address=1000',
  PUBLIC_URL: 'https://id.acme.example',
});
const base = `/console/${(await getFirstWorkspace(services)).id}/live`;
const owner = createOperator(send);
const who = async (operator) => (await findSignedIn(services, new Headers(operator.headers())))?.email;
const add = (email, role = 'viewer') => addOperator(send, owner.at(base), email, role);

test('of the links that starts have printed, one makes the owner and the rest die with it', async () => {
  const links = [await inviteFirstOwner(services), await inviteFirstOwner(services)];
  expect(
    (
      await owner.account('join', {
        token: tokenOf(links[0]),
        name: 'A',
        email: 'a@acme.example',
        password: 'short',
      })
    ).body.error.message,
  ).toMatch(/at least 12/);

  const rivals = [createOperator(send), createOperator(send)];
  const answers = await Promise.all(
    rivals.map((rival, place) => rival.join(links[place], 'Owner@Acme.example')),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 410]);
  expect(await inviteFirstOwner(services)).toBeNull();

  const { headers } = await owner.signIn(' OWNER@acme.example');
  expect(await who(owner)).toBe('owner@acme.example');
  const [cookie] = headers.getSetCookie();
  for (const part of [/^__Secure-/, /HttpOnly/, /Secure/, /SameSite=Lax/, /Path=\/console/])
    expect(cookie).toMatch(part);
});

test('no password or link is stored or logged', async () => {
  const link = (await owner.at(base)('invite', { email: 'later@acme.example', role: 'viewer' })).body
    .reveal[0].value;
  await createOperator(send).signIn('owner@acme.example', 'not the right password');
  const stored = (await readAllCells(services)).map(({ text }) => text).join();
  for (const secret of [PASSWORD, tokenOf(link)]) expect(stored).not.toContain(secret);
  expect(logged.join()).not.toContain('acme.example');
});

test('a wrong password and an unknown address get one answer, and guessing is throttled', async () => {
  await add('guessed@acme.example');
  const guesser = createOperator(send);
  const unknown = await guesser.signIn('nobody@acme.example');
  for (let tries = 0; tries < 10; tries++) {
    const wrong = await guesser.signIn('guessed@acme.example', 'not the right password');
    expect([wrong.status, wrong.body.error.message]).toEqual([401, unknown.body.error.message]);
  }
  const throttled = await guesser.signIn('guessed@acme.example');
  expect([throttled.status, throttled.body.error.message]).toEqual([
    429,
    'Too many tries. Try again in 15 min.',
  ]);
  advance(16 * MINUTE);
  expect((await guesser.signIn('guessed@acme.example')).status).toBe(200);
});

test('another site cannot act with an operator’s cookies, nor be returned to', async () => {
  const act = (headers) => owner.at(base)('saveOrigins', {}, headers);
  expect((await act({ Origin: 'https://id.acme.example', 'Sec-Fetch-Site': 'same-origin' })).status).toBe(
    200,
  );
  for (const headers of [
    { Origin: 'https://other.example' },
    { Origin: 'null' },
    { 'Sec-Fetch-Site': 'same-site' },
  ])
    expect((await act(headers)).status).toBe(403);
  const plainForm = { method: 'POST', headers: { Cookie: owner.headers().Cookie }, body: '{}' };
  for (const path of [`${base}/actions/saveOrigins`, '/console/actions/signOut'])
    expect((await send(path, plainForm)).status).toBe(403);

  for (const next of ['https://other.example', '//other.example', '/console/../try', '/console\\other']) {
    const { body } = await owner.account('signIn', { email: 'owner@acme.example', password: PASSWORD, next });
    expect(body.redirect).toBe('/console');
  }
});

test('signing out and a new password end sessions on the server', async () => {
  const first = await add('moving@acme.example');
  const [second, third] = [createOperator(send), createOperator(send)];
  for (const browser of [second, third]) await browser.signIn('moving@acme.example');
  const stolen = third.headers();
  await third.account('signOut');
  expect(await who({ headers: () => stolen })).toBeUndefined();

  expect(
    (await first.account('changePassword', { current: 'wrong', password: 'another long password' })).status,
  ).toBe(403);
  await first.account('changePassword', { current: PASSWORD, password: 'another long password' });
  expect([await who(first), await who(second)]).toEqual(['moving@acme.example', undefined]);
  expect((await second.signIn('moving@acme.example')).status).toBe(401);
});

test('with TOTP a password is not enough, each code works once, and recovery turns it off', async () => {
  const email = 'careful@acme.example';
  const operator = await add(email);
  const [secret, backupCodes] = (await operator.account('startTotp', { password: PASSWORD })).body.reveal.map(
    ({ value }) => value,
  );
  const code = new TOTP({ secret }).generate();
  expect((await operator.account('confirmTotp', { code })).status).toBe(200);

  async function signInWith(given) {
    const browser = createOperator(send);
    expect((await browser.signIn(email)).body.redirect).toContain('step=code');
    expect(await who(browser)).toBeUndefined();
    await browser.account('enterCode', { code: given });
    return who(browser);
  }
  const [backup] = backupCodes.split(' ');
  expect(await signInWith(code === '000000' ? '111111' : '000000')).toBeUndefined();
  for (const given of [code, backup])
    expect([await signInWith(given), await signInWith(given)]).toEqual([email, undefined]);

  advance(MINUTE);
  const token = tokenOf(recoveryLink(services, email));
  const rescued = createOperator(send);
  expect((await rescued.account('recover', { token, password: 'another long password' })).status).toBe(200);
  expect([await who(rescued), await who(operator)]).toEqual([email, undefined]);
  expect((await rescued.account('recover', { token, password: PASSWORD })).status).toBe(410);
});

test('a recovery link needs the master key, lapses, and can make a new owner', async () => {
  const recover = (browser, link) => browser.account('recover', { token: tokenOf(link), password: PASSWORD });
  const heir = createOperator(send);
  const old = recoveryLink(services, 'heir@acme.example');
  advance(HOUR);
  const forged = recoveryLink({ ...services, masterKey: createCipher('another key') }, 'heir@acme.example');
  for (const link of [old, forged]) expect((await recover(heir, link)).status).toBe(410);

  await recover(heir, recoveryLink(services, 'heir@acme.example'));
  expect((await heir.at(base)('saveOrigins')).status).toBe(200);
});

test('an invitation is for one address, works once and lapses; it never takes over an account', async () => {
  const member = await add('member@acme.example');
  const other = (await owner.at(base)('createWorkspace', { name: 'Other' })).body.redirect;
  const invite = async (email) =>
    (await owner.at(other)('invite', { email, role: 'owner' })).body.reveal[0].value;
  const link = await invite('member@acme.example');
  const token = tokenOf(link);
  expect((await createOperator(send).join(link, 'member@acme.example')).status).toBe(409);
  expect((await owner.account('acceptInvitation', { token })).status).toBe(403);
  expect((await member.account('acceptInvitation', { token })).body.redirect).toBe(other);
  expect((await member.account('acceptInvitation', { token })).status).toBe(410);

  const newcomer = createOperator(send);
  await newcomer.join(await invite('invited@acme.example'), 'chosen@acme.example');
  expect(await who(newcomer)).toBe('invited@acme.example');
  const late = await invite('late@acme.example');
  expect(await findInvitation(services, tokenOf(late))).toBeDefined();
  advance(7 * DAY);
  expect((await createOperator(send).join(late, 'late@acme.example')).status).toBe(410);
});
