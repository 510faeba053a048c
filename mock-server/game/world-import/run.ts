import { noteText } from '../../../src/core/messages/english/notes.ts';
import { withEnglish } from '../../../src/core/messages/says.ts';
import type { Player } from '../../../src/core/people/player.ts';
import { WORLD_IMPORT } from '../../../src/core/protocol/world-import.ts';
import type { Snapshot } from '../../../src/core/snapshot/snapshot.ts';
import type { Entity, InventoryID } from '../../../src/core/state/records.ts';
import { type AdminParts, writeAsAdmin } from '../admin/parts.ts';
import { type PlayerActor, playerOf, type ServerActor, withoutRequest } from '../kernel/actor.ts';
import { seemsIncomplete } from './completeness.ts';
import { Origins } from './reconciling/origins.ts';
import { Report } from './report.ts';

const DEFINITIONS: Entity[] = ['faction', 'class', 'itemType', 'storage', 'place'];
/** Few enough that nobody's move waits long for one write. */
const WRITE_SIZE = 1000;

export interface RunOptions {
  /** Plans every write, and commits none. */
  isDryRun?: boolean;
  /** The game's version replaces what has been changed here. */
  overwrite?: boolean;
  /** About how many records one write has. */
  writeSize?: number;
}

/** One import under way. */
export class Run {
  readonly parts: AdminParts;
  readonly snapshot: Snapshot;
  readonly admin: Player | undefined;
  readonly isDryRun: boolean;
  readonly overwrite: boolean;
  readonly writeSize: number;
  /** Nothing is removed for being absent from the snapshot, but from the inventories that it lists. */
  readonly isPartial: boolean;
  /** Nor from those. */
  readonly removesNothing: boolean;
  readonly report = new Report();
  readonly origins: Origins;
  readonly #actor: PlayerActor | ServerActor;

  constructor(parts: AdminParts, actor: PlayerActor | ServerActor, snapshot: Snapshot, options: RunOptions) {
    this.parts = parts;
    this.snapshot = snapshot;
    this.admin = playerOf(actor);
    this.isDryRun = options.isDryRun === true;
    this.overwrite = options.overwrite === true;
    this.writeSize = options.writeSize ?? WRITE_SIZE;
    this.origins = new Origins(parts.model, snapshot.source);
    this.#actor = withoutRequest(actor);
    this.removesNothing = !this.overwrite && seemsIncomplete(snapshot, this.origins, this.report);
    this.isPartial = snapshot.isPartial === true || this.removesNothing;
  }

  /** One ledger entry, if `work` changes anything. */
  write<Result>(needs: InventoryID[], work: () => Result): Promise<Result> {
    const { kernel, model } = this.parts;
    if (this.isDryRun) return kernel.read(needs, () => model.rehearse(kernel.createTrial(), work).result);
    const noted = () => {
      const result = work();
      this.#addNote();
      return result;
    };
    const actor = this.#actor;
    if (actor.kind === 'player') return writeAsAdmin(this.parts, actor, WORLD_IMPORT, needs, noted);
    return kernel.write(actor, WORLD_IMPORT, needs, noted);
  }

  #addNote(): void {
    const { draft } = this.parts.model;
    const { changes } = draft;
    if (changes.length === 0) return;
    const count = (wanted: Entity) => changes.filter(({ entity }) => entity === wanted).length;
    const note = noteText.importedFromGame({
      source: this.snapshot.source,
      definitions: DEFINITIONS.reduce((sum, entity) => sum + count(entity), 0),
      // A player who is only given a character to play is no news.
      accounts: count('character') > 0 ? 0 : count('player'),
      characters: count('character'),
      storage: count('container') + count('stash'),
      items: count('item'),
    });
    draft.addToMemo(withEnglish({ note }));
  }
}
