import { noticeText } from '../../messages/english/notices.ts';
import type { ItemDefinition } from '../definition.ts';
import { aid } from './aid.ts';
import { weapon } from './weapon.ts';

export { COMMON_BEHAVIOUR } from './common.ts';

const book: ItemDefinition = {
  category: 'document',
  icon: 'book-cover',
  functions: {
    read: {
      name: 'Read',
      anywhere: true,
      onRun(item, client) {
        const contents = item.getData('contents', item.type.contents) ?? undefined;
        client.notify(contents === undefined ? noticeText.blankPages() : String(contents), item.name);
        return false;
      },
    },
  },
};

export const BUILT_IN_BASES: Record<string, ItemDefinition> = {
  weapon,
  ammo: { category: 'ammo', icon: 'bullets', maxQuantity: 30 },
  outfit: { category: 'clothing', icon: 'sleeveless-jacket', slot: 'body', hasCondition: true },
  aid,
  bag: { category: 'bag', icon: 'backpack', isBag: true },
  book,
};
