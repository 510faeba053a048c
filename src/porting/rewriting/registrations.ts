import { idField, SUBJECTS } from '../frameworks/dialect.ts';
import type { Assignment, Call, Statement } from '../lua/ast.ts';
import { calledName, dottedName, keyName } from '../lua/walk.ts';
import { RESHAPED_FIELDS } from '../reading/clockwork-fields.ts';
import type { FiledKind } from '../schema.ts';
import type { FileRewrite, Rule } from './file-rewrite.ts';

const LOADER_FIELDS = ['uniqueID', 'formerID', 'baseItem', 'isBaseItem'];
const REGISTERS_A_TABLE =
  /^(lia\.(faction\.register|class\.register|item\.registerItem|inventory\.register(Storage|Trunk))|ix\.container\.Register|ax\.container:Register)$/;
const STORAGE_TABLE = /^(STORAGE_DEFINITIONS|cwStorage\.containerList)$/;

/** Statements that say what a definition is called or based on, or that register one in a way that the target lacks. */
export const portRegistrations: Rule = (node, file) => {
  const call = node.type === 'invoke' ? node.call : (node.type === 'assign' || node.type === 'local') && node.values[0];
  const name = call && call.type === 'call' ? (calledName(call) ?? '') : '';
  const [target] = node.type === 'assign' ? node.targets : [];
  const isStorage = target?.type === 'index' && STORAGE_TABLE.test(dottedName(target.object) ?? '');

  if (REGISTERS_A_TABLE.test(name) || isStorage)
    return setAside(file, node as Statement, isStorage ? (node as Assignment).values[0]?.start : (call as Call).start);
  if (node.type === 'invoke' && /\.item\.[rR]egister$/.test(name) && file.to.id === 'parallax')
    file.edits.replace(node, 'ITEM = ', node);
  if (!file.definition) return true;
  if (file.from.id === 'clockwork' && call && call.type === 'call')
    return portClockworkCall(file, node as Statement, call, name);
  return node.type === 'assign' && target ? dropLoaderField(file, node) : true;
};

function setAside(file: FileRewrite, statement: Statement, offset: number | undefined): boolean {
  const isRead = file.port.isRegisteredAt(file.file.path, offset);
  if (!isRead) {
    file.note(
      'hand',
      statement,
      'What this registers cannot be known without running the game, so it is not ported.',
      `Define it in ${file.target}’s own way.`,
    );
    return true;
  }
  file.edits.commentOut(statement);
  file.topics.add('inventory');
  file.note(
    'changed',
    statement,
    `This is written anew in ${file.target}’s own way, and is commented out here.`,
    'Find it among the new files in this report.',
  );
  return false;
}

/** The loader makes the table and registers it. */
function portClockworkCall(file: FileRewrite, statement: Statement, call: Call, name: string): boolean {
  const subject = SUBJECTS[file.definition?.kind as FiledKind];
  if (/^Clockwork\.(item|faction|class):New$/.test(name)) {
    const variable =
      statement.type === 'local' ? statement.names[0]?.name : dottedName((statement as Assignment).targets?.[0]);
    if (variable === subject || variable === undefined) file.edits.remove(statement);
    else file.edits.replace(call, subject);
    return false;
  }
  if (
    name !== 'Clockwork.item:Register' &&
    !(call.method?.name === 'Register' && call.args.length === 0 && name !== 'COMMAND:Register')
  )
    return true;
  if (statement.type === 'invoke') file.edits.remove(statement);
  else file.edits.replace(call, `${subject}.index`);
  return false;
}

function dropLoaderField(file: FileRewrite, statement: Assignment): boolean {
  const { from, definition, parents, edits } = file;
  const [target] = statement.targets;
  const kind = definition?.kind as FiledKind;
  if (
    target?.type !== 'member' ||
    dottedName(target.object) !== SUBJECTS[kind] ||
    parents.get(statement) ||
    statement.targets.length > 1
  )
    return true;

  const key = keyName(target) ?? '';
  const reshaped: string[] = from.id === 'clockwork' ? RESHAPED_FIELDS[kind] : [];
  const isUnknown = definition?.kept.some(({ field, kind: why }) => field === key && why === 'unknown');
  if (![...LOADER_FIELDS, 'base', idField(from, kind), ...reshaped].includes(key) || isUnknown) return true;
  edits.remove(statement);
  return false;
}
