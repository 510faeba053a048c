import type { Group, GroupKind } from '../../../../src/core/factions/definition.ts';
import { modelChoices } from '../../../../src/core/factions/models.ts';
import { membershipOf, settingOf } from '../../../../src/core/factions/settings.ts';
import { argumentText } from '../../../../src/core/messages/english/arguments.ts';
import { noun } from '../../../../src/core/messages/english/nouns.ts';
import { refuse } from '../../../../src/core/messages/refusal.ts';
import { characterOf, type Player } from '../../../../src/core/people/player.ts';
import { joinClass, setWhitelisted, transferToFaction } from '../../factions/membership.ts';
import type { CommandDefinition } from '../definition.ts';
import { matchChoice } from '../lookup.ts';
import { ADMIN, builtIn, type CommandParts, groupArgument, nameOf, sender, TARGET } from './define.ts';

/** Lilia's own flags. Any other letter or digit can be given by name. */
const STANDARD_FLAGS = 'pternCzELPZXF';

type WithGroup = { target: Player } & Record<GroupKind, string>;

export function factionCommands({ model }: CommandParts): Record<string, CommandDefinition> {
  const groupOf = (kind: GroupKind, values: Record<GroupKind, string>) => model.groups[kind].get(values[kind]) as Group;
  const onPlayer = (kind: GroupKind) => [TARGET, groupArgument(model, kind)];

  function whitelisting(kind: GroupKind, isListed: boolean, alias?: string) {
    const desc = `${isListed ? 'Put a player on' : 'Take a player off'} a ${kind}’s whitelist.`;
    return builtIn<WithGroup>({ ...ADMIN, alias, desc, arguments: onPlayer(kind) }, (values, client) => {
      const group = groupOf(kind, values);
      const news = `${isListed ? 'now' : 'no longer'} whitelisted for ${group.name}.`;
      setWhitelisted(values.target, kind, group, isListed);
      if (values.target !== client) values.target.notify(`You are ${news}`);
      return `${nameOf(values.target, client)} is ${news}`;
    });
  }

  function flagging(
    desc: string,
    edit: (held: string[], named: string[]) => string[],
    more: Partial<CommandDefinition> = {},
  ) {
    return builtIn<{ target: Player; flags?: string }>(
      { ...ADMIN, desc, arguments: [TARGET], ...more },
      ({ target, flags = '' }, client) => {
        if (!/^[a-z\d]*$/i.test(flags)) refuse('badArgument', { name: 'flags', expected: argumentText.flags() });
        const character = characterOf(target);
        character.update({ flags: [...new Set(edit([...character.record.flags], [...flags]))].sort().join('') });
        return `${nameOf(target, client)} has the flags: ${character.record.flags || 'none'}.`;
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
      { ...ADMIN, alias: 'charsetfaction', desc: 'Move a player to another faction.', arguments: onPlayer('faction') },
      (values, client) => {
        const faction = groupOf('faction', values);
        const wasFull = faction.CheckFactionLimitReached(characterOf(values.target));
        transferToFaction(values.target, faction);
        if (values.target !== client) values.target.notify(`You have been transferred to ${faction.name}.`);
        return `${nameOf(values.target, client)} is now in ${faction.name}${wasFull ? ', which takes it over its limit' : ''}.`;
      },
    ),
    plywhitelist: whitelisting('faction', true, 'factionwhitelist'),
    plyunwhitelist: whitelisting('faction', false, 'factionunwhitelist'),
    classwhitelist: whitelisting('class', true),
    classunwhitelist: whitelisting('class', false),

    beclass: builtIn<WithGroup & { model?: string }>(
      {
        desc: 'Join a class of your faction.',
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
        return `You are now ${groupOf('class', values).name}.`;
      },
    ),
    setclass: builtIn<WithGroup>(
      { ...ADMIN, desc: 'Put a player in a class of their faction.', arguments: onPlayer('class') },
      (values, client) => {
        joinClass(values.target, groupOf('class', values), 'forced');
        return `${nameOf(values.target, client)} is now ${groupOf('class', values).name}.`;
      },
    ),

    flaggive: flagging('Give a player flags.', (held, named) => [...held, ...named], {
      alias: ['giveflag', 'chargiveflag'],
      arguments: withFlags,
    }),
    flagtake: flagging('Take flags from a player.', (held, named) => held.filter((flag) => !named.includes(flag)), {
      alias: 'takeflag',
      arguments: withFlags,
    }),
    flaggiveall: flagging('Give a player all the standard flags.', (held) => [...held, ...STANDARD_FLAGS]),
    flagtakeall: flagging('Take every flag from a player.', () => []),
    checkflags: flagging('Show a player’s flags.', (held) => held),
  };
}
