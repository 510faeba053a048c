// Puts items whose icons are web images, from the host in IMAGE_HOST, in the demo's cargo sling.
export default async function posters(world) {
  const host = process.env.IMAGE_HOST;
  const icons = {
    Poster: `${host}/poster.png`,
    Badge: 'badge.png',
    Torn: `${host}/404.png`,
    Stamp: `${host}/nocors.png`,
  };
  for (const [name, icon] of Object.entries(icons))
    world.item.register(name, { icon, weight: 0, pixelated: name === 'Poster' });

  const { id } = world.place.getContainers('quay').find(({ name }) => name === 'Cargo sling');
  const sling = await world.inventory.loadByID(id);
  await sling.add('Poster', { quantity: 5 });
  for (const name of ['Badge', 'Torn', 'Stamp']) await sling.add(name);
}
