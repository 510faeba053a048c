export default function longCatalogue(world) {
  for (let number = 1; number <= 5000; number++) {
    world.item.register(`part${number}`, { name: `Part ${number}`, category: 'part', icon: 'cog' });
  }
}
