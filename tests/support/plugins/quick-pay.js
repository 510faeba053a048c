// Pays townsfolk every second, and adds a command with an argument of each kind.
export default function quickPay(world) {
  world.faction.register('townsfolk', { payTimer: 1 });
  world.command.add('fine', {
    arguments: [
      { name: 'target', type: 'player' },
      { name: 'offence', type: 'table', options: ['Loitering', 'Smuggling'] },
      { name: 'public', type: 'bool' },
      { name: 'remark', rest: true },
    ],
    onRun: (_client, _args, { target, ...rest }) => `@${target.getChar().name}: ${Object.values(rest).join(', ')}`,
  });
  world.command.add('collapse', { onRun: (client) => void client.getChar().setHealth(0) });
}
