import { serveTown } from './served-town.ts';

/** The demo town as a game server sees it, with Rook, a new character whose pockets are empty. */
export async function drivenTown(options) {
  const town = await serveTown(options);
  const call = async (method, path, body, headers) =>
    (await town.server.request(method, `/api/game${path}`, body, headers)).body;
  const game = {
    get: (path) => call('GET', path),
    post: (path, body, headers) => call('POST', path, body, headers),
    put: (path, body) => call('PUT', path, body),
    delete: (path) => call('DELETE', path),
    transact: (ops, more = {}) => call('POST', '/transactions', { ops: [ops].flat(), ...more }),

    /** What a holder has, as each stack's uniqueID and quantity, with where it is unless that is the usual place. */
    async holdings(holder) {
      const { items } = await game.get(`/items?${new URLSearchParams(holder)}`);
      const where = (item) => (['pockets', 'stash'].includes(item.in) ? '' : ` in ${item.in}`);
      return items.map((item) => `${item.uniqueID} ${item.quantity}${where(item)}`);
    },

    /** Returns a function that gives the events since it was last called. */
    async follow() {
      let { next } = await game.get('/feed');
      return async () => {
        const page = await game.get(`/feed?after=${next}`);
        next = page.next;
        return page.events;
      };
    },
  };
  const created = await game.post('/characters', { identity: 'license:rook', name: 'Rook', externalID: 'R1' });
  const rook = { character: created.id };
  await game.transact({ op: 'clear', ...rook });
  await town.fire('createInventory', 'depot', 2);
  return { town, game, created, rook, depot: { stash: 'depot' } };
}
