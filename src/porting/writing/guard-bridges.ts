import type { Dialect } from '../frameworks/dialect.ts';
import type { GamemodeFramework } from '../schema.ts';

/** A guard that the target does not ask by itself, and that a listener of the port's asks for it. */
export type Bridge =
  | 'actionGuards'
  | 'transfers'
  | 'dropAndTake'
  | 'equipping'
  | 'outfits'
  | 'clockworkItems'
  | 'commands'
  | 'noDrop'
  | 'business';

const ITEM_TRANSFER_GUARDS: Partial<Record<GamemodeFramework, string>> = {
  helix: 'CanTransfer',
  nutscript: 'onCanBeTransfered',
  lilia: 'OnCanBeTransfered',
};

const COMMAND_HOOKS: Partial<Record<GamemodeFramework, { name: string; args: string }>> = {
  lilia: { name: 'CanPlayerUseCommand', args: 'client, name' },
  parallax: { name: 'CanPlayerRunCommand', args: 'client, command' },
  clockwork: { name: 'PlayerCanUseCommand', args: 'client, command, arguments or {}' },
};

/** `name` is a hook's, or that of an item's function. */
export function bridgeFor(name: string, from: GamemodeFramework, to: GamemodeFramework): Bridge | undefined {
  // NutScript and Lilia ask these of a move between inventories, and Helix and Parallax of a drop and a take too.
  const coversGround = (id: GamemodeFramework) => id === 'helix' || id === 'parallax';
  if (name === ITEM_TRANSFER_GUARDS[from] && to === 'parallax') return 'transfers';
  if (/^CanTransfer(Item)?$/.test(name) && coversGround(from) && !coversGround(to)) return 'transfers';
  if (/^CanPlayer(Drop|Take)Item$/.test(name) && to === 'parallax') return 'dropAndTake';
  if (/^CanPlayer(Equip|Unequip)Item$/.test(name) && (to === 'parallax' || to === 'nutscript')) return 'equipping';
  if (name === COMMAND_HOOKS[from]?.name) return 'commands';
  if (name === 'CanEquipOutfit' && from === 'helix') return 'outfits';
  return /^(OnDrop|CanPickup)$/.test(name) && from === 'clockwork' ? 'clockworkItems' : undefined;
}

export function bridgeLua(bridge: Bridge, from: GamemodeFramework | undefined, to: Dialect): string {
  if (bridge === 'commands' && to.id !== 'parallax') return aroundCommands(from, to);
  const { comment, hook = 'CanPlayerInteractItem', params, lines } = LISTENERS[bridge](from, to);
  const usual = to.id === 'parallax' ? 'client, item, action, data' : 'client, action, item, data';
  return [
    `-- ${comment}`,
    `hook.Add("${hook}", "guards.${bridge}", function(${params ?? usual})`,
    ...lines.map((line) => `\t${line}`),
    'end)',
  ].join('\n');
}

function commandRefusal(from: GamemodeFramework | undefined): string {
  const { name, args } = (from && COMMAND_HOOKS[from]) ?? {};
  return `if command and hook.Run("${name}", ${args}) == false then return false end`;
}

/** These frameworks have no hook that can refuse every command. */
function aroundCommands(from: GamemodeFramework | undefined, { id, namespace }: Dialect): string {
  const library = `${namespace}.command`;
  const run = `${library}.${id === 'helix' ? 'Run' : 'run'}`;
  return `-- Asks before any command runs. The framework's own function is kept aside once, so that a reload does not ask twice.
if SERVER then
	${library}.runUnguarded = ${library}.runUnguarded or ${run}
	function ${run}(client, typed, arguments)
		local command = ${library}.list[string.lower(tostring(typed))]
		local name = command and (command.realCommand or command.name) or string.lower(tostring(typed))
		${commandRefusal(from)}
		return ${library}.runUnguarded(client, typed, arguments)
	end
end`;
}

/** Helix names an item to its hooks by its id, or by its entity if it is on the ground. */
export function helixItemOf(name: string): string {
  return `ix.item.instances[isnumber(${name}) and ${name} or ${name}.ixItemID]`;
}

function itemTableIn({ id }: Dialect): string[] {
  return id === 'helix' ? [`item = ${helixItemOf('item')}`, 'if not item then return end'] : [];
}

/** Helix's business menu lets anyone order any item, unless a listener refuses. */
function orderingRule(from: GamemodeFramework | undefined): Pick<Listener, 'comment' | 'lines'> {
  const opening = [
    'local item, character = ix.item.list[uniqueID], client:GetCharacter()',
    'if not item or not character then return false end',
  ];
  if (from === 'clockwork')
    return {
      comment: 'Only an item with `business` can be ordered, by those with one of its flags.',
      lines: [
        ...opening,
        'if not item.business or item.access and not character:HasFlags(item.access) then return false end',
      ],
    };
  if (from !== 'nutscript')
    return { comment: 'Nothing can be ordered from the business menu.', lines: ['return false'] };
  return {
    comment: 'An item can be ordered only by those whom its flag, its classes or its factions name.',
    lines: [
      ...opening,
      'local function has(listed, own) return listed ~= nil and (listed == own or istable(listed) and table.HasValue(listed, own)) end',
      'if isstring(item.flag) and character:HasFlags(item.flag) then return end',
      'if has(item.classes or item.class, character:GetClass()) then return end',
      'if not has(item.factions or item.faction, character:GetFaction()) then return false end',
    ],
  };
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

  commands: (from) => ({
    comment: 'Asks before any command runs.',
    hook: 'CanPlayerRunCommand',
    params: 'client, command',
    lines: ['local name, arguments = command.name, nil', commandRefusal(from)],
  }),

  noDrop: (_from, to) => ({
    comment: 'An item with noDrop cannot be dropped.',
    lines: [...itemTableIn(to), 'if action == "drop" and item.noDrop then return false end'],
  }),

  business: (from) => ({ hook: 'CanPlayerUseBusiness', params: 'client, uniqueID', ...orderingRule(from) }),

  clockworkItems: (_from, to) => ({
    comment: 'Asks an item whether it may be dropped or picked up.',
    lines: [
      ...itemTableIn(to),
      'if action == "drop" and item.OnDrop and item:OnDrop(client, client:GetPos()) == false then return false end',
      'if action == "take" and item.CanPickup and item:CanPickup(client, false) == false then return false end',
    ],
  }),
};
