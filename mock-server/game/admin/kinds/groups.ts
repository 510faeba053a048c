import { type JsonObject, readKey } from '../../../../src/core/data/json.ts';
import type { Admission } from '../../../../src/core/factions/admission.ts';
import type { Group, GroupFields, GroupKind } from '../../../../src/core/factions/definition.ts';
import { commandsGrantedBy } from '../../../../src/core/factions/settings.ts';
import type { DeclaredRule } from '../../../../src/core/inventory/declared-rules.ts';
import { editText } from '../../../../src/core/messages/english/edits.ts';
import { listText } from '../../../../src/core/messages/english/lists.ts';
import { noun } from '../../../../src/core/messages/english/nouns.ts';
import { refuse } from '../../../../src/core/messages/refusal.ts';
import { withEnglish } from '../../../../src/core/messages/says.ts';
import type { Character } from '../../../../src/core/people/character.ts';
import { pocketShape } from '../../../../src/core/people/pocket-fields.ts';
import type { Definition, Row } from '../../../../src/core/protocol/admin.ts';
import type { InventoryID } from '../../../../src/core/state/records.ts';
import type { Model } from '../../../../src/core/world/model.ts';
import { summarise } from '../../characters/scoreboard.ts';
import { ENTRY_COMMANDS } from '../../commands/built-in/factions.ts';
import { storeGroup } from '../../factions/editing.ts';
import { classesOf, defaultClassOf, requireOwnFaction } from '../../factions/membership.ts';
import type { DefinitionKind, Edit } from '../kind.ts';
import { dataAndCode } from '../kind.ts';
import { refittingCharacters } from '../refitting-characters.ts';

export function groupRow(model: Model, kind: GroupKind, group: Group): Row {
  const faction = kind === 'class' ? model.groups.faction.get(group.faction) : undefined;
  const { uniqueID, name, logo, color } = summarise(group, faction);
  const note = kind === 'class' ? faction?.name : listText.faction({ isOpen: group.isDefault });
  return withEnglish({
    id: uniqueID,
    name,
    note,
    icon: logo,
    color,
    definedInCode: model.groups[kind].isCoded(uniqueID),
  });
}

function membersOf(model: Model, kind: GroupKind, uniqueID: string): Character[] {
  return model.tables.character
    .all()
    .flatMap((record) => (record[kind] === uniqueID ? (model.character(record.id) ?? []) : []));
}

const MOST_NAMED = 10;

/** A whitelist can name a group that was deleted, or that never was. */
function whitelistedFor({ tables }: Model, kind: GroupKind, uniqueID: string): string[] {
  const listed =
    kind === 'faction'
      ? tables.player.all().filter(({ whitelists }) => whitelists?.includes(uniqueID))
      : tables.character.all().filter(({ classWhitelists }) => classWhitelists.includes(uniqueID));
  return listed.map(({ name }) => name);
}

/** A stored group's fields, with those that code has assigned in their place and marked. One that it removed shows as empty. */
function withAssigned({ groups, tables }: Model, kind: GroupKind, id: string): Pick<Definition, 'fields' | 'coded'> {
  const stored = tables[kind].get(id)?.fields as JsonObject;
  const assigned = Object.keys(groups[kind].assigned.get(id) ?? {});
  if (assigned.length === 0) return { fields: stored };
  const inEffect = Object.fromEntries(assigned.map((field) => [field, groups[kind].get(id)?.[field]]));
  const { fields, coded } = dataAndCode({ ...stored, ...inEffect });
  const marked = assigned.map((field) => [field, readKey(fields, field) ?? '']);
  return { fields, coded: { ...Object.fromEntries(marked), ...coded } };
}

/** A class that moves to another faction loses its members. */
const SIZING_FIELDS = [...Object.keys(pocketShape), 'faction'];

export function groupKind(kind: GroupKind): DefinitionKind<GroupFields> {
  return {
    list: ({ model }, faction) =>
      model.groups[kind]
        .all()
        .filter((group) => !faction || group.faction === faction)
        .map((group) => groupRow(model, kind, group)),

    read({ model }, id) {
      const { uniqueID, ...group } = model.groups[kind].get(id) ?? {};
      if (uniqueID === undefined) return undefined;
      if (model.groups[kind].isCoded(id)) return { ...dataAndCode(group), definedInCode: true };
      return withAssigned(model, kind, id);
    },

    save(edit, fields) {
      // An import saves many groups, and should not go through every character for each.
      const mayResize = SIZING_FIELDS.some((field) => edit.old?.[field] !== fields[field]);
      if (mayResize && edit.old) refittingCharacters(edit.parts.model, edit.warn, () => store(edit, kind, fields));
      else store(edit, kind, fields);
    },

    async survey({ model, kernel: { store } }, id, fields) {
      const inventories: InventoryID[] = [];
      if (fields) return { inventories };
      for (const container of model.tables.container.all()) {
        if (admitsOnly((await store.readInventory(container.id))?.rules, kind, id)) inventories.push(container.id);
      }
      return { inventories };
    },

    remove(edit, heir) {
      const removeGroup = kind === 'faction' ? removeFaction : removeClass;
      refittingCharacters(edit.parts.model, edit.warn, () => removeGroup(edit, heir));
      const users = usersOf(edit, kind);
      if (users.length > 0) edit.warn(editText.stillRestricted({ names: users }));
    },
  };
}

function store(
  { parts: { model, commands }, id, old, warn }: Edit<GroupFields>,
  kind: GroupKind,
  fields: GroupFields,
): void {
  const granted = () => commandsGrantedBy(model.groups[kind].get(id)).map((name) => commands.get(name)?.realCommand);
  const had = granted();
  const formerFaction = model.groups[kind].get(id)?.faction;
  const group = storeGroup(model, kind, id, fields);
  const command = ENTRY_COMMANDS.find((name) => granted().includes(name) && !had.includes(name));
  if (command) warn(editText.grantsEntry({ command }));
  const names = old ? [] : whitelistedFor(model, kind, id);
  if (names.length > 0) warn(editText.alreadyWhitelisted({ names: names.slice(0, MOST_NAMED), count: names.length }));

  const strays = formerFaction === group.faction ? [] : membersOf(model, 'class', id);
  if (kind === 'faction' || strays.length === 0) return;
  for (const character of strays) character.update({ class: undefined });
  warn(editText.leaveClass({ characters: strays.length }));
}

function admitsOnly(rules: DeclaredRule[] = [], kind: GroupKind, uniqueID: string): boolean {
  return rules.some(
    (rule) => rule.kind === kind && (rule.kind === 'faction' ? rule.factions : rule.classes).includes(uniqueID),
  );
}

/** The containers, storage, bags and shops that are restricted to it. */
function usersOf({ parts: { model, storage }, id, survey }: Edit<GroupFields>, kind: GroupKind): string[] {
  const isLimited = ({ factions, classes }: Admission) => (kind === 'faction' ? factions : classes)?.includes(id);
  const shops = model.tables.shop
    .all()
    .filter(({ sells, buys, recipes }) => [...sells, ...buys, ...recipes].some(isLimited));
  const users = [
    ...[...survey.inventories, ...shops.map((shop) => shop.id)].flatMap(
      (invID) => model.tables.container.get(invID) ?? [],
    ),
    ...storage.entries().flatMap(([, definition]) => (admitsOnly(definition.rules, kind, id) ? definition : [])),
    ...model.catalogue
      .all()
      .filter((type) => admitsOnly(type.invRules, kind, id) || type.declaredActions?.some(isLimited)),
  ];
  return [...new Set(users.map(({ name }) => name))];
}

function removeFaction({ parts: { model }, id, warn }: Edit<GroupFields>, heirID: string | undefined): void {
  const classes = classesOf(model, model.groups.faction.get(id));
  if (model.groups.faction.all().length === 1) refuse('lastOne', { what: noun.faction() });
  if (classes.some(({ uniqueID }) => model.groups.class.isCoded(uniqueID))) refuse('definedInCode');
  for (const { uniqueID } of classes) model.delete('class', uniqueID);
  model.delete('faction', id);
  if (classes.length > 0) warn(editText.classesGoToo({ names: classes.map(({ name }) => name) }));

  const members = membersOf(model, 'faction', id);
  if (members.length === 0) return;
  const characters = members.length;
  const heir = model.groups.faction.get(heirID) ?? refuse('needsHeir', { what: editText.members({ characters }) });
  for (const character of members)
    character.update({ faction: heir.uniqueID, class: defaultClassOf(model, heir)?.uniqueID });
  warn(editText.moveToFaction({ characters, heir: heir.name }));
  const hasSeveral = ({ record }: Character) =>
    model.tables.character.group(record.playerID).filter(({ faction }) => faction === heir.uniqueID).length > 1;
  if (heir.oneCharOnly && members.some(hasSeveral)) warn(editText.severalInHeir({ heir: heir.name }));
}

function removeClass({ parts: { model }, id, warn }: Edit<GroupFields>, heirID: string | undefined): void {
  model.delete('class', id);
  const heir = model.groups.class.get(heirID);
  const members = membersOf(model, 'class', id);
  for (const character of members) {
    if (heir) requireOwnFaction(character, heir);
    character.update({ class: heir?.uniqueID });
  }
  const characters = members.length;
  if (characters > 0)
    warn(heir ? editText.moveToClass({ characters, heir: heir.name }) : editText.loseClass({ characters }));
}
