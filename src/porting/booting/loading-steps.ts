import type { Dialect } from '../frameworks/dialect.ts';
import type { Role } from '../reading/layout.ts';
import type { PortedFile } from './ported-files.ts';

/** Files of a role, or code whose path in its schema or plugin matches. */
type Step = Role | RegExp;

const ITEMS: Step[] = ['base', 'item'];
const folders = (names: string) => names.split(' ').map((name) => new RegExp(`^${name}/`));

/** How each target goes through a schema or a plugin. */
const STEPS: Record<string, Step[]> = {
  helix: ['language', /^libs\/[^/]+$/, 'attribute', 'faction', 'class', ...ITEMS, /^derma\/[^/]+$/, 'entity', 'entry'],
  nutscript: [/^libs\//, 'faction', 'class', /^derma\/[^/]+$/, 'entity', 'language', 'attribute', 'entry', ...ITEMS],
  lilia: [
    'entry',
    'language',
    'faction',
    'class',
    'attribute',
    /^(pim|config|commands|networking|items)\.lua$/,
    ...folders('config definitions dependencies libs hooks libraries commands netcalls meta derma'),
    'entity',
    ...ITEMS,
  ],
  parallax: [
    'entry',
    ...folders('libraries meta core hooks networking interface'),
    /^(?!config\/|ranks\/)/,
    'language',
    'attribute',
    'faction',
    'class',
    ...ITEMS,
    'entity',
    /^config\/(?!maps\/)/,
  ],
};

/** Those of one schema's or plugin's files that the target loads by itself, in its order. */
export function inLoadingOrder(to: Dialect, files: PortedFile[]): PortedFile[] {
  const matches = (step: Step, { role, inner }: PortedFile) =>
    typeof step === 'string' ? step === role : role === 'code' && step.test(inner) && !/(^|\/)rq_[^/]*$/.test(inner);
  return [...new Set((STEPS[to.id] ?? []).flatMap((step) => files.filter((file) => matches(step, file))))];
}

/** What the frameworks and the engine run before the first player joins, in about that order. */
export const BOOT_HOOKS = `PluginShouldLoad DoPluginIncludes DoModuleIncludes PluginLoaded OnModuleLoaded
  ItemDefaultFunctions OnItemRegistered InitializedSchema InitializedPlugins InitializedModules InitializedItems
  OnSchemaLoaded InitializedConfig OnConfigsLoaded InitializedOptions InitializedKeybinds LoadFonts LoadNutFonts
  PostLoadFonts PreGamemodeLoaded OnGamemodeLoaded PostGamemodeLoaded Initialize InitPostEntity`.split(/\s+/);

/** Called on a plugin's table as soon as its files have run. */
export const LOADED_CALLBACKS = ['OnLoaded', 'ModuleLoaded'];
