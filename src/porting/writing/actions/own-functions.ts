import type { Dialect } from '../../frameworks/dialect.ts';
import type { Placed, Port } from '../port.ts';

const OWN_COPY = [
  "-- Otherwise this table is its base's, and a change to it reaches every item of that base.",
  'ITEM.functions = table.Copy(ITEM.functions)',
];

function sharesFunctions(dialect: Dialect | undefined): boolean {
  return dialect?.id === 'nutscript' || dialect?.id === 'lilia';
}

function hasBase(path: string): boolean {
  return /(^|\/)items\/[^/]+\/[^/]+$/.test(path);
}

/** In NutScript and Lilia one item's action, and its guard, would take the place of its siblings'. */
export function keepFunctionsApart({ from, to, output }: Port, { definition, path }: Placed): void {
  if (definition.kind !== 'item' || !path || !hasBase(path) || !sharesFunctions(to) || sharesFunctions(from)) return;
  const text = output.files.get(path) ?? '';
  if (text.includes('ITEM.functions')) output.files.set(path, `${OWN_COPY.join('\n')}\n${text}`);
}

/** Code that was written for a shared table keeps it, and only what is added after it stays with the item. */
export function linesBeforeAdding({ from, to, output }: Port, path: string): string[] {
  const isApart = output.files.get(path)?.includes(OWN_COPY.join('\n'));
  return hasBase(path) && sharesFunctions(to) && sharesFunctions(from) && !isApart ? OWN_COPY : [];
}
