import type { Player } from '../../../src/core/people/player.ts';
import type { ScreenRequest } from '../../../src/core/protocol/characters.ts';

export function requestScreen(client: Player, screen: ScreenRequest): Promise<void> {
  return client.world.transact('notify', () => {
    client.world.draft.notices.push({ playerID: client.id, text: '', screen });
  });
}
