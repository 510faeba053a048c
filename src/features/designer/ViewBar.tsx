import type { ThemeName } from '../../core/layout/document.ts';
import { namesOf } from '../../core/layout/document.ts';
import { SegmentedControl } from '../../ui/SegmentedControl.tsx';
import type { View, ViewportName } from './viewports.ts';
import { VIEWPORTS } from './viewports.ts';

export function ViewBar({ view, onChange }: { view: View; onChange(changes: Partial<View>): void }) {
  const sizes = namesOf(VIEWPORTS).map((name): [ViewportName | null, string] => [name, VIEWPORTS[name].label]);
  return (
    <div className="flex flex-wrap items-center justify-between gap-2 px-3 pt-3">
      <SegmentedControl
        label="Mode"
        choices={[
          [true, 'Arrange'],
          [false, 'Try it'],
        ]}
        value={view.isArranging}
        onChange={(isArranging) => onChange({ isArranging })}
      />
      <div className="max-md:order-last max-md:w-full">
        <SegmentedControl
          label="Viewport"
          choices={[...sizes, [null, 'Side by side']]}
          value={view.isSideBySide ? null : view.viewport}
          onChange={(viewport) => onChange({ isSideBySide: viewport === null, viewport: viewport ?? 'fullHd' })}
        />
      </div>
      <SegmentedControl
        label="Shown in"
        choices={[
          [false, 'Browser'],
          [true, 'In game'],
        ]}
        value={view.isInGame}
        onChange={(isInGame) => onChange({ isInGame })}
      />
      <SegmentedControl<ThemeName>
        label="Theme"
        choices={[
          ['dark', 'Dark'],
          ['light', 'Light'],
        ]}
        value={view.theme}
        onChange={(theme) => onChange({ theme })}
      />
    </div>
  );
}
