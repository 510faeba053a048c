import { moveToPlace } from '../../../../src/core/actions/travel.ts';
import { commandDesc } from '../../../../src/core/messages/english/command-descs.ts';
import { commandText } from '../../../../src/core/messages/english/commands.ts';
import { common } from '../../../../src/core/messages/english/common.ts';
import { noticeText } from '../../../../src/core/messages/english/notices.ts';
import type { Message } from '../../../../src/core/messages/message.ts';
import { deny, refuse } from '../../../../src/core/messages/refusal.ts';
import { characterOf, type Player } from '../../../../src/core/people/player.ts';
import { requirePrivilege } from '../../../../src/core/people/privileges.ts';
import { knownName } from '../../../../src/core/people/recognition.ts';
import type { ScreenRequest } from '../../../../src/core/protocol/characters.ts';
import { spawn } from '../../characters/spawning.ts';
import { type Command, type CommandDefinition, descOf } from '../definition.ts';
import { requestScreen } from '../screens.ts';
import { ADMIN, builtIn, type CommandParts, nameOf, OTHER_TARGET, sender, TARGET } from './define.ts';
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

function mayRespawn(client: Player, target: Player): boolean {
  return target === client || client.hasPrivilege('respawnOthers');
}

function generalCommands({ commands, online }: CommandParts): Record<string, CommandDefinition> {
  const usageOf = (command: Command) =>
    commandText.usage({ command: command.realCommand, syntax: command.syntax, desc: descOf(command) });
  const showing = (desc: Message, screen: ScreenRequest, reply?: Message) =>
    builtIn({ desc }, (_values, client) => {
      requestScreen(sender(client), screen);
      return reply;
    });

  return {
    help: builtIn<{ command?: string }>(
      { desc: commandDesc.help(), arguments: [{ name: 'command', optional: true }] },
      ({ command }, client) => {
        const available = commands.availableTo(sender(client));
        if (command === undefined) return common.lines({ lines: available.map(usageOf) });
        const asked = commands.get(command.replace(/^\//, ''));
        return asked && available.includes(asked) ? usageOf(asked) : refuse('unknownCommand', { name: command });
      },
    ),

    pm: builtIn<{ target: Player; message: string }>(
      { desc: commandDesc.pm(), arguments: [OTHER_TARGET, { name: 'message', rest: true }] },
      ({ target, message }, client) => {
        const name = nameOf(target, client);
        const isAway = !online.notices.hasScreen(target.id) && !target.record.isResident;
        if (isAway && !online.notices.hasRoomForPrivateMessage(target.id)) deny(commandText.tooManyUnread({ name }));
        const from = client ? knownName(target, client) : common.server();
        target.notify(noticeText.privateMessage({ name: from, text: message }));
        return commandText[isAway ? 'sentForLater' : 'sent']({ name, text: message });
      },
    ),

    bring: builtIn({ ...ADMIN, desc: commandDesc.bring(), arguments: [OTHER_TARGET] }, ({ target }, client) => {
      moveToPlace(target, characterOf(sender(client)).placeID);
      if (target !== client) target.notify(noticeText.brought());
      return commandText.brought({ name: nameOf(target, client) });
    }),

    respawn: builtIn<{ target?: Player }>(
      { desc: commandDesc.respawn(), arguments: [{ ...TARGET, optional: true, suggest: mayRespawn }] },
      ({ target: named }, client) => {
        const target = named ?? sender(client);
        if (client && !client.hasPrivilege('respawnOthers')) {
          if (target !== client) requirePrivilege(client, 'respawnOthers');
          if (characterOf(client).isAlive) refuse('notDead');
        }
        spawn(target, 'fresh');
        return commandText.respawned({ name: nameOf(target, client) });
      },
    ),

    lia_saved_images: showing(commandDesc.lia_saved_images(), { kind: 'savedImages' }),
    test_webimage_menu: showing(commandDesc.test_webimage_menu(), { kind: 'savedImages' }),
    lia_wipewebimages: showing(commandDesc.lia_wipewebimages(), { kind: 'wipeImages' }, commandText.imagesWiped()),
  };
}
