import { movement } from '../../../core/factions/settings.ts';
import { useOptions } from '../data.ts';
import { FieldFrame } from '../form/FieldFrame.tsx';
import { NotationInput } from '../form/fields.tsx';
import { useField } from '../form/form-state.ts';
import { NUMERIC } from '../form/notations.ts';
import { useMembership } from './use-membership.ts';

/** An absolute value or a factor, with what it comes to. */
export function SpeedField({ name, label }: { name: 'walkSpeed' | 'runSpeed' | 'jumpPower'; label: string }) {
  const base = useOptions().config[name];
  const membership = useMembership();
  const speed = useField<number | string>(name);
  const flag = useField<boolean>(`${name}Multiplier`);
  // A class's own number goes with its own flag, never its faction's.
  const isFactor = (speed.own === undefined ? flag.value : flag.own) ?? false;

  function choose(asFactor: boolean) {
    const { value } = movement(membership, name, base);
    speed.set(asFactor ? Number((value / (base || 1)).toFixed(3)) : value);
    flag.set(asFactor || undefined);
  }

  function type(value: number | string | undefined) {
    speed.set(value);
    if (membership.class) flag.set(value !== undefined && isFactor ? true : undefined);
  }

  return (
    <FieldFrame
      at={name}
      label={label}
      hint={`Comes to ${movement(membership, name, base).value}. The default is ${base}.`}
    >
      {(control) => (
        <div className="flex gap-1.5">
          <NotationInput
            notation={NUMERIC}
            value={speed.own}
            placeholder={String(speed.fallback ?? (isFactor ? 1 : base))}
            onChange={type}
            {...control}
          />
          <select
            aria-label={`${label} is`}
            value={isFactor ? 'factor' : 'absolute'}
            onChange={({ target }) => choose(target.value === 'factor')}
            className="field w-auto px-1.5"
          >
            <option value="absolute">units</option>
            <option value="factor">× default</option>
          </select>
        </div>
      )}
    </FieldFrame>
  );
}
