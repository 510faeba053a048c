import type { Dialect } from '../frameworks/dialect.ts';
import type { GamemodeFramework } from '../schema.ts';

/** A guard that the target does not ask by itself, and that a listener of the port's asks for it. */
export type Bridge = 'actionGuards' | 'transfers' | 'dropAndTake' | 'equipping' | 'outfits' | 'clockworkItems';

const ITEM_TRANSFER_GUARDS: Partial<Record<GamemodeFramework, string>> = {
  helix: 'CanTransfer',
  nutscript: 'onCanBeTransfered',
  lilia: 'OnCanBeTransfered',
};

/** `name` is a hook's, or that of an item's function. */
export function bridgeFor(name: string, from: GamemodeFramework, to: GamemodeFramework): Bridge | undefined {
  // NutScript and Lilia ask these of a move between inventories, and Helix and Parallax of a drop and a take too.
  const coversGround = (id: GamemodeFramework) => id === 'helix' || id === 'parallax';
  if (name === ITEM_TRANSFER_GUARDS[from] && to === 'parallax') return 'transfers';
  if (/^CanTransfer(Item)?$/.test(name) && coversGround(from) && !coversGround(to)) return 'transfers';
  if (/^CanPlayer(Drop|Take)Item$/.test(name) && to === 'parallax') return 'dropAndTake';
  if (/^CanPlayer(Equip|Unequip)Item$/.test(name) && (to === 'parallax' || to === 'nutscript')) return 'equipping';
  if (name === 'CanEquipOutfit' && from === 'helix') return 'outfits';
  return /^(OnDrop|CanPickup)$/.test(name) && from === 'clockwork' ? 'clockworkItems' : undefined;
}

export function bridgeLua(bridge: Bridge, from: GamemodeFramework | undefined, to: Dialect): string {
  const { comment, hook = 'CanPlayerInteractItem', params, lines } = LISTENERS[bridge](from, to);
  const usual = to.id === 'parallax' ? 'client, item, action, data' : 'client, action, item, data';
  return [
    `-- ${comment}`,
    `hook.Add("${hook}", "guards.${bridge}", function(${params ?? usual})`,
    ...lines.map((line) => `\t${line}`),
    'end)',
  ].join('\n');
}

interface Listener {
  comment: string;
  hook?: string;
  params?: string;
  lines: string[];
}

/** Code that reads `item.player` finds it set, as it is during an action. */
function asking(question: string): string[] {
  return [
    'local former = item.player',
    'item.player = client',
    `local isAllowed = ${question}`,
    'item.player = former',
    'if not isAllowed then return false end',
  ];
}

const LISTENERS: Record<Bridge, (from: GamemodeFramework | undefined, to: Dialect) => Listener> = {
  actionGuards: () => ({
    comment: 'NutScript asks onCanRun when it draws a menu, but runs the action whatever the answer is.',
    lines: [
      'local guard = action ~= "take" and action ~= "drop" and item.functions[action] and item.functions[action].onCanRun',
      'if not guard then return end',
      ...asking('guard(item, data)'),
    ],
  }),

  transfers: (from, { id, namespace }) => {
    const guard = ITEM_TRANSFER_GUARDS[id === 'parallax' && from ? from : id];
    const check = `if item.${guard} and item:${guard}(from, to) == false then return false end`;
    if (id === 'parallax')
      return {
        comment: 'Asks an item whether it may be moved.',
        hook: 'CanTransferItem',
        params: 'client, item, from, to',
        lines: [check],
      };
    return {
      comment:
        'Dropping and taking count as moves, to and from inventory 0. So an equipped item has to come off first.',
      lines: [
        'if action ~= "drop" and action ~= "take" then return end',
        'local ground = {id = 0, vars = {}, getID = function() return 0 end}',
        `local from, to = ${namespace}.inventory.instances[item.invID], ground`,
        'if action == "take" then from, to = ground, client:getChar():getInv() end',
        check,
        "-- The listeners alone: the framework's own check is for moves between inventories.",
        'if hook.Call("CanItemBeTransfered", nil, item, from, to, client) == false then return false end',
      ],
    };
  },

  dropAndTake: (from) => {
    const [dropped, taken] = from === 'helix' ? ['item.id', 'data and data.entity'] : ['item', 'item'];
    return {
      comment: 'Runs the hooks for dropping and taking.',
      lines: [
        `if action == "drop" and hook.Run("CanPlayerDropItem", client, ${dropped}) == false then return false end`,
        `if action == "take" and hook.Run("CanPlayerTakeItem", client, ${taken}) == false then return false end`,
      ],
    };
  },

  equipping: () => ({
    comment: 'Runs the hooks for equipping and unequipping.',
    lines: [
      'local hooks = {equip = "CanPlayerEquipItem", equipun = "CanPlayerUnequipItem", unequip = "CanPlayerUnequipItem"}',
      'local name = hooks[string.lower(action)]',
      'if name and hook.Run(name, client, item) == false then return false end',
    ],
  }),

  outfits: () => ({
    comment: 'Asks an outfit whether it may be put on.',
    lines: [
      'if string.lower(action) ~= "equip" or not item.CanEquipOutfit then return end',
      ...asking('item:CanEquipOutfit()'),
    ],
  }),

  clockworkItems: (_from, { id }) => ({
    comment: 'Asks an item whether it may be dropped or picked up.',
    lines: [
      ...(id === 'helix'
        ? ['item = ix.item.instances[isnumber(item) and item or item.ixItemID]', 'if not item then return end']
        : []),
      'if action == "drop" and item.OnDrop and item:OnDrop(client, client:GetPos()) == false then return false end',
      'if action == "take" and item.CanPickup and item:CanPickup(client, false) == false then return false end',
    ],
  }),
};
