import type { Definition, DefinitionKind, Schema } from '../schema.ts';
import { distinctCommands } from '../schema.ts';
import { iconOf } from '../world/icons.ts';

const IMPORT_FORMAT = 1;

/** What `quartermaster import --json` prints. Programs rely on it, so it may only gain fields. */
export function schemaAsJson({ framework, name, definitions, bases, commands, phrases, problems }: Schema) {
  const listOf = (kind: DefinitionKind) =>
    definitions.filter((definition) => definition.kind === kind).map(definitionAsJson);
  const languages = new Map<string, [string, string][]>();
  for (const { language, key, text } of phrases) {
    if (!languages.has(language)) languages.set(language, []);
    languages.get(language)?.push([key, text]);
  }

  return {
    format: IMPORT_FORMAT,
    framework,
    name,
    factions: listOf('faction'),
    classes: listOf('class'),
    items: listOf('item'),
    bases: bases.map(definitionAsJson),
    storage: listOf('storage'),
    shops: listOf('shop'),
    commands: distinctCommands(commands).map(({ offset: _offset, ...command }) => command),
    languages: Object.fromEntries(
      Array.from(languages, ([language, entries]) => [language, Object.fromEntries(entries)]),
    ),
    problems,
  };
}

function definitionAsJson(definition: Definition) {
  const { kind, uniqueID, gameID, fields, source, phraseKeys, kept, skipped, behaviour = {} } = definition;
  const icon = kind === 'item' ? { icon: iconOf(definition) } : {};
  const read = Object.keys(behaviour).length > 0 && { behaviour };
  return { uniqueID, ...read, ...fields, ...icon, gameID, skipped, source, phraseKeys, kept };
}
