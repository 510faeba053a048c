import type { ScreenName } from '../../../core/layout/document.ts';
import type { LayoutProblem } from '../../../core/layout/problems.ts';
import { select, useLayout } from '../editor.ts';
import { AreaBox } from './AreaBox.tsx';

interface CanvasProps {
  screen: ScreenName;
  /** Where the top bar ends, in pixels as shown. */
  top: number;
  problems: LayoutProblem[];
}

/** Lies over a preview, with a box for each area. */
export function Canvas({ screen, top, problems }: CanvasProps) {
  const { areas } = useLayout().screens[screen];
  const troubled = problems.flatMap((problem) =>
    problem.screen === screen && problem.isBlocking ? (problem.panels ?? []) : [],
  );

  return (
    <div
      data-canvas={screen}
      onPointerDown={() => select(undefined)}
      className="absolute inset-x-0 bottom-0 select-none"
      style={{ top }}
    >
      {areas.map((area) => (
        <AreaBox
          key={area.panels.toSorted().join()}
          screen={screen}
          area={area}
          isAtFault={area.panels.some((panel) => troubled.includes(panel))}
        />
      ))}
    </div>
  );
}
