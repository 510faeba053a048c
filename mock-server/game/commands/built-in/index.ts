import { moveToPlace } from '../../../../src/core/actions/travel.ts';
import { refuse } from '../../../../src/core/messages/refusal.ts';
import { characterOf, type Player } from '../../../../src/core/people/player.ts';
import { requirePrivilege } from '../../../../src/core/people/privileges.ts';
import type { ScreenRequest } from '../../../../src/core/protocol/characters.ts';
import { spawn } from '../../characters/spawning.ts';
import type { Command, CommandDefinition } from '../definition.ts';
import { requestScreen } from '../screens.ts';
import { ADMIN, builtIn, type CommandParts, nameOf, sender, TARGET } from './define.ts';
import { factionCommands } from './factions.ts';
import { itemCommands } from './items.ts';
import { MONEY_PILE_ID, moneyCommands, moneyPile } from './money.ts';
import { storageCommands } from './storage.ts';

export function addBuiltInCommands(parts: CommandParts): void {
  parts.model.catalogue.register(MONEY_PILE_ID, moneyPile());
  const groups = [generalCommands, itemCommands, moneyCommands, factionCommands, storageCommands];
  for (const [name, definition] of groups.flatMap((group) => Object.entries(group(parts))))
    parts.commands.add(name, definition);
}

function generalCommands({ commands }: CommandParts): Record<string, CommandDefinition> {
  const usageOf = ({ realCommand, syntax, desc }: Command) => `${`/${realCommand} ${syntax}`.trim()}: ${desc}`;
  const showing = (desc: string, screen: ScreenRequest, reply?: string) =>
    builtIn({ desc }, (_values, client) => {
      requestScreen(sender(client), screen);
      return reply;
    });

  return {
    help: builtIn<{ command?: string }>(
      { desc: 'List your commands, or explain one.', arguments: [{ name: 'command', optional: true }] },
      ({ command }, client) => {
        const available = commands.availableTo(sender(client));
        if (command === undefined) return available.map(usageOf).join('\n');
        const asked = commands.get(command.replace(/^\//, ''));
        return asked && available.includes(asked) ? usageOf(asked) : refuse('unknownCommand', { name: command });
      },
    ),

    pm: builtIn<{ target: Player; message: string }>(
      { desc: 'Send a private message.', arguments: [TARGET, { name: 'message', rest: true }] },
      ({ target, message }, client) => {
        target.notify(`${client ? target.nameOf(client) : 'The server'} tells you: ${message}`);
        return `To ${nameOf(target, client)}: ${message}`;
      },
    ),

    bring: builtIn({ ...ADMIN, desc: 'Bring a player to your place.', arguments: [TARGET] }, ({ target }, client) => {
      moveToPlace(target, characterOf(sender(client)).placeID);
      if (target !== client) target.notify('An admin has brought you here.');
      return `${nameOf(target, client)} is here.`;
    }),

    respawn: builtIn<{ target?: Player }>(
      { desc: 'Come back from the dead. An admin can respawn anyone.', arguments: [{ ...TARGET, optional: true }] },
      ({ target: named }, client) => {
        const target = named ?? sender(client);
        if (client && !client.hasPrivilege('respawnOthers')) {
          if (target !== client) requirePrivilege(client, 'respawnOthers');
          if (characterOf(client).isAlive) refuse('notDead');
        }
        spawn(target, 'fresh');
        return `${nameOf(target, client)} has respawned.`;
      },
    ),

    lia_saved_images: showing('List the images saved in this browser.', { kind: 'savedImages' }),
    test_webimage_menu: showing('Try loading an image from a URL.', { kind: 'savedImages' }),
    lia_wipewebimages: showing(
      'Delete the images saved in this browser.',
      { kind: 'wipeImages' },
      'The saved images are wiped.',
    ),
  };
}
