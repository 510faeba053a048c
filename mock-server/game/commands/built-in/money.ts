import type { Inventory } from '../../../../src/core/inventory/inventory.ts';
import type { ItemDefinition } from '../../../../src/core/items/definition.ts';
import { Refused, refuse } from '../../../../src/core/messages/refusal.ts';
import { characterOf, type Player } from '../../../../src/core/people/player.ts';
import { formatMoney } from '../../../../src/core/text/formats.ts';
import type { CommandDefinition } from '../definition.ts';
import { findPlayer } from '../lookup.ts';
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
    `${nameOf(target, client)} has ${formatMoney(characterOf(target).money)}.`;

  return {
    charsetmoney: builtIn<Payment>(
      { ...SUPERADMIN, desc: 'Set a player’s money.', arguments: [TARGET, AMOUNT] },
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
        desc: 'Add to a player’s money, or take from it.',
        arguments: [TARGET, AMOUNT],
      },
      ({ target, amount }, client) => {
        characterOf(target).giveMoney(wholeAmount(amount, Number.NEGATIVE_INFINITY));
        return balanceOf(target, client);
      },
    ),

    checkmoney: builtIn(
      { ...ADMIN, alias: 'chargetmoney', desc: 'Show a player’s money.', arguments: [TARGET] },
      ({ target }, client) => balanceOf(target, client),
    ),

    checkallmoney: builtIn({ ...SUPERADMIN, desc: 'Show everyone’s money.' }, (_values, client) => {
      const players = online.present().filter((player) => player.getChar());
      return players.map((player) => balanceOf(player, client)).join('\n');
    }),

    givemoney: builtIn<{ amount: number; target?: Player }>(
      { desc: 'Hand money to someone here.', arguments: [AMOUNT, { ...TARGET, optional: true, rest: true }] },
      ({ amount, target }, client) => {
        const giver = living(client);
        const receiver = target ?? findPlayer(online, giver, '@');
        if (receiver === giver || characterOf(receiver).placeID !== characterOf(giver).placeID) refuse('nobodyThere');
        characterOf(giver).giveMoney(-wholeAmount(amount, 1));
        characterOf(receiver).giveMoney(amount);
        receiver.notify(`${receiver.nameOf(giver)} gave you ${formatMoney(amount)}.`);
        return `You gave ${formatMoney(amount)} to ${giver.nameOf(receiver)}.`;
      },
    ),

    dropmoney: slowBuiltIn<{ amount: number }>(
      kernel,
      { desc: 'Leave money on the ground.', arguments: [AMOUNT] },
      ({ amount }, client) => {
        const dropper = living(client);
        const groundID = model.tables.place.get(characterOf(dropper).placeID)?.ground ?? refuse('unknownPlace');
        const drop = () => {
          const ground = model.inventory(groundID) as Inventory;
          const piles = ground.getItemsByType(MONEY_PILE_ID).filter((pile) => pile.getData('droppedBy') === dropper.id);
          if (piles.length >= MOST_PILES) throw new Refused(`You have ${MOST_PILES} piles lying here already.`);
          characterOf(dropper).giveMoney(-wholeAmount(amount, 1));
          ground.add(MONEY_PILE_ID, { data: { amount, name: formatMoney(amount), droppedBy: dropper.id } });
          return `${formatMoney(amount)} is on the ground.`;
        };
        return { needs: [groundID], run: drop };
      },
    ),
  };
}

function living(client: Player | undefined): Player {
  return characterOf(sender(client)).isAlive ? sender(client) : refuse('dead');
}
