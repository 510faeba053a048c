import type { Kind } from '../../../src/core/admin/schemas.ts';
import { iconOfImage } from '../../../src/core/images/icon-path.ts';
import { imageIDsIn } from '../../../src/core/images/image-id.ts';
import type { ImageUser, ListedImage } from '../../../src/core/protocol/images.ts';
import type { Model } from '../../../src/core/world/model.ts';
import type { StorageRegistry } from '../storage/registry.ts';

export interface UsageParts {
  model: Model;
  storage: StorageRegistry;
}

/** What shows which image, at one moment. */
export class ImageUsage {
  readonly #users = new Map<string, ImageUser[]>();
  readonly #stacks: ReadonlyMap<string, number>;

  /** `stacks` is what `Store.countOwnImages` gave. */
  constructor(parts: UsageParts, stacks: ReadonlyMap<string, number>) {
    this.#stacks = stacks;
    for (const [user, content] of possibleUsers(parts)) {
      for (const id of imageIDsIn(content)) {
        if (!this.#users.has(id)) this.#users.set(id, []);
        this.#users.get(id)?.push(user);
      }
    }
  }

  of(id: string): Pick<ListedImage, 'users' | 'stacks'> {
    return { users: this.#users.get(id) ?? [], stacks: this.#stacks.get(iconOfImage(id)) ?? 0 };
  }

  isUsed(id: string): boolean {
    return this.#users.has(id) || this.#stacks.has(iconOfImage(id));
  }
}

/** Each with all that it holds, so that an icon is found in a shop's line or a plugin's own field too. */
function* possibleUsers({ model, storage }: UsageParts): Generator<[ImageUser, unknown]> {
  const { catalogue, groups, tables } = model;
  const user = (kind: Kind, id: string | number, name: string) => ({ kind, id: String(id), name });

  for (const { uniqueID, name, icon } of catalogue.all())
    yield [user('items', uniqueID, name), [icon, tables.itemType.get(uniqueID)]];
  for (const { uniqueID, name, logo } of groups.faction.all())
    yield [user('factions', uniqueID, name), [logo, tables.faction.get(uniqueID)]];
  for (const { uniqueID, name, logo } of groups.class.all())
    yield [user('classes', uniqueID, name), [logo, tables.class.get(uniqueID)]];
  for (const [key, { name, icon }] of storage.entries()) yield [user('storage', key, name), icon];
  for (const { id, kind, name, icon } of tables.container.all())
    yield [user(kind === 'shop' ? 'shops' : 'containers', id, name), [icon, tables.shop.get(id)]];
  for (const { id, name, icon } of tables.place.all()) yield [user('places', id, name), icon];
  for (const { id, name, icon } of model.settings.config.equipmentSlots) yield [user('settings', id, name), icon];
}
