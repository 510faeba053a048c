import { createContext, use, useMemo } from 'react';
import type { Kind } from '../../../core/admin/schemas.ts';
import type { Json, JsonObject } from '../../../core/data/json.ts';
import { readKey } from '../../../core/data/json.ts';
import { plainFault } from '../../../core/data/plain-faults.ts';
import type { Fault } from '../../../core/data/validation.ts';
import { say } from '../../../core/messages/message.ts';
import type { FieldPath } from './paths.ts';
import { stepsOf, valueAt, withValue } from './paths.ts';

/** What a definition gets for the fields that it leaves out. */
export interface Inheritance {
  /** From a faction or a base, which `from` names. */
  values?: JsonObject;
  from?: string;
  defaults?: JsonObject;
}

export interface FormState {
  kind: Kind;
  /** Undefined for a new one. */
  id: string | undefined;
  fields: JsonObject;
  faults: Fault[];
  /** A field that is only empty is left in peace until a save has been tried. */
  wasTried: boolean;
  inheritance: Inheritance;
  /** Fields that a plugin has taken over. */
  coded: JsonObject;
  update(change: (fields: JsonObject) => JsonObject): void;
}

export const FormContext = createContext<FormState | undefined>(undefined);

export function useForm(): FormState {
  const form = use(FormContext);
  if (!form) throw new Error('This component belongs in an editor');
  return form;
}

/** Without the top-level fields that have a fault, so that a preview can go on meanwhile. */
export function useValidFields<Fields = JsonObject>(): Fields {
  const { fields, faults } = useForm();
  return useMemo(() => {
    const isFaulty = (name: string) => faults.some(({ path }) => path === name || path.startsWith(`${name}.`));
    return Object.fromEntries(Object.entries(fields).filter(([name]) => !isFaulty(name))) as Fields;
  }, [fields, faults]);
}

export function faultTextAt(faults: Fault[], path: string): string | undefined {
  const fault = faults.find((each) => each.path === path);
  return fault && say(plainFault(fault.message));
}

export function useField<Value>(at: FieldPath) {
  const { fields, faults, wasTried, inheritance, coded, update } = useForm();
  const [name, ...inner] = stepsOf(at) as [string, ...(string | number)[]];
  const path = stepsOf(at).join('.');
  const inherited = valueAt(inheritance.values, at);
  const fallback = inherited ?? valueAt(inheritance.defaults, at);
  // Inheritance is by whole field, so the first edit inside an inherited list takes a copy of it.
  const start = (current: JsonObject) => readKey(current, name) ?? valueAt(inheritance.values, name);
  const own = inner.length > 0 ? valueAt(start(fields), inner) : readKey(fields, name);
  const isQuiet = !wasTried && (own === undefined || own === '');

  return {
    own: own as Value | undefined,
    fallback: fallback as Value | undefined,
    value: (own ?? fallback) as Value | undefined,
    inheritedFrom: inherited !== undefined && inner.length === 0 ? inheritance.from : undefined,
    coded: readKey(coded, name),
    fault: isQuiet ? undefined : faultTextAt(faults, path),
    set(value: Value | undefined): void {
      update((current) => withValue(current, name, withValue(start(current), inner, value as Json)) as JsonObject);
    },
  };
}

export type BoundField<Value> = ReturnType<typeof useField<Value>>;
