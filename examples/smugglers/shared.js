// An example plugin: npm start -- --plugin examples/smugglers
// This part runs on the server and in every browser, so a drag shows its rule's verdict without asking.
import { BARREL_MODEL, BARREL_TYPE, isWorthHiding } from './barrel.js';

/** @type {import('quartermaster').SharedPlugin} */
export default function smugglers(world) {
  class FalseBottom extends world.GridInv {
    /** @override */
    configure() {
      this.addAccessRule((_inventory, action, { item }) => {
        if (action === 'add' && item && !isWorthHiding(item)) return [false, 'That is not worth hiding.'];
        return undefined;
      });
    }
  }
  FalseBottom.register(BARREL_TYPE);

  world.inventory.registerStorage(BARREL_MODEL, {
    name: 'Herring barrel',
    desc: 'Shallower inside than out.',
    icon: 'barrel',
    invType: BARREL_TYPE,
    invData: { w: 5, h: 2 },
  });
}
