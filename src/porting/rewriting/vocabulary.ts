import type { Call, Expression } from '../lua/ast.ts';
import { calledName, dottedName, fieldName, keyName, stringIn, walk } from '../lua/walk.ts';
import { definedBy, METATABLE_OWNERS } from '../mapping/defined.ts';
import { KEY_REGISTRATION } from '../mapping/meanings.ts';
import type { Gamemode } from '../reading/gamemode.ts';

/** The name in `CAMI.RegisterPrivilege({Name = "…", MinAccess = …})`, if the rank alone decides who has it. */
export function privilegeNamedIn({ args: [table] }: Call): string | undefined {
  const field = (name: string) =>
    table?.type === 'table' ? table.fields.find((one) => fieldName(one) === name) : undefined;
  return field('MinAccess') && !field('HasAccess') ? stringIn(field('Name')?.value) : undefined;
}

/** Such as `playerMeta`, `CHAR` and `ix.meta.character`. */
export function isMetatable(node: Expression): boolean {
  return /^(\w*([mM]eta|META)|CHAR|\w+\.meta\.\w+)$/.test(dottedName(node) ?? '');
}

/** What a schema defines and calls by itself, and so does not get from its framework. */
export class Vocabulary {
  /** Such as "ix.limbs" and "ix.util.Shuffle". */
  readonly assigned = new Set<string>();
  /** The last names of functions that it declares on something other than a definition or a plugin's hooks. */
  readonly declared = new Set<string>();
  /** Names that it calls, reads or runs as a hook. */
  readonly used = new Set<string>();
  /** Hooks that it runs. */
  readonly run = new Set<string>();
  /** Its character variables, by each of their names in lower case. Each has a getter and a setter. */
  readonly variables = new Map<string, string>();
  /** Other names for the schema's own table. */
  readonly aliases = new Set<string>();
  /** The classes of panel that it registers. */
  readonly panels = new Set<string>();
  /** The settings and the like that it adds, such as "config:rationDelay". */
  readonly keys = new Set<string>();
  readonly privileges = new Set<string>();
  readonly plugins = new Set<string>();

  constructor(gamemode: Gamemode | undefined) {
    const targets = new Set<object>();
    const wrapped = new Set<string>();
    for (const { lua, plugin } of gamemode?.files ?? []) {
      if (plugin) this.plugins.add(plugin.toLowerCase());
      walk(lua?.body ?? [], (node) => {
        if (node.type === 'assign') {
          for (const [index, target] of node.targets.entries()) {
            targets.add(target);
            this.assigned.add(dottedName(target)?.replace(/^_G\./, '') ?? '');
            if (node.values[index]?.type === 'function') this.declared.add(keyName(target) ?? '');
          }
        } else if (node.type === 'call') {
          const name = calledName(node) ?? '';
          if (node.method) this.used.add(node.method.name);
          if (/^hook\.(Run|Call|SafeRun)$|:Call$/.test(name)) this.used.add(stringIn(node.args[0]) ?? '');
          if (/^hook\.(Run|Call|SafeRun)$|plugin:Call$/.test(name)) this.run.add(stringIn(node.args[0]) ?? '');
          if (node.method?.name === 'SetGlobalAlias') this.aliases.add(stringIn(node.args[0]) ?? '');
          const privilege = name === 'CAMI.RegisterPrivilege' ? privilegeNamedIn(node) : undefined;
          if (privilege) this.privileges.add(privilege);
          const registry = KEY_REGISTRATION.exec(name)?.[1];
          if (registry) this.keys.add(`${registry}:${stringIn(node.args[0])}`);
          if (name === 'vgui.Register' || name === 'derma.DefineControl') this.panels.add(stringIn(node.args[0]) ?? '');
          if (name === 'AccessorFunc' || node.method?.name === 'NetworkVar') {
            const variable = stringIn(node.args[2]) ?? stringIn(node.args[1]);
            this.declared.add(`Get${variable}`).add(`Set${variable}`);
          }
          if (/[rR]egisterVar$/.test(name)) this.#addVariable(node);
        } else if (node.type === 'member' && !targets.has(node)) {
          this.used.add(node.key.name);
          if (isMetatable(node.object)) wrapped.add(node.key.name);
        }
      });
    }
    // A method that is read from a metatable and then replaced is still the framework's.
    const framework = gamemode && definedBy(gamemode.dialect.id);
    for (const name of wrapped) {
      if (framework?.realmOfMethod(METATABLE_OWNERS, name)) this.declared.delete(name);
    }
  }

  #addVariable({ args: [key, table] }: Call): void {
    const variable = stringIn(key);
    const alias =
      table?.type === 'table' ? table.fields.find((field) => fieldName(field) === 'alias')?.value : undefined;
    const aliases = alias?.type === 'table' ? alias.fields.map(({ value }) => value) : [alias];
    for (const name of [key, ...aliases].map(stringIn)) {
      if (name && variable) this.variables.set(name.toLowerCase(), variable);
    }
  }
}
