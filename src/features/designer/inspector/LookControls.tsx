import { Fragment } from 'react';
import type { ColourName, Layout, ScreenName, ThemeName } from '../../../core/layout/document.ts';
import { COLOURS, isHexColour, namesOf, RANGES, SCREENS, TILE_PARTS } from '../../../core/layout/document.ts';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { Group, Slider, TypedInput } from '../controls.tsx';
import { edit, editScreen, endGesture, useLayout } from '../editor.ts';

const FIRST_CELL_SIZE = 48;

export function SizeControls({ screen }: { screen: ScreenName }) {
  const { cellSize, panelGap } = useLayout().screens[screen];
  return (
    <Group title="Sizes" note={SCREENS[screen]}>
      <Checkbox
        label="Cells grow with their panel"
        checked={cellSize === null}
        onChange={(grows) => editScreen(screen, { cellSize: grows ? null : FIRST_CELL_SIZE })}
      />
      {cellSize !== null && (
        <>
          <Slider
            label="Cell size"
            range={RANGES.cellSize}
            value={cellSize}
            onChange={(size) => editScreen(screen, { cellSize: size }, 'cellSize')}
          />
          <p className="-mt-1 text-xs text-muted">A grid that is too wide for its panel gets smaller cells.</p>
        </>
      )}
      <Slider
        label="Panel gap"
        range={RANGES.panelGap}
        value={panelGap}
        onChange={(gap) => editScreen(screen, { panelGap: gap }, 'panelGap')}
      />
    </Group>
  );
}

export function TileControls() {
  const { tile, cellGap } = useLayout();
  return (
    <Group title="Tiles" note="all screens">
      <div className="grid grid-cols-[auto_auto] gap-y-0.5">
        {namesOf(TILE_PARTS).map((part) => (
          <Checkbox
            key={part}
            label={TILE_PARTS[part]}
            checked={tile[part]}
            onChange={(isShown) => edit({ tile: { ...tile, [part]: isShown } })}
          />
        ))}
      </div>
      <Slider
        label="Cell gap"
        range={RANGES.cellGap}
        value={cellGap}
        onChange={(gap) => edit({ cellGap: gap }, 'cellGap')}
      />
    </Group>
  );
}

export function ThemeControls({ mode }: { mode: ThemeName }) {
  const { theme } = useLayout();
  const change = (changes: Partial<Layout['theme']>, gesture: string) =>
    edit({ theme: { ...theme, ...changes } }, gesture);

  function paint(colour: ColourName, text: string): string | undefined {
    const hex = text.trim().toLowerCase().replace(/^#?/, '#');
    if (!isHexColour(hex)) return `${COLOURS[colour]} has to be a colour such as #e3ad52.`;
    change({ [mode]: { ...theme[mode], [colour]: hex } }, `${mode} ${colour}`);
    return undefined;
  }

  return (
    <Group title="Theme" note={`all screens, ${mode}`}>
      <Slider
        label="Radius"
        range={RANGES.radius}
        value={theme.radius}
        onChange={(radius) => change({ radius }, 'radius')}
      />
      <Slider
        label="Font size"
        range={RANGES.fontSize}
        value={theme.fontSize}
        onChange={(fontSize) => change({ fontSize }, 'fontSize')}
      />
      <div className="grid grid-cols-[minmax(0,1fr)_auto_5.75rem] items-center gap-x-2 gap-y-1 text-xs">
        {namesOf(COLOURS).map((colour) => (
          <Fragment key={colour}>
            <label htmlFor={`colour-${colour}`} className="text-muted">
              {COLOURS[colour]}
            </label>
            <input
              type="color"
              aria-label={`Pick ${COLOURS[colour]}`}
              value={theme[mode][colour].toLowerCase()}
              onChange={({ target }) => paint(colour, target.value)}
              onBlur={endGesture}
              className="size-8 cursor-pointer"
            />
            <TypedInput id={`colour-${colour}`} value={theme[mode][colour]} onType={(text) => paint(colour, text)} />
          </Fragment>
        ))}
      </div>
    </Group>
  );
}
