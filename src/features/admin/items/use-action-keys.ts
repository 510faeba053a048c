import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { readKey } from '../../../core/data/json.ts';
import { type DeclaredAction, MOVING_FUNCTIONS } from '../../../core/items/declared-actions.ts';
import { fold } from '../../../core/text/fold.ts';
import { definitionQuery, useOptions } from '../data.ts';
import { useField, useForm } from '../form/form-state.ts';

export type ActionDraft = Partial<DeclaredAction>;

/** Makes the keys of an item's new actions from their labels. */
export function useActionKeys() {
  const { id, fields } = useForm();
  const { value: actions = [], fallback: inherited = [] } = useField<ActionDraft[]>('declaredActions');
  const { data: stored } = useQuery({ ...definitionQuery('items', id ?? ''), enabled: id !== undefined });
  const [typed, setTyped] = useState<string[]>([]);

  const ofBase = readKey(useOptions().baseFunctions, String(fields.base ?? '')) ?? [];
  // A game's scripts may know these, so they neither change nor pass to another action.
  const saved = [...((stored?.fields.declaredActions ?? []) as ActionDraft[]), ...inherited].map(({ key }) => key);

  /** With a number if the label's own key is taken. */
  function keyFor(label: string, action?: ActionDraft): string {
    const others = actions.filter((other) => other !== action).map(({ key }) => key);
    const taken = [...MOVING_FUNCTIONS, ...ofBase, ...saved, ...others];
    const stem = stemOf(label);
    let key = stem;
    for (let number = 2; taken.includes(key); number++) key = `${stem}_${number}`;
    return key;
  }

  function followsLabel(action: ActionDraft): boolean {
    const { key, label = '' } = action;
    if (!key) return true;
    if (saved.includes(key) || typed.includes(key)) return false;
    // A draft outlasts this form, so a key may also have been typed earlier.
    return key === keyFor(label, action) || new RegExp(`^${stemOf(label)}_\\d+$`).test(key);
  }

  return {
    keyFor,
    followsLabel,
    isOfBase: (key = '') => ofBase.includes(key),
    noteTyped: (key: string, before?: string) => setTyped([...typed.filter((each) => each !== before), key]),
  };
}

export type ActionKeys = ReturnType<typeof useActionKeys>;

/** "Pick the lock" as "pick_the_lock". */
function stemOf(label: string): string {
  const words = fold(label).match(/[a-z][a-z0-9]*/g) ?? ['action'];
  return words.join('_').slice(0, 36);
}
