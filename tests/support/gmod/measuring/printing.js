import { REALMS } from '../boot.js';
import { COUNTED } from './compare.js';

const HEADINGS = [
  'Schema',
  'To',
  'Boot',
  'Factions',
  'Classes',
  'Items',
  'Commands',
  'Files with new errors (clean)',
  'Clean files that lack a name',
  'Clean files never run',
];

const row = (cells) => `| ${cells.join(' | ')} |`;
const outcome = (aborts) => (aborts.length > 0 ? 'Aborts' : 'Boots');
const describeFault = ({ file, line, message }) => `${file}:${line}: ${message.trim()}`;

export const TABLE_HEAD = `${row(HEADINGS)}\n|${'---|'.repeat(HEADINGS.length)}`;

export function controlRow(label, control) {
  const failing = new Set(control.errors.map(({ file }) => file)).size;
  return row([label, 'Control', outcome(control.aborts), ...COUNTED.map((kind) => control[kind]), failing, '', '']);
}

/** A control that aborts gives nothing to compare with, so then the port's own counts are shown. */
export function portRow(label, port, control) {
  const hasControl = control.aborts.length === 0;
  const count = ({ found, wanted, registered }) => (hasControl ? `${found} of ${wanted}` : registered);
  return row([
    label,
    port.target,
    outcome(port.aborts),
    ...COUNTED.map((kind) => count(port[kind])),
    `${port.filesWithErrors.length} (${port.filesWithErrors.filter(({ isClean }) => isClean).length})`,
    `${port.cleanFilesThatLack.length} of ${port.cleanFiles}`,
    port.cleanFilesNeverRun.length,
  ]);
}

export function describeBoot(boot) {
  const lines = REALMS.flatMap((realm) => {
    const { loaded, errors, warnings, abort, registered, snippet } = boot[realm];
    const counts = [...COUNTED, 'bases', 'storage'].map((kind) => `${kind} ${registered[kind].length}`);
    return [
      `The ${realm} ${abort ? 'aborted' : 'booted'}: files ${loaded.length}, ${counts.join(', ')}`,
      ...errors.map((error) => `  ${error === abort ? 'Abort' : 'Error'}: ${describeFault(error)}`),
      ...warnings.map((warning) => `  Warning: ${describeFault(warning)}`),
      ...(snippet ? [`  Snippet: ${snippet.error ?? JSON.stringify(snippet.value)}`] : []),
    ];
  });
  return lines.join('\n');
}
