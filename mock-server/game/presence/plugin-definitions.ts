import { readKey } from '../../../src/core/data/json.ts';
import { leastRoleFor } from '../../../src/core/people/privileges.ts';
import { HOOK_ROLES } from '../../../src/core/plugins/hooks.ts';
import type { PluginDefinitions } from '../../../src/core/protocol/plugins.ts';
import type { Model } from '../../../src/core/world/model.ts';

/** Undefined for a server without plugins. Facts for shared code are sent only if there is some. */
export function describePlugins(model: Model): PluginDefinitions | undefined {
  const { loaded, inBrowsers } = model.plugins;
  if (loaded.length === 0) return undefined;
  if (inBrowsers.length === 0) return { inBrowsers, listeners: {}, config: {}, leastRoles: {} };

  const listeners = new Map<string, PluginDefinitions['listeners'][string]>();
  for (const [hook, , listener] of model.hooks.entries()) {
    if (readKey(HOOK_ROLES, hook) === 'reports') continue;
    listeners.set(hook, [...(listeners.get(hook) ?? []), model.plugins.addressOf(listener) ?? null]);
  }
  const leastRoles = [...model.privileges].map(([id, { minRole }]) => [id, leastRoleFor(model, id) ?? minRole]);
  return {
    inBrowsers,
    listeners: Object.fromEntries(listeners),
    config: { ...model.settings.config },
    leastRoles: Object.fromEntries(leastRoles),
  };
}
