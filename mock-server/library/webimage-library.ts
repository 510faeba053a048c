import { RealmError } from '../../src/core/plugins/realms.ts';

/** `world.webimage` on the server, which fetches no images. It is there to say where they belong. */
export class WebImageLibrary {
  register(..._args: unknown[]): never {
    throw new RealmError('webimage.register', 'client');
  }

  get(..._args: unknown[]): never {
    throw new RealmError('webimage.get', 'client');
  }
}
