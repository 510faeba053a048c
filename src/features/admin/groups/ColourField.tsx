import type { Colour } from '../../../core/protocol/characters.ts';
import type { FieldProps } from '../form/FieldFrame.tsx';
import { FieldFrame } from '../form/FieldFrame.tsx';
import { NotationInput } from '../form/fields.tsx';
import { useField } from '../form/form-state.ts';
import type { Notation } from '../form/notations.ts';

const toHex = ({ r, g, b }: Colour) => `#${[r, g, b].map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;

const HEX: Notation<Colour> = {
  expected: 'Enter a colour such as #60a0e6, or 96 160 230',
  format: toHex,
  parse(text) {
    const hex = text
      .trim()
      .match(/^#?([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i)
      ?.slice(1);
    const channels =
      hex?.map((digits) => Number.parseInt(digits, 16)) ??
      (text.includes('#') ? [] : (text.match(/\d+/g) ?? []).map(Number));
    const [r = 0, g = 0, b = 0] = channels;
    return channels.length === 3 && channels.every((channel) => channel <= 255) ? { r, g, b } : text;
  },
};

export function ColourField(frame: FieldProps) {
  const { own, fallback, set } = useField<Colour | string>(frame.at);
  const shown = (typeof own === 'object' ? own : fallback) as Colour;
  return (
    <FieldFrame {...frame} fault={HEX.expected}>
      {(control) => (
        <div className="flex gap-1.5">
          <input
            type="color"
            aria-label={`Pick the ${frame.label.toLowerCase()}`}
            value={toHex(shown)}
            onChange={({ target }) => set(HEX.parse(target.value))}
            className="size-9 shrink-0 cursor-pointer rounded-md border border-line bg-raised p-1"
          />
          <NotationInput notation={HEX} value={own} placeholder={toHex(shown)} onChange={set} {...control} />
        </div>
      )}
    </FieldFrame>
  );
}
