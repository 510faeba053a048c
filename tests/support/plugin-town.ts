import { installPlugin } from '../../mock-server/library/plugin-loading.ts';
import { PluginRunner } from '../../src/client/plugins/plugin-runner.ts';
import { openTown } from './town.ts';

/**
 * The demo town with plugins, each as `{ name, shared, server, client }` functions. Maren's browser runs their shared
 * and client parts as the app does, with no bundle in between.
 */
export async function townWithPlugins(...plugins) {
  const town = await openTown();
  for (const { name, shared, server, client } of plugins) {
    const moduleOf = (part) => part && { script: name };
    const browser = shared || client ? { name, shared: moduleOf(shared), client: moduleOf(client) } : undefined;
    const partOf = (part) => part && (async () => part);
    await installPlugin(town.game, town.world, {
      name,
      locations: [],
      browser,
      shared: partOf(shared),
      server: partOf(server),
    });
  }

  const maren = await town.join('player');
  const { client } = maren.browser;
  const failures = [];
  const runner = new PluginRunner(client, {
    load: async ({ script }, file) => plugins.find(({ name }) => name === script)[file.replace('.js', '')],
    complete() {},
    onFailure: (plugin, error) => failures.push(`${plugin}: ${error.message}`),
  });
  await runner.start(client.store.getState().plugins);

  /** An inventory of that type, open on Maren's screen. */
  async function show(typeID, data = {}) {
    const inventory = await town.world.inventory.instance(typeID, data);
    await inventory.show(maren.player);
    await town.settled();
    return inventory;
  }

  /** What the browser alone makes of an action: "allowed", "undecided", or the reason for its refusal. */
  function verdictOn(intent) {
    const plan = client.preview(intent);
    if (!plan.ok) return plan.refusal.params?.reason ?? plan.refusal.code;
    return plan.undecided ? 'undecided' : 'allowed';
  }

  const moving = (uniqueID, to, more) => ({ type: 'move', item: maren.has(uniqueID).id, to: to.id, ...more });
  return { town, maren, client, failures, show, verdictOn, moving };
}

/** A `shared.js` or `server.js` that registers the grid type "Box" with these rules and members. */
export function boxWith(rules, members = {}) {
  return (world) => {
    const configure = function () {
      for (const rule of rules) this.addAccessRule(rule);
    };
    world.GridInv.extend('Box', { configure, ...members }).register('Box');
  };
}

export const noRadios = (_inventory, action, { item }) =>
  action === 'add' && item.uniqueID === 'radio' ? [false, 'No radios.'] : undefined;
