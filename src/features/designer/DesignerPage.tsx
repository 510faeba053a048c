import { useEffect, useMemo, useState } from 'react';
import { refreshIdentity, usePrivilege } from '../../client/identity.ts';
import type { ThemeName } from '../../core/layout/document.ts';
import { CHECKED_VIEWPORTS } from '../../core/layout/geometry.ts';
import type { LayoutProblem } from '../../core/layout/problems.ts';
import { problemsOf } from '../../core/layout/problems.ts';
import { Refused } from '../../core/messages/refusal.ts';
import type { PreviewSeed, SavedLayouts } from '../../core/protocol/designer.ts';
import { Fetched } from '../../ui/Fetched.tsx';
import { Placeholder } from '../../ui/Placeholder.tsx';
import { otherTheme } from '../../ui/theme.ts';
import { NoAccess } from '../account/NoAccess.tsx';
import { CANVAS_HINT_ID } from './canvas/AreaBox.tsx';
import type { DialogName } from './DesignerBar.tsx';
import { DesignerBar } from './DesignerBar.tsx';
import { OpenDialog } from './dialogs/OpenDialog.tsx';
import { PublishDialog } from './dialogs/PublishDialog.tsx';
import { ShareDialog } from './dialogs/ShareDialog.tsx';
import { select, useLayout } from './editor.ts';
import { SizeControls, ThemeControls, TileControls } from './inspector/LookControls.tsx';
import { PanelControls } from './inspector/PanelControls.tsx';
import { PreviewFrames } from './PreviewFrames.tsx';
import { usePreviewWorld } from './preview-world.ts';
import { firstScenario, pocketWidthIn, ScenarioControls } from './ScenarioControls.tsx';
import { useSavedLayouts, useSeed } from './saved-layouts.ts';
import { useEditorSetup } from './use-editor-setup.ts';
import { ViewBar } from './ViewBar.tsx';
import type { View } from './viewports.ts';
import { VIEWPORTS, viewportFor } from './viewports.ts';
import { Warnings } from './Warnings.tsx';

/** The layout designer. The default export is for `lazy`. */
export default function DesignerPage() {
  return usePrivilege('designLayouts') ? <Loader /> : <NoAccess text="The designer is for designers and admins." />;
}

function Loader() {
  const [saved, seed] = [useSavedLayouts(), useSeed()];

  // The session has ended, or the role has changed.
  useEffect(() => {
    if (saved.error instanceof Refused) refreshIdentity();
  }, [saved.error]);

  return (
    <Fetched query={saved}>
      {(loaded) => <Fetched query={seed}>{(live) => <Designer saved={loaded} seed={live} />}</Fetched>}
    </Fetched>
  );
}

function Designer({ saved, seed }: { saved: SavedLayouts; seed: PreviewSeed }) {
  useEditorSetup(saved);
  const layout = useLayout();
  const [scenario, setScenario] = useState(() => firstScenario(seed));
  const pocketWidth = pocketWidthIn(seed, scenario);
  const problems = useMemo(() => problemsOf(layout, pocketWidth), [layout, pocketWidth]);
  const [dialog, setDialog] = useState<DialogName>();
  const [view, setView] = useState<View>(() => ({
    viewport: window.innerWidth < CHECKED_VIEWPORTS.tablet.width ? 'phone' : 'hd',
    isSideBySide: false,
    isArranging: true,
    isInGame: false,
    theme: otherTheme() === 'dark' ? 'light' : 'dark',
  }));
  const preview = usePreviewWorld(seed, scenario, layout, view.isArranging);

  const { screen } = VIEWPORTS[view.viewport];
  const changeView = (changes: Partial<View>) => setView((current) => ({ ...current, ...changes }));
  const close = () => setDialog(undefined);

  function reveal(problem: LayoutProblem) {
    const [, theme, colour] = problem.field.match(/^theme\.(dark|light)\.(\w+)/) ?? [];
    if (theme) changeView({ theme: theme as ThemeName });
    if (problem.screen && problem.screen !== screen)
      changeView({ viewport: viewportFor(problem.screen), isSideBySide: false });
    select(problem.panels?.[0]);
    document.getElementById(`colour-${colour}`)?.focus();
  }

  return (
    <div className="flex flex-col lg:h-dvh">
      <title>Designer · Quartermaster</title>
      <DesignerBar onShow={setDialog} />
      <div className="grid min-h-0 flex-1 grid-cols-1 lg:grid-cols-[14.5rem_minmax(0,1fr)_18rem] lg:grid-rows-[minmax(0,1fr)]">
        <main className="flex flex-col max-lg:h-[85dvh]">
          <ViewBar view={view} onChange={changeView} />
          {preview.misfits ? (
            <PreviewFrames view={view} problems={problems} onChange={changeView} />
          ) : (
            <Placeholder className="flex-1">
              <p role="status">{preview.problem ?? 'Making a throwaway world…'}</p>
            </Placeholder>
          )}
          <p id={CANVAS_HINT_ID} className="px-3 pb-2 text-center text-xs text-muted">
            {view.isArranging
              ? 'Drag an area to move it, an edge to resize it, and a name to restack that panel. Alt turns snapping off. Arrows move, and with Shift resize.'
              : 'This is the real player screen, on a throwaway world. Drag, use and trade anything.'}
          </p>
        </main>
        <aside
          aria-label="Preview and warnings"
          className="border-line bg-panel max-lg:border-t lg:-order-1 lg:overflow-y-auto lg:border-r"
        >
          <ScenarioControls seed={seed} scenario={scenario} onChange={setScenario} />
          <Warnings problems={problems} misfits={preview.misfits} onChoose={reveal} />
        </aside>
        <aside aria-label="Inspector" className="relative border-line bg-panel lg:overflow-y-auto lg:border-l">
          <PanelControls screen={screen} />
          <SizeControls screen={screen} />
          <TileControls />
          <ThemeControls mode={view.theme} />
        </aside>
      </div>
      {dialog === 'open' && <OpenDialog saved={saved} onClose={close} />}
      {dialog === 'share' && <ShareDialog viewport={view.viewport} onClose={close} />}
      {dialog === 'publish' && (
        <PublishDialog saved={saved} factions={seed.groups.faction} problems={problems} onClose={close} />
      )}
    </div>
  );
}
