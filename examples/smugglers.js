// An example plugin: npm start -- --plugin examples/smugglers.js
// It adds an item, a kind of container with a coded rule, and a hook.

const BARREL_MODEL = 'models/smugglers/barrel.mdl';
const LEAST_WORTH = 30;

/** @type {import('quartermaster').Plugin} */
export default async function smugglers(world) {
  world.item.register('signal_flare', {
    name: 'Signal flare',
    shortName: 'Flare',
    desc: 'Everyone on the server will see it.',
    icon: 'firework-rocket',
    category: 'contraband',
    height: 2,
    weight: 0.3,
    price: 45,
    maxQuantity: 5,
    functions: {
      fire: {
        name: 'Send up',
        onRun(item, client) {
          for (const player of world.player.getAll()) player.notify(`${player.nameOf(client)} sends up a flare.`);
          item.consume(1);
          // Anything but false would use up the whole stack.
          return false;
        },
      },
    },
  });

  class FalseBottom extends world.GridInv {
    /** @override */
    configure() {
      this.addAccessRule((_inventory, action, { item }) => {
        if (action === 'add' && item && item.price < LEAST_WORTH) return [false, 'That is not worth hiding.'];
        return undefined;
      });
    }
  }
  FalseBottom.register('FalseBottom');

  world.inventory.registerStorage(BARREL_MODEL, {
    name: 'Herring barrel',
    desc: 'Shallower inside than out.',
    icon: 'barrel',
    invType: 'FalseBottom',
    invData: { w: 5, h: 2 },
  });

  world.hook.add('ItemTransfered', 'smugglers.customs', ({ client, item, from, to }) => {
    const isLeftInTheOpen = from.ownerID !== undefined && to.container?.kind === 'ground';
    if (item.category === 'contraband' && isLeftInTheOpen) client.notify('Customs will find that.');
  });

  // A plugin runs at every start, and what it spawns is stored, so it spawns only once.
  const [place] = world.place.getAll();
  if (place && !world.place.getContainers(place.id).some(({ model }) => model === BARREL_MODEL)) {
    const barrel = await world.place.spawnStorage(place.id, BARREL_MODEL);
    await barrel.add('signal_flare', { quantity: 3 });
  }
}
