import type { Game } from '../game.ts';
import { createPlace } from '../places.ts';
import { storeGroup } from './editing.ts';

/** A character needs somewhere to be and a faction to be in, so a world with none of either gets one. */
export function makeHabitable(game: Game): Promise<void> {
  const { model } = game;
  return game.transact('firstStart', () => {
    if (model.tables.place.all().length === 0) {
      createPlace(model, { id: 'town', name: 'Town square', desc: 'Where everyone starts.', icon: 'village' });
    }
    if (model.groups.faction.all().length === 0) {
      storeGroup(model, 'faction', 'citizen', { name: 'Citizens', desc: 'Ordinary people.', logo: 'person' });
    }
  });
}
