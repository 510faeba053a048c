/** Where a piece of a plugin runs: `server.js` on the server, `client.js` in each browser, and `shared.js` on both. */
export type Realm = 'server' | 'shared' | 'client';

/** A function was called on the side that it does not belong to. */
export class RealmError extends Error {
  constructor(what: string, realm: Realm) {
    super(`${what} belongs to the ${realm} realm. Use it in a plugin's ${realm}.js`);
    this.name = 'RealmError';
  }
}
