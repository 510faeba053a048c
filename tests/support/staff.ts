import { CONFIRMED, openConsole, withConsole } from './console.ts';

/** The demo town with its superadmin as `owner`, who can take on staff and change their roles. */
export async function townWithStaff(options) {
  const { admin: owner, ...others } = await openConsole(options);

  /** A new account, playing a character of the townsfolk. */
  async function hire(role, name = `The ${role}`) {
    const { url } = (await owner.post('/api/invites', { role })).body;
    const hired = withConsole(await others.town.joinBy(url, name));
    await hired.become('townsfolk', { name });
    return hired;
  }

  const setRole = (someone, role) => owner.edit('accounts', someone.me.player.id, { role }, CONFIRMED);
  return { ...others, owner, hire, setRole };
}
