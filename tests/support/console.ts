import { outcomeOf, serveTown } from './served-town.ts';

/** The demo town, with the requests that the admin console makes. */
export async function openConsole(options) {
  const town = await serveTown(options);
  const admin = withConsole(await town.as('admin'));
  const { model } = town.game;
  const idOf = (name) => model.tables.container.all().find((container) => container.name === name).id;
  async function inventory(id) {
    await town.game.kernel.loader.ensure([id]);
    return model.inventory(id);
  }
  const lastSeq = async () => (await town.game.store.searchLedger({ newestFirst: true, limit: 1 }))[0].seq;
  return { town, admin, model, idOf, inventory, lastSeq };
}

export function withConsole(http) {
  const path = (kind) => `/api/admin/definitions/${kind}`;
  const load = (kind, id) => http.read(`/admin/definitions/${kind}?id=${encodeURIComponent(id)}`);
  return Object.assign(http, {
    load,
    make: (kind, id, fields) => http.request('PUT', path(kind), { id, base: null, fields }),

    /** Lays `changes` over the fields as they are now. */
    async edit(kind, id, changes, more = {}) {
      const { fields: base } = await load(kind, id);
      return http.request('PUT', path(kind), { id: String(id), base, fields: { ...base, ...changes }, ...more });
    },

    async remove(kind, id, more = {}) {
      return http.request('DELETE', path(kind), { id: String(id), base: (await load(kind, id)).fields, ...more });
    },

    /** Resolves to "ok", or the refusal's sentence. */
    async revert(seq) {
      const reply = await http.post(`/api/admin/ledger/${seq}/revert`);
      return reply.body.error?.message ?? outcomeOf(reply);
    },
  });
}

export const CONFIRMED = { confirmed: true };

export const warningsOf = ({ body }) => body.error?.params?.affects;
