import { refusal } from '../../messages/refusal.ts';
import { armorRoom } from '../../people/character.ts';
import { characterOf } from '../../people/player.ts';
import type { ItemDefinition } from '../definition.ts';

export const aid: ItemDefinition = {
  category: 'medical',
  icon: 'first-aid-kit',
  functions: {
    use: {
      name: 'Use',
      onCanRun({ type }, client) {
        const character = characterOf(client);
        const changesHealth = type.health < 0 || (type.health > 0 && character.health < character.maxHealth);
        const addsArmor = type.armor > 0 && armorRoom(character) > 0;
        return changesHealth || addsArmor || [false, refusal('noEffect')];
      },
      onRun(item, client) {
        const character = characterOf(client);
        character.setHealth(character.health + item.type.health);
        character.addArmor(Math.min(item.type.armor, armorRoom(character)));
        item.consume(1);
        return false;
      },
    },
  },
};
