import { create } from 'zustand';
import { useIdentity } from './identity.ts';

export const useKeptValues = create<Record<string, unknown>>(() => ({}));

/**
 * `useState` for unfinished work. It outlives a visit to another page, but not a reload, and each account has its own.
 * Undefined is the start.
 */
export function useKeptState<Value>(topic: string): [Value | undefined, (value: Value | undefined) => void] {
  const key = useIdentity(({ worldID, me }) => `${worldID} ${me?.player.id} ${topic}`);
  const value = useKeptValues((values) => values[key] as Value | undefined);
  return [value, (next) => useKeptValues.setState({ [key]: next })];
}
