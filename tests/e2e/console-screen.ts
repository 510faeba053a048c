import { expect } from '@playwright/test';
import { Screen } from './screen.ts';

/** The admin console as a person uses it: by labels. */
export class ConsoleScreen extends Screen {
  field(label) {
    return this.page.getByLabel(label, { exact: true });
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true });
  }

  link(name) {
    return this.page.getByRole('link', { name, exact: typeof name === 'string' });
  }

  async visit(title) {
    await this.page
      .getByRole('navigation', { name: 'Pages' })
      .getByRole('link', { name: new RegExp(`^${title}`) })
      .click();
  }

  /** Waits for the answer, since until then the list shows its old rows. */
  async search(text, within = this.page) {
    await within.getByRole('searchbox').fill(text);
    await expect(this.page.locator('[data-list][aria-busy=true]')).toHaveCount(0);
  }

  /** Opens a picker, and searches it for one row. */
  async pick(control, name) {
    await control.click();
    await this.search(name, this.dialog);
    await this.dialog.getByRole('button', { name }).first().click();
  }

  async confirm(verb) {
    await this.dialog.getByRole('button', { name: verb, exact: true }).click();
  }

  async save() {
    await this.press('Control+s');
    await this.expectSaved();
  }

  async expectSaved() {
    await expect(this.page.getByText('No unsaved changes')).toBeVisible();
  }

  /** The fields as the server has them. */
  async stored(kind, id) {
    return (await this.read(`/admin/definitions/${kind}?id=${encodeURIComponent(id)}`)).fields;
  }
}
