/** From format 2 on, a sample's world has answered this once. */
export const createBrother = (http) =>
  http.post(
    '/api/characters',
    { faction: 'townsfolk', name: 'Ivar Ström', desc: 'A net mender with tar on both sleeves.' },
    { 'Idempotency-Key': 'brother' },
  );
