import type { Group, GroupKind } from '../../../../src/core/factions/definition.ts';
import { modelChoices } from '../../../../src/core/factions/models.ts';
import { membershipOf, settingOf } from '../../../../src/core/factions/settings.ts';
import { argumentText } from '../../../../src/core/messages/english/arguments.ts';
import { commandDesc } from '../../../../src/core/messages/english/command-descs.ts';
import { commandText } from '../../../../src/core/messages/english/commands.ts';
import { common } from '../../../../src/core/messages/english/common.ts';
import { noticeText } from '../../../../src/core/messages/english/notices.ts';
import { noun } from '../../../../src/core/messages/english/nouns.ts';
import type { Message } from '../../../../src/core/messages/message.ts';
import { refuse } from '../../../../src/core/messages/refusal.ts';
import { characterOf, type Player } from '../../../../src/core/people/player.ts';
import { withinOwnPower } from '../../factions/granting.ts';
import { joinClass, membersUnderWhitelist, setWhitelisted, transferToFaction } from '../../factions/membership.ts';
import type { CommandDefinition } from '../definition.ts';
import { matchChoice } from '../lookup.ts';
import { ADMIN, builtIn, type CommandParts, groupArgument, nameOf, sender, TARGET } from './define.ts';

/** Lilia's own flags. Any other letter or digit can be given by name. */
const STANDARD_FLAGS = 'pternCzELPZXF';

/** Whoever has one of these can use it on themselves. */
export const ENTRY_COMMANDS = ['plytransfer', 'plywhitelist', 'setclass', 'classwhitelist'];

type WithGroup = { target: Player } & Record<GroupKind, string>;

/** A whitelist only guards the way in. Characters that are not being played go unnamed, since the asker may not know them. */
function describeStaying(target: Player, client: Player | undefined, kind: GroupKind, group: Group): Message[] {
  const members = membersUnderWhitelist(target, kind, group);
  const isActiveIn = members.some(({ id }) => id === target.record.characterID);
  const count = members.length - Number(isActiveIn);
  const active = { name: nameOf(target, client), group: group.name, player: target.id };
  return [
    isActiveIn && commandText[kind === 'faction' ? 'staysInFaction' : 'staysInClass'](active),
    count > 0 && commandText.othersStayInFaction({ count, group: group.name }),
  ].filter((sentence) => sentence !== false);
}

export function factionCommands({ model, commands }: CommandParts): Record<string, CommandDefinition> {
  const groupOf = (kind: GroupKind, values: Record<GroupKind, string>) => model.groups[kind].get(values[kind]) as Group;
  const onPlayer = (kind: GroupKind) => [TARGET, groupArgument(model, kind)];

  const letIn = (client: Player | undefined, work: () => void) =>
    client ? withinOwnPower(commands, client, work) : work();

  function whitelisting(desc: Message, kind: GroupKind, isListed: boolean, alias?: string) {
    const news = isListed ? 'whitelisted' : 'unwhitelisted';
    return builtIn<WithGroup>({ ...ADMIN, alias, desc, arguments: onPlayer(kind) }, (values, client) => {
      const group = groupOf(kind, values);
      letIn(client, () => setWhitelisted(values.target, kind, group, isListed));
      if (values.target !== client) values.target.notify(noticeText[news]({ group: group.name }));
      const reply = commandText[news]({ name: nameOf(values.target, client), group: group.name });
      const staying = isListed ? [] : describeStaying(values.target, client, kind, group);
      return staying.length > 0 ? common.sentences({ sentences: [reply, ...staying] }) : reply;
    });
  }

  function flagging(
    desc: Message,
    edit: (held: string[], named: string[]) => string[],
    more: Pick<CommandDefinition, 'alias' | 'arguments'> = {},
  ) {
    return builtIn<{ target: Player; flags?: string }>(
      { ...ADMIN, desc, arguments: [TARGET], ...more },
      ({ target, flags = '' }, client) => {
        if (!/^[a-z\d]*$/i.test(flags)) refuse('badArgument', { name: 'flags', expected: argumentText.flags() });
        const character = characterOf(target);
        character.update({ flags: [...new Set(edit([...character.record.flags], [...flags]))].sort().join('') });
        return commandText.flags({ name: nameOf(target, client), flags: character.record.flags });
      },
    );
  }
  const withFlags = [TARGET, { name: 'flags' }];
  const ownClasses = groupArgument(
    model,
    'class',
    (group, client) => group.faction === client?.getChar()?.record.faction,
  );

  return {
    plytransfer: builtIn<WithGroup>(
      { ...ADMIN, alias: 'charsetfaction', desc: commandDesc.plytransfer(), arguments: onPlayer('faction') },
      (values, client) => {
        const faction = groupOf('faction', values);
        const wasFull = faction.CheckFactionLimitReached(characterOf(values.target));
        letIn(client, () => transferToFaction(values.target, faction));
        if (values.target !== client) values.target.notify(noticeText.transferred({ group: faction.name }));
        return commandText.transferred({ name: nameOf(values.target, client), group: faction.name, wasFull });
      },
    ),
    plywhitelist: whitelisting(commandDesc.plywhitelist(), 'faction', true, 'factionwhitelist'),
    plyunwhitelist: whitelisting(commandDesc.plyunwhitelist(), 'faction', false, 'factionunwhitelist'),
    classwhitelist: whitelisting(commandDesc.classwhitelist(), 'class', true),
    classunwhitelist: whitelisting(commandDesc.classunwhitelist(), 'class', false),

    beclass: builtIn<WithGroup & { model?: string }>(
      {
        desc: commandDesc.beclass(),
        arguments: [
          { ...ownClasses, rest: false },
          { name: 'model', optional: true },
        ],
      },
      (values, client) => {
        const character = characterOf(sender(client));
        if (!character.isAlive) refuse('dead');
        joinClass(sender(client), groupOf('class', values), 'chosen');
        const models = modelChoices(settingOf(membershipOf(character), 'models'));
        const choices = models.map((model) => ({ model, value: model.path, label: model.label ?? model.path }));
        if (values.model !== undefined)
          character.update({ model: matchChoice(choices, values.model, noun.model()).model });
        return commandText.joinedClass({ group: groupOf('class', values).name });
      },
    ),
    setclass: builtIn<WithGroup>(
      { ...ADMIN, desc: commandDesc.setclass(), arguments: onPlayer('class') },
      (values, client) => {
        letIn(client, () => joinClass(values.target, groupOf('class', values), 'forced'));
        return commandText.classSet({ name: nameOf(values.target, client), group: groupOf('class', values).name });
      },
    ),

    flaggive: flagging(commandDesc.flaggive(), (held, named) => [...held, ...named], {
      alias: ['giveflag', 'chargiveflag'],
      arguments: withFlags,
    }),
    flagtake: flagging(commandDesc.flagtake(), (held, named) => held.filter((flag) => !named.includes(flag)), {
      alias: 'takeflag',
      arguments: withFlags,
    }),
    flaggiveall: flagging(commandDesc.flaggiveall(), (held) => [...held, ...STANDARD_FLAGS]),
    flagtakeall: flagging(commandDesc.flagtakeall(), () => []),
    checkflags: flagging(commandDesc.checkflags(), (held) => held),
  };
}
