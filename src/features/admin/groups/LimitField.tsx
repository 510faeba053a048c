import { useState } from 'react';
import { capOf } from '../../../core/factions/limits.ts';
import { useOptions } from '../data.ts';
import type { Choices } from '../form/fields.tsx';
import { NotationField, Options } from '../form/fields.tsx';
import { useField } from '../form/form-state.ts';
import type { Notation } from '../form/notations.ts';
import { scaled } from '../form/notations.ts';
import { Labelled } from '../parts/layout.tsx';

type Mode = 'unlimited' | 'count' | 'share';

const FIRST_VALUES = { unlimited: undefined, count: 8, share: 0.25 };
const LARGE_SERVER = 64;

/** One stored number has three meanings, so what is typed is held to the range of the chosen one. */
const NOTATIONS: Record<'count' | 'share', Notation<number>> = {
  count: {
    expected: 'Enter a whole number from 1 to 100,000',
    format: String,
    parse: (text) => (/^\s*0*[1-9]\d*\s*$/.test(text) ? Number(text) : text),
  },
  share: {
    expected: 'Enter a number above 0 and below 100',
    format: scaled(100).format,
    parse(text) {
      const share = scaled(100).parse(text);
      return typeof share === 'number' && share > 0 && share < 1 ? share : text;
    },
  },
};

function modeOf(limit: number): Mode {
  if (limit <= 0) return 'unlimited';
  return limit < 1 ? 'share' : 'count';
}

export function LimitField({ mayBeShare }: { mayBeShare: boolean }) {
  const { own, set } = useField<number | string>('limit');
  const { playersOnline } = useOptions();
  // For while the box is empty or holds no number.
  const [editedAs, setEditedAs] = useState<Mode>('count');
  const mode = typeof own === 'string' ? editedAs : modeOf(own ?? 0);
  const modes: Choices<Mode> = [
    ['unlimited', 'Unlimited'],
    ['count', 'A number of players'],
  ];
  if (mayBeShare) modes.push(['share', 'A share of those online']);

  const capAt = (players: number) => `${capOf(own as number, players)} of ${players}`;
  const hint =
    mode === 'share' &&
    typeof own === 'number' &&
    `The cap is ${capAt(playersOnline)} online now, and would be ${capAt(LARGE_SERVER)}.`;
  return (
    <>
      <div className="col-start-1">
        <Labelled label="Limit">
          {(id) => (
            <select
              id={id}
              value={mode}
              onChange={({ target }) => set(FIRST_VALUES[target.value as Mode])}
              className="field"
            >
              <Options choices={modes} />
            </select>
          )}
        </Labelled>
      </div>
      {mode !== 'unlimited' && (
        <div onFocusCapture={() => setEditedAs(mode)}>
          <NotationField
            key={mode}
            at="limit"
            isRequired
            label="At most"
            notation={NOTATIONS[mode]}
            unit={mode === 'share' ? '%' : 'online'}
            hint={hint}
          />
        </div>
      )}
    </>
  );
}
