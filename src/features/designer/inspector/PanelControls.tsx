import { ArrowDown, ArrowUp, EyeOff } from 'lucide-react';
import { areaWith, hidePanel, reframe, separatePanel, stackPanel } from '../../../core/layout/arranging.ts';
import type { Area, Frame, PanelName, ScreenName } from '../../../core/layout/document.ts';
import { namesOf, PANELS, SCREENS } from '../../../core/layout/document.ts';
import { REQUIRED_PANELS, titleOfArea } from '../../../core/layout/problems.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { SelectField } from '../../../ui/Form.tsx';
import { Group, NumberInput } from '../controls.tsx';
import { editAreas, select, useEditor, useLayout } from '../editor.ts';

const FRAME_FIELDS: [keyof Frame, label: string, range: [number, number]][] = [
  ['x', 'Left', [0, 99]],
  ['y', 'Top', [0, 99]],
  ['w', 'Width', [1, 100]],
  ['h', 'Height', [1, 100]],
];

const OWN = 'own';
const HIDDEN = 'hidden';

/** Everything that the canvas does, by form. */
export function PanelControls({ screen }: { screen: ScreenName }) {
  const { areas } = useLayout().screens[screen];
  const selected = useEditor((state) => state.selected);

  return (
    <Group title="Panels" note={SCREENS[screen]}>
      <div className="grid grid-cols-3 gap-1">
        {namesOf(PANELS).map((panel) => {
          const isShown = areaWith(areas, panel) !== undefined;
          return (
            <button
              key={panel}
              type="button"
              aria-pressed={panel === selected}
              onClick={() => select(panel)}
              className={`flex h-8 items-center justify-center gap-1 rounded-md border border-line text-xs hover:border-muted aria-pressed:border-accent ${isShown ? 'bg-raised' : 'border-dashed text-muted'}`}
            >
              {!isShown && <EyeOff size={12} role="img" aria-label="Hidden" />}
              {PANELS[panel]}
            </button>
          );
        })}
      </div>
      {selected ? (
        <Placement screen={screen} areas={areas} panel={selected} />
      ) : (
        <p className="text-xs text-muted">Choose a panel to move, stack or hide it.</p>
      )}
    </Group>
  );
}

function Placement({ screen, areas, panel }: { screen: ScreenName; areas: Area[]; panel: PanelName }) {
  const area = areaWith(areas, panel);
  const hosts = hidePanel(areas, panel);
  const companion = area?.panels.findLast((other) => other !== panel);
  const neighbour = (step: number) => area?.panels[area.panels.indexOf(panel) + step];
  const [above, below] = [neighbour(-1), neighbour(1)];
  const stack = (host: PanelName, side: 'before' | 'after') =>
    editAreas(screen, (all) => stackPanel(all, panel, host, side));

  function moveTo(where: string) {
    if (where === HIDDEN) editAreas(screen, (all) => hidePanel(all, panel));
    else if (where === OWN) editAreas(screen, (all) => separatePanel(all, panel));
    else stack(where as PanelName, 'after');
  }

  return (
    <>
      <div className="grid grid-cols-[minmax(0,1fr)_auto_auto] items-end gap-1">
        <SelectField
          label={`Place of ${PANELS[panel]}`}
          value={area ? (companion ?? OWN) : HIDDEN}
          onChange={({ target }) => moveTo(target.value)}
        >
          <option value={OWN}>In its own area</option>
          {hosts.map((host) => (
            <option key={titleOfArea(host)} value={host.panels.at(-1)}>
              With {titleOfArea(host)}
            </option>
          ))}
          <option value={HIDDEN} disabled={REQUIRED_PANELS.includes(panel)}>
            {hidingLabel(panel)}
          </option>
        </SelectField>
        <IconButton
          icon={ArrowUp}
          label="Earlier in its area"
          disabled={!above}
          onClick={() => above && stack(above, 'before')}
          className="mb-1"
        />
        <IconButton
          icon={ArrowDown}
          label="Later in its area"
          disabled={!below}
          onClick={() => below && stack(below, 'after')}
          className="mb-1"
        />
      </div>
      {area && (
        <fieldset aria-label="Its area, in per cent" className="grid min-w-0 grid-cols-4 gap-1">
          {FRAME_FIELDS.map(([key, label, range]) => (
            <NumberInput
              key={key}
              label={`${label} %`}
              range={range}
              value={area[key]}
              onChange={(value) => editAreas(screen, (all) => reframe(all, panel, { [key]: value }), `${panel} ${key}`)}
            />
          ))}
        </fieldset>
      )}
    </>
  );
}

function hidingLabel(panel: PanelName): string {
  if (REQUIRED_PANELS.includes(panel)) return 'Hidden (players need this one)';
  return panel === 'bags' || panel === 'shop' ? 'Hidden (they open with the containers)' : 'Hidden';
}
