import type { Inventory } from '../../../../src/core/inventory/inventory.ts';
import type { ItemDefinition } from '../../../../src/core/items/definition.ts';
import { commandDesc } from '../../../../src/core/messages/english/command-descs.ts';
import { commandText } from '../../../../src/core/messages/english/commands.ts';
import { common } from '../../../../src/core/messages/english/common.ts';
import { noticeText } from '../../../../src/core/messages/english/notices.ts';
import { deny, refuse } from '../../../../src/core/messages/refusal.ts';
import { characterOf, type Player } from '../../../../src/core/people/player.ts';
import { dropOf } from '../../../../src/core/people/reach.ts';
import { knownName } from '../../../../src/core/people/recognition.ts';
import { formatMoney } from '../../../../src/core/text/formats.ts';
import type { CommandDefinition } from '../definition.ts';
import { isNeighbour, onlyNeighbourOf } from '../lookup.ts';
import {
  ADMIN,
  AMOUNT,
  builtIn,
  type CommandParts,
  nameOf,
  SUPERADMIN,
  sender,
  slowBuiltIn,
  TARGET,
  wholeAmount,
} from './define.ts';

const MOST_PILES = 3;

export const MONEY_PILE_ID = 'money_pile';

export const moneyPile = (): ItemDefinition => ({
  name: 'Money',
  icon: 'coins-pile',
  category: 'valuable',
  weight: 0,
  functions: {
    collect: {
      name: 'Pocket it',
      anywhere: true,
      onRun: (pile, client) => characterOf(client).giveMoney(pile.getData('amount', 0)),
    },
  },
});

type Payment = { target: Player; amount: number };

export function moneyCommands({ kernel, model, online }: CommandParts): Record<string, CommandDefinition> {
  const balanceOf = (target: Player, client: Player | undefined) =>
    commandText.balance({ name: nameOf(target, client), amount: characterOf(target).money });

  return {
    charsetmoney: builtIn<Payment>(
      { ...SUPERADMIN, desc: commandDesc.charsetmoney(), arguments: [TARGET, AMOUNT] },
      ({ target, amount }, client) => {
        const character = characterOf(target);
        character.giveMoney(wholeAmount(amount, 0) - character.money);
        return balanceOf(target, client);
      },
    ),

    charaddmoney: builtIn<Payment>(
      {
        ...SUPERADMIN,
        alias: 'chargivemoney',
        desc: commandDesc.charaddmoney(),
        arguments: [TARGET, AMOUNT],
      },
      ({ target, amount }, client) => {
        characterOf(target).giveMoney(wholeAmount(amount, Number.NEGATIVE_INFINITY));
        return balanceOf(target, client);
      },
    ),

    checkmoney: builtIn(
      { ...ADMIN, alias: 'chargetmoney', desc: commandDesc.checkmoney(), arguments: [TARGET] },
      ({ target }, client) => balanceOf(target, client),
    ),

    checkallmoney: builtIn({ ...SUPERADMIN, desc: commandDesc.checkallmoney() }, (_values, client) => {
      const players = online.present().filter((player) => player.getChar());
      return common.lines({ lines: players.map((player) => balanceOf(player, client)) });
    }),

    givemoney: builtIn<{ amount: number; target?: Player }>(
      {
        desc: commandDesc.givemoney(),
        arguments: [AMOUNT, { ...TARGET, optional: true, rest: true, suggest: isNeighbour }],
      },
      ({ amount, target }, client) => {
        const giver = living(client);
        const receiver = target ?? onlyNeighbourOf(online, giver);
        if (receiver === giver) refuse('nobodyThere', { meant: 'self' });
        if (!isNeighbour(giver, receiver)) refuse('nobodyThere', {});
        characterOf(giver).giveMoney(-wholeAmount(amount, 1));
        characterOf(receiver).giveMoney(amount);
        receiver.notify(noticeText.givenMoney({ name: knownName(receiver, giver), amount }));
        return commandText.gaveMoney({ name: knownName(giver, receiver), amount });
      },
    ),

    dropmoney: slowBuiltIn<{ amount: number }>(
      kernel,
      { desc: commandDesc.dropmoney(), arguments: [AMOUNT] },
      ({ amount }, client) => {
        const dropper = living(client);
        const groundID = dropOf(dropper) ?? refuse('nowhereToDrop');
        const drop = () => {
          if (dropOf(dropper) !== groundID) refuse('outOfReach');
          const ground = model.inventory(groundID) as Inventory;
          const piles = ground.getItemsByType(MONEY_PILE_ID).filter((pile) => pile.getData('droppedBy') === dropper.id);
          if (piles.length >= MOST_PILES) deny(commandText.tooManyPiles({ max: MOST_PILES }));
          characterOf(dropper).giveMoney(-wholeAmount(amount, 1));
          ground.add(MONEY_PILE_ID, { data: { amount, name: formatMoney(amount), droppedBy: dropper.id } });
          return commandText.droppedMoney({ amount });
        };
        return { needs: [groundID], run: drop };
      },
    ),
  };
}

function living(client: Player | undefined): Player {
  return characterOf(sender(client)).isAlive ? sender(client) : refuse('dead');
}
