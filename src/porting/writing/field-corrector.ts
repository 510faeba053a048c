import { type Json, jsonEqual } from '../../core/data/json.ts';
import { nativeName, SUBJECTS } from '../frameworks/dialect.ts';
import type { Assignment, Statement } from '../lua/ast.ts';
import { Edits } from '../lua/edits.ts';
import { luaString, luaTable } from '../lua/literals.ts';
import type { LuaFile } from '../lua/parse.ts';
import { dottedName, keyName, walk } from '../lua/walk.ts';
import type { Imported } from '../reading/import.ts';
import { Phrasebook } from '../reading/phrases.ts';
import { type Definition, type FiledKind, isLive, keyOf } from '../schema.ts';
import { type Adapted, adapt } from './adapting.ts';
import { CodedItems, listedItem } from './coded-items.ts';
import { FieldWriter, inFieldOrder } from './definition-lua.ts';
import type { Placed, Port } from './port.ts';

type Patch = [field: string, value: Json | undefined];

/**
 * Makes each exported definition come out as it should, by reading the export as the target would and setting
 * whatever differs. That covers defaults, what bases give, phrase keys and the console's edits in one way.
 */
export class FieldCorrector {
  /** Statements for definitions that code registers, to run after it. */
  readonly lateEdits: string[] = [];
  readonly codedItems: CodedItems;
  readonly #port: Port;
  readonly #writer: FieldWriter;
  readonly #actual: Map<string, Definition>;
  readonly #files: Map<string, LuaFile | undefined>;
  readonly #sources: Map<string, LuaFile | undefined>;
  readonly #phrasebook: Phrasebook;

  constructor(port: Port, { schema, gamemode }: Imported, language: string | undefined) {
    this.#port = port;
    this.#writer = new FieldWriter(port);
    this.codedItems = new CodedItems(port, this.#writer);
    // A new class has no faction yet, and so counts as skipped. The one that stands has the last word.
    const ordered = schema.definitions.toSorted((a, b) => Number(isLive(a)) - Number(isLive(b)));
    this.#actual = new Map(ordered.map((definition) => [keyOf(definition), definition]));
    this.#files = new Map(gamemode?.files.map(({ path, lua }) => [path, lua]));
    this.#sources = new Map(port.imported?.gamemode?.files.map(({ path, lua }) => [path, lua]));
    this.#phrasebook = new Phrasebook(schema.phrases, language);
  }

  correctAll(): void {
    const placed = [...this.#port.placed.values()];
    // Factions last, when it is known which of them are named.
    for (const kind of ['item', 'class', 'faction']) {
      for (const one of placed) if (one.definition.kind === kind) this.#correct(one);
    }
  }

  #correct(placed: Placed): void {
    const { definition, entry, path, gameID } = placed;
    const kind = definition.kind as FiledKind;
    const actual = this.#actual.get(keyOf(definition));
    const adapted = adapt(this.#port, definition);
    for (const { field, verdict, reason, advice } of adapted.notes)
      entry.note(verdict, this.#lineOf(definition, field), reason, advice);
    if (gameID !== (definition.gameID ?? definition.uniqueID) && (definition.source || gameID !== definition.uniqueID))
      entry.note(
        'changed',
        undefined,
        `Its id in the game is now "${gameID}", since the id of an item holds its folder in Parallax.`,
        'Calls that take an item’s id are rewritten. Change it wherever else it is stored.',
      );

    const lua = path === undefined ? undefined : this.#files.get(path);
    this.codedItems.keep(placed, adapted.fields, actual !== undefined);
    if (!actual) {
      entry.note(
        'hand',
        definition.source?.line,
        `"${definition.uniqueID}" does not come out of the ported code as it went in.`,
        'Give it a file of its own.',
      );
      return;
    }
    const patches = this.#patchesFor(placed, adapted, actual);
    if (lua && path && (kind !== 'item' || actual.hasOwnFile))
      this.#port.output.files.set(path, this.#patched(lua, placed, patches, actual));
    else if (patches.length > 0) this.lateEdits.push(this.#lateEdit(placed, patches, adapted));
  }

  #patchesFor({ definition, path }: Placed, { fields, phraseKeys }: Adapted, actual: Definition): Patch[] {
    const { to, isSameFramework } = this.#port;
    const isAsImported = isSameFramework && definition.source !== undefined && !definition.edited?.includes('base');
    const candidates = isAsImported
      ? (definition.edited ?? [])
      : [...Object.keys(fields), ...(definition.edited ?? [])];
    const isNew = path !== undefined && !definition.hasOwnFile;
    // What is left out of `isDefault` means the opposite in half of the frameworks.
    const alwaysWritten = isAsImported ? [] : ['isDefault', 'logo', ...(isNew ? ['name', 'desc'] : [])];

    return inFieldOrder([...new Set(candidates)]).flatMap((field): Patch[] => {
      const [value, key] = [fields[field] ?? undefined, actual.phraseKeys[field]];
      const keyWorks =
        key === undefined ||
        isAsImported ||
        (to.phraseMark !== undefined && key.startsWith('@') === (to.phraseMark === '@'));
      const current = field === 'items' && Array.isArray(value) ? undefined : actual.fields[field];
      if (field === 'base' || (jsonEqual(value, current) && keyWorks && !alwaysWritten.includes(field))) return [];
      const wantedKey = phraseKeys[field]?.replace(/^@/, '');
      const isTranslated =
        wantedKey !== undefined &&
        to.phraseMark !== undefined &&
        this.#phrasebook.find(wantedKey) === value &&
        value !== '';
      return [[field, isTranslated ? to.phraseMark + wantedKey : value]];
    });
  }

  #patched(lua: LuaFile, { definition }: Placed, patches: Patch[], actual: Definition): string {
    const kind = definition.kind as FiledKind;
    const edits = new Edits(lua);
    const { assignments, mentionCounts } = fieldsIn(lua, SUBJECTS[kind]);
    const [added, appended] = [[] as string[], [] as string[]];

    for (const [field, value] of patches) {
      const native = nativeName(this.#port.to, kind, field);
      const [statement, count] = [assignments.get(native), mentionCounts.get(native)];
      if (statement && value === undefined) edits.remove(statement);
      else if (statement && count === 1)
        edits.replace(statement.values[0] ?? statement, this.#writer.value(kind, field, value));
      else if (value !== undefined) (count ? appended : added).push(this.#writer.line(kind, field, value));
    }
    const needsGlobal = this.#writer.referenced.has(keyOf(definition)) || (kind !== 'item' && !definition.hasOwnFile);
    if (needsGlobal && !actual.indexGlobal)
      appended.push('', `${this.#writer.indexGlobal(kind, definition.uniqueID)} = ${SUBJECTS[kind]}.index`);

    const header = endOfHeader(lua, [...assignments.values()]);
    if (added.length > 0)
      edits.insert(header ?? 0, header === undefined ? `${added.join('\n')}\n` : `\n${added.join('\n')}`);
    const last = lua.body.at(-1);
    if (last?.type === 'return' && appended.length > 0) edits.insert(last.start, `${appended.join('\n')}\n`);
    else edits.append(appended);
    return edits.render();
  }

  #lateEdit({ definition, gameID }: Placed, patches: Patch[], { fields }: Adapted): string {
    const { namespace } = this.#port.to;
    const kind = definition.kind as FiledKind;
    if (kind !== 'item') {
      // Only Lilia registers these in code, and registering one again keeps what is not given.
      const all = Object.entries(fields).map(
        ([field, value]) => `[${luaString(field)}] = ${this.#writer.value(kind, field, value)}`,
      );
      return `${namespace}.${kind}.register(${luaString(gameID)}, ${luaTable(all)})`;
    }
    const lines = patches.map(([field, value]) => `\t${this.#writer.line(kind, field, value)}`);
    // A hook registers such an item after every plugin has loaded, and hooks run in no set order.
    const [opening, closing] = definition.isLate ? ['timer.Simple(0, function()', 'end)'] : ['do', 'end'];
    return [opening, `\tlocal ITEM = ${listedItem(this.#port, gameID)} or {}`, ...lines, closing].join('\n');
  }

  #lineOf({ source, kind, hasOwnFile }: Definition, field: string): number | undefined {
    const { from } = this.#port;
    const lua = source && hasOwnFile ? this.#sources.get(source.file) : undefined;
    const statement =
      lua &&
      from &&
      fieldsIn(lua, SUBJECTS[kind as FiledKind]).assignments.get(nativeName(from, kind as FiledKind, field));
    return statement ? lua.lineAt(statement.start) : source?.line;
  }
}

/** The last top-level assignment of each field, and how often the field is named outside functions. */
function fieldsIn({ body }: LuaFile, subject: string) {
  const assignments = new Map<string, Assignment>();
  const mentionCounts = new Map<string, number>();
  walk(body, (node, parent) => {
    const [target] = node.type === 'assign' && node.targets.length === 1 ? node.targets : [];
    if (!parent && target?.type === 'member' && dottedName(target.object) === subject)
      assignments.set(target.key.name, node as Assignment);
    if ((node.type === 'member' || node.type === 'index') && dottedName(node.object) === subject) {
      const key = keyName(node) ?? '';
      mentionCounts.set(key, (mentionCounts.get(key) ?? 0) + 1);
    }
    return node.type !== 'function';
  });
  return { assignments, mentionCounts };
}

/** The end of the line that the file's first run of fields ends on. */
function endOfHeader({ body, text }: LuaFile, assignments: Statement[]): number | undefined {
  const fields = new Set(assignments.filter((statement) => !(statement as Assignment).isDeclaration));
  const first = body.findIndex((statement) => fields.has(statement));
  if (first < 0) return undefined;
  const after = body.findIndex((statement, index) => index > first && !fields.has(statement));
  const { end } = body.at(after < 0 ? -1 : after - 1) as Statement;
  const restOfLine = /^[ \t]*;?[ \t]*((--|\/\/)(?!\[=*\[)[^\r\n]*)?(?=\r?\n|$)/.exec(text.slice(end, end + 500));
  return end + (restOfLine?.[0].length ?? 0);
}
