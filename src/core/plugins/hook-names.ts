import leven from 'leven';
import { HOOK_ROLES } from './hooks.ts';

/** Only a browser raises these. */
export const CLIENT_HOOKS = ['WebImageDownloaded', 'GetItemDetails'];

/** The app has no chat, so this one is raised only by a plugin that brings one. */
const CHAT_HOOK = 'PlayerSay';

const KNOWN_HOOKS = [...Object.keys(HOOK_ROLES), ...CLIENT_HOOKS, CHAT_HOOK];
const MOST_SLIPS = 2;

/** A plugin may make up hooks, so a misspelt name can only be warned of. */
export function nearMissWarning(name: string): string | undefined {
  if (KNOWN_HOOKS.includes(name)) return undefined;
  const slipsFrom = (known: string) => leven(name.toLowerCase(), known.toLowerCase());
  const [meant] = KNOWN_HOOKS.filter((known) => slipsFrom(known) <= MOST_SLIPS).sort(
    (a, b) => slipsFrom(a) - slipsFrom(b),
  );
  return meant && `Nothing here raises the hook "${name}". Did you mean "${meant}"?`;
}
