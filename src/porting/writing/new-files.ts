import { SUBJECTS } from '../frameworks/dialect.ts';
import { LINE_BREAK } from '../lua/lines.ts';
import { luaMember } from '../lua/literals.ts';
import { parseLua } from '../lua/parse.ts';
import { attempt } from '../reading/gamemode.ts';
import { locate } from '../reading/layout.ts';
import type { Chapter, Entry } from '../report/report.ts';
import { FileRewrite } from '../rewriting/file-rewrite.ts';
import { rewrite } from '../rewriting/rewrite.ts';
import { type FiledKind, type Kept, keyOf } from '../schema.ts';
import { actionForOnUse } from './actions-lua.ts';
import type { Placer } from './placement.ts';
import type { DefinitionToExport, Placed, Port } from './port.ts';

const CHAPTER_OF_KIND: Record<FiledKind, Chapter> = { faction: 'factions', class: 'classes', item: 'items' };

/** Gives a definition that has no file of its own one, with its code. Its fields are filled in afterwards. */
export function startFile(port: Port, placer: Placer, definition: DefinitionToExport): Placed {
  const { path, gameID, idLines } = placer.place(definition, undefined);
  const entry = port.report(CHAPTER_OF_KIND[definition.kind as FiledKind], definition.source?.file, path);
  const placed = { definition, entry, gameID, path };
  port.placed.set(keyOf(definition), placed);
  port.output.files.set(path, idLines.map((line) => `${line}\n`).join(''));
  if (definition.hasServerCode)
    entry.note(
      'hand',
      undefined,
      'A plugin of this server gives it code, which is not Lua.',
      'Write that code again for the game.',
    );
  return placed;
}

export function addKeptCode(port: Port, { definition, entry, path = '' }: Placed): void {
  const code = definition.kept.filter(({ kind, field }) => kind !== 'field' && !definition.edited?.includes(field));
  if (code.length === 0) return;
  const text = rewrittenCode(port, definition, entry, code);
  if (text !== undefined) port.output.files.set(path, `${port.output.files.get(path)}\n${text}`);
  for (const { line, field } of code) {
    if (text === undefined)
      entry.note(
        'hand',
        line,
        `Its ${field} is code for another game, and is not ported.`,
        'Write it again as an action or a hook.',
      );
    else entry.note('changed', line, 'Its code is moved to a file of its own.', 'Bring along any local that it uses.');
  }
}

/** Puts the code together as a file of the source framework's, and ports that. */
function rewrittenCode(port: Port, definition: DefinitionToExport, entry: Entry, code: Kept[]): string | undefined {
  const { from, to } = port;
  if (!from) return undefined;
  const subject = SUBJECTS[definition.kind as FiledKind];
  const statements = code.map(({ field, code: written }) => {
    const declared = /^function\s+[\w.]+(?=[.:]\w+\s*\()/;
    return declared.test(written)
      ? written.replace(declared, `function ${subject}`)
      : `${field.split('.').reduce(luaMember, subject)} = ${written}`;
  });
  const sourceLines = code.flatMap(({ line }, index) => [
    ...(statements[index] ?? '').split(LINE_BREAK).map((_, offset) => line + offset),
    line,
  ]);
  const text = `${statements.join('\n\n')}\n`;
  const parsed = attempt('', text, [], () => parseLua('', text));
  if (!parsed || from === to) return parsed && text;

  const lua = { ...parsed, lineAt: (offset: number) => sourceLines[parsed.lineAt(offset) - 1] ?? 0 };
  const rewriting = new FileRewrite(
    port,
    from,
    { ...locate(from, `${from.folders.schema}/code.lua`), path: '', text, lua },
    entry,
    definition,
  );
  rewrite(rewriting);
  if (from.id === 'clockwork') rewriting.edits.append(actionForOnUse(to, definition, entry));
  return rewriting.edits.render();
}
