// This part never leaves the server, so it can keep a secret.
import { BARREL_MODEL, BARREL_TYPE } from './barrel.js';

/** What the customs men are looking for. Players find out only by trying. */
const MARKED_GOODS = ['revolver'];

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

  world.command.add('knock', {
    desc: 'Knock on the herring barrel.',
    onRun(client) {
      const barrel = Object.values(client.gui).find(({ inventory }) => inventory.getType() === BARREL_TYPE)?.inventory;
      if (!barrel) return 'Open the barrel first.';
      barrel.setData('knocks', barrel.getData('knocks', 0) + 1);
      return barrel.contents.length > 0 ? '@It does not sound like herring.' : '@It rings hollow.';
    },
  });

  world.hook.add('ItemTransfered', 'smugglers.customs', ({ client, item, from, to }) => {
    const isLeftInTheOpen = from.ownerID !== undefined && to.container?.kind === 'ground';
    if (item.category === 'contraband' && isLeftInTheOpen) client.notify('Customs will find that.');
  });

  // A browser cannot run this rule, so it asks the server once the pointer rests on the barrel.
  const barrel = await findOrSpawnBarrel(world);
  barrel?.addAccessRule((_inventory, action, { item }) => {
    const isMarked = action === 'add' && item && MARKED_GOODS.includes(item.uniqueID);
    return isMarked ? [false, 'Customs have marked that one.'] : undefined;
  });
}

/**
 * A plugin runs at every start, and what it spawns is stored, so it spawns only once.
 * @param {import('quartermaster').World} world
 */
async function findOrSpawnBarrel(world) {
  const [place] = world.place.getAll();
  if (!place) return undefined;
  const standing = world.place.getContainers(place.id).find(({ model }) => model === BARREL_MODEL);
  if (standing) return world.inventory.loadByID(standing.id);

  const barrel = await world.place.spawnStorage(place.id, BARREL_MODEL);
  await barrel.add('signal_flare', { quantity: 3 });
  return barrel;
}
