import { expect } from 'playwright/test';
import { PASSWORD } from '@/test/support/operator';

export const OFFICE = { viewport: { width: 1440, height: 900 } };

/** What an operator does in the console. */
export function operatorAt(page) {
  const button = (name) => page.getByRole('button', { name, exact: true });
  const sees = (title) => expect(page.getByRole('heading', { level: 1 }).first()).toHaveText(title);
  const press = (name) => button(name).first().click();

  async function fill(fields) {
    for (const [label, value] of Object.entries(fields))
      await page.getByLabel(label, { exact: true }).fill(value);
  }

  return {
    page,
    button,
    sees,
    press,
    fill,
    revealed: (label) => page.getByLabel(label, { exact: true }).textContent(),
    async goTo(section, title = section) {
      await page.getByRole('navigation', { name: 'Console' }).getByRole('link', { name: section }).click();
      await sees(title);
    },
    async confirm(name) {
      await press(name);
      await page.getByRole('dialog').getByRole('button', { name }).click();
    },
    async createAccount(fields) {
      await fill({ ...fields, Password: PASSWORD });
      await press('Create my account');
      await sees('Overview');
    },
  };
}

/** Opens the link that the server printed, and makes the owner. */
export async function becomeOwner(server, visit, options = {}) {
  const [link] = server.output().match(/http\S+\/console\/join\/\S+/);
  const owner = operatorAt((await visit(link, { device: OFFICE, camera: null, ...options })).page);
  await owner.createAccount({ 'Your name': 'First Owner', Email: 'owner@acme.example' });
  return { ...owner, link };
}
