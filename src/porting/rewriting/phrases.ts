import { withoutRealm } from '../frameworks/dialect.ts';
import { languageCode, languageName } from '../frameworks/languages.ts';
import type { Call } from '../lua/ast.ts';
import { luaString } from '../lua/literals.ts';
import { calledName, dottedName, stringIn } from '../lua/walk.ts';
import { LIBRARIES } from '../mapping/libraries.ts';
import { stemOf } from '../reading/layout.ts';
import type { FileRewrite, Rule } from './file-rewrite.ts';
import { setCallee } from './names.ts';
import { setArguments } from './signatures.ts';

const GET_PHRASE = 'ax.localization:GetPhrase';
export const NAMES_A_PLAYER = /^(client|ply|player|target|activator|speaker|listener|(item|itemTable|self)\.player)$/;

export const portPhrases: Rule = (node, file) => {
  const { from, to, edits } = file;
  if (
    node.type === 'assign' &&
    dottedName(node.targets[0]) === 'LANGUAGE' &&
    to.id === 'parallax' &&
    file.file.role === 'language'
  ) {
    const code = languageCode(languageName(withoutRealm(stemOf(file.file.inner))));
    if (node.values[0]) edits.replace(node, `ax.localization:Register(${luaString(code)}, `, node.values[0], ')');
  }
  const isShownAsKey =
    to.id === 'parallax' && node.type === 'literal' && /^@\w+$/.test(stringIn(node) ?? '') && !file.handled.has(node);
  if (isShownAsKey && !Object.values(file.definition?.phraseKeys ?? {}).includes(stringIn(node) ?? ''))
    file.note('hand', node, 'Parallax shows "@key" as it is.', 'Write ax.localization:GetPhrase("key", ...).');
  if (node.type !== 'call') return;

  const name = calledName(node) ?? '';
  if (name === 'L' || name === GET_PHRASE) return portLookup(file, node);
  if (to.id === 'parallax' && /^[nN]otifyLocalized$/.test(node.method?.name ?? '')) notifyWithPhrase(file, node);

  const [first] = node.args;
  const language =
    LIBRARIES.find(from.id, name)?.spellings.helix?.name === 'ix.lang.AddTable' ? stringIn(first) : undefined;
  if (first && language)
    edits.replace(
      first,
      luaString(to.id === 'parallax' ? languageCode(languageName(language)) : languageName(language)),
    );
};

/** Parallax's notice takes the text, and then the type that Lilia's has after the key. */
function notifyWithPhrase(file: FileRewrite, call: Call): void {
  const type = file.from.id === 'lilia' ? call.args[1] : undefined;
  const phrase = call.args.filter((arg) => arg !== type).flatMap((arg) => [', ', arg]);
  setArguments(file, call, [[`${GET_PHRASE}(`, ...phrase.slice(1), ')'], ...(type ? [[type]] : [])]);
}

/** On a Helix or NutScript server, `L` takes the reader after the key. */
function portLookup(file: FileRewrite, call: Call): void {
  const { from, to } = file;
  const takesReader = ({ id }: typeof from) => id === 'helix' || id === 'nutscript';
  setCallee(file, call, to.id === 'parallax' ? GET_PHRASE : 'L');
  const isOnServer = stemOf(file.file.inner).startsWith('sv_');
  const hasReader = call.args.length > 1 && (isOnServer || NAMES_A_PLAYER.test(dottedName(call.args[1]) ?? ''));

  if (takesReader(from) && !takesReader(to) && hasReader) {
    setArguments(
      file,
      call,
      call.args.filter((_, index) => index !== 1).map((arg) => [arg]),
    );
    file.note(
      'changed',
      call,
      `${file.target} looks a phrase up in the server’s language, and not the reader’s.`,
      'Look it up on the client if that matters.',
    );
  } else if (!takesReader(from) && takesReader(to) && !stemOf(file.file.inner).startsWith('cl_')) {
    file.note(
      'hand',
      call,
      'On the server, L needs to know who reads the phrase.',
      'Write L(key, client, ...) wherever this runs there.',
    );
  }
}
