// A plugin that is one file, and so runs only on the server. It keeps sardines out of the demo's cargo sling.
export default async function pickySling(world) {
  const { id } = world.place.getContainers('quay').find(({ name }) => name === 'Cargo sling');
  const sling = await world.inventory.loadByID(id);
  sling.addAccessRule((_sling, action, { item }) => {
    if (action === 'add' && item.uniqueID === 'sardines') return [false, 'They would slip through.'];
  });
}
