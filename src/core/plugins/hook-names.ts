import { nearestWord } from '../text/near-miss.ts';
import { HOOK_ROLES } from './hooks.ts';

/** Only a browser raises these. */
export const CLIENT_HOOKS = ['WebImageDownloaded', 'GetItemDetails'];

/** The app has no chat, so this one is raised only by a plugin that brings one. */
const CHAT_HOOK = 'PlayerSay';

const KNOWN_HOOKS = [...Object.keys(HOOK_ROLES), ...CLIENT_HOOKS, CHAT_HOOK];

/** A plugin may make up hooks, so a misspelt name can only be warned of. */
export function nearMissWarning(name: string): string | undefined {
  if (KNOWN_HOOKS.includes(name)) return undefined;
  const meant = nearestWord(name, KNOWN_HOOKS);
  return meant && `Nothing here raises the hook "${name}". Did you mean "${meant}"?`;
}
