import { noticeText } from '../../../src/core/messages/english/notices.ts';
import { textOf, withEnglish } from '../../../src/core/messages/says.ts';
import type { Notice } from '../../../src/core/state/draft.ts';
import type { Connection } from './connection.ts';

export const MAX_HELD_NOTICES = 50;

/** A screen shows no more than this at once. */
const SHOWN_AT_ONCE = 3;

/** Gets each notice to its player's screens. For a player who has none, it waits in memory until they do. */
export class NoticeDelivery {
  readonly #connectionsOf: (playerID: number) => Connection[];
  readonly #held = new Map<number, Notice[]>();

  constructor(connectionsOf: (playerID: number) => Connection[]) {
    this.#connectionsOf = connectionsOf;
  }

  hasScreen(playerID: number): boolean {
    return this.#connectionsOf(playerID).length > 0;
  }

  /** Private messages push out other notices, but never each other. */
  hasRoomForPrivateMessage(playerID: number): boolean {
    return (this.#held.get(playerID) ?? []).filter(isPrivateMessage).length < MAX_HELD_NOTICES;
  }

  send(notice: Notice): void {
    const connections = this.#connectionsOf(notice.playerID);
    for (const connection of connections) connection.queueNotice(notice);
    // A page or a form belongs to its moment, and would be in the way later.
    if (connections.length === 0 && !notice.title && !notice.screen) this.#hold(notice);
  }

  sendHeld(playerID: number): void {
    const held = this.#held.get(playerID) ?? [];
    this.#held.delete(playerID);
    for (const notice of held) this.send(notice);
    if (held.length > SHOWN_AT_ONCE) {
      this.send(withEnglish({ playerID, text: noticeText.heldForYou({ count: held.length }) }));
    }
  }

  #hold(notice: Notice): void {
    const held = [...(this.#held.get(notice.playerID) ?? []), notice];
    const dropped = held.length > MAX_HELD_NOTICES ? held.findIndex((each) => !isPrivateMessage(each)) : -1;
    if (dropped >= 0) held.splice(dropped, 1);
    this.#held.set(notice.playerID, held);
  }
}

function isPrivateMessage(notice: Notice): boolean {
  return textOf(notice, 'text').code === 'notice.privateMessage';
}
