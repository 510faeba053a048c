import { screen, waitFor, within } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect } from 'vitest';

/** Finds by role and name, anywhere or inside what another finder gives. */
export async function byRole(role, name, parent = document.body) {
  return within(await parent).findByRole(role, { name });
}

export async function byLabel(label, parent = document.body) {
  return within(await parent).findByLabelText(label);
}

export async function bySelector(selector, parent = document) {
  const root = await parent;
  return waitFor(() => root.querySelector(selector) ?? expect.fail(`Nothing matches ${selector}`));
}

/** For comparing the whole of a text, where `toHaveTextContent` looks for a part. */
export const textOf = async (element) => (await element).textContent;

export const textsOf = (selector, parent = document) =>
  [...parent.querySelectorAll(selector)].map((element) => element.textContent);

/** The app as a person uses it. A finder waits for its element, and an action takes what a finder gives. */
export class Page {
  user = userEvent.setup({ delay: null });

  constructor({ town, load, request, postAs }) {
    Object.assign(this, { town, load, request, postAs });
  }

  dialog = () => byRole('dialog');
  messages = () => byRole('log', 'Messages');
  replies = () => this.panel('Replies');
  announcement = () => textOf(bySelector('[data-announcer]'));
  panel = (name) => byRole('region', name);
  button = (name, parent) => byRole('button', name, parent);
  meter = (name) => byRole('meter', name, this.panel('Character'));
  slot = (id) => bySelector(`[data-slot="${id}"]`);
  grid = (name) => bySelector('[data-inventory-id]', this.panel(name));

  /** By the name printed on it. */
  async tile(panel, name) {
    const label = await within(await this.panel(panel)).findByText(name, { selector: '[data-item-id] *' });
    return label.closest('[data-item-id]');
  }

  dialogClosed() {
    return waitFor(() => expect(document.querySelector('dialog')).toBeNull());
  }

  async click(control) {
    const element = await control;
    await waitFor(() => expect(element).toBeEnabled());
    await this.user.click(element);
  }

  async ctrlClick(tile) {
    const element = await tile;
    await this.press('{Control>}');
    await this.user.click(element);
    await this.press('{/Control}');
  }

  async doubleClick(tile) {
    await this.user.dblClick(await tile);
  }

  /** In user-event's notation, such as `{Control>}z{/Control}`. */
  press = (keys) => this.user.keyboard(keys);

  async fill(field, text) {
    await this.user.clear(await field);
    if (text) await this.user.paste(text);
  }

  /** By the option's value or its text. It waits for the option, since some are fetched. */
  async select(field, wanted) {
    const select = await field;
    const isWanted = ({ value, text }) => value === wanted || text === wanted;
    const option = await waitFor(() => [...select.options].find(isWanted) ?? expect.fail(`No option ${wanted}`));
    await this.user.selectOptions(select, option);
  }

  /** Opens one of the console's pickers, and chooses from it. */
  async pick(control, name, parent = undefined) {
    await this.click(this.button(control, parent));
    await this.fill(byRole('searchbox', 'Search', this.dialog()), name);
    // Until the answer comes, the list shows its old rows.
    await expect.poll(() => document.querySelector('[data-list][aria-busy=true]')).toBeNull();
    await this.click(this.button(new RegExp(name, 'i'), this.dialog()));
  }

  async choose(tile, command) {
    await this.user.pointer({ keys: '[MouseRight]', target: await tile });
    await this.#chooseFromOpenMenu(command);
  }

  async chooseForPanel(panel, command) {
    await this.click(this.button('More', this.panel(panel)));
    await this.#chooseFromOpenMenu(command);
  }

  async chooseFromMenu(command) {
    await this.click(this.button('Menu'));
    await this.#chooseFromOpenMenu(command);
  }

  async #chooseFromOpenMenu(command) {
    await this.click(within(await byRole('menu')).findByText(command));
  }

  /** Runs a line in the command console, which stays open. */
  async run(line) {
    if (!screen.queryByRole('dialog', { name: 'Commands' })) await this.press('/');
    await this.fill(byRole('combobox', 'Command'), line);
    await this.press('{Enter}');
  }

  async open(container) {
    await this.click(this.button((name) => name.startsWith(container), byRole('navigation')));
  }

  async travel(place) {
    await this.click(this.button((name) => name.startsWith(place), byRole('list', 'Travel')));
    await byRole('heading', place);
    await expect.poll(() => document.querySelectorAll('[data-parts=opened] [data-surface]')).toHaveLength(2);
  }

  async read(path) {
    return (await this.request(path)).json();
  }

  /** Asserts on what the server holds, rather than on what the page shows. */
  async expectStored(panel, uniqueID, stacks) {
    const id = (await this.grid(panel)).dataset.inventoryId;
    const stored = async () =>
      (await this.read(`/inventories/${id}`)).items.filter((item) => item.uniqueID === uniqueID);
    await expect.poll(stored).toMatchObject(stacks);
  }
}
