import { useMemo } from 'react';
import type { Kind } from '../../../core/admin/schemas.ts';
import type { PortedKind, PortingWorld } from '../../../core/protocol/porting.ts';
import { Button } from '../../../ui/Button.tsx';
import { copyText } from '../../../ui/copy-text.ts';
import { Fetched } from '../../../ui/Fetched.tsx';
import { SegmentedControl } from '../../../ui/SegmentedControl.tsx';
import type { Tab } from '../editing/kind-view.ts';
import { PaneBody } from '../parts/layout.tsx';
import { useUrlParams } from '../url-params.ts';
import { CodeView } from './CodeView.tsx';
import { JobView } from './JobView.tsx';
import { NoteList } from './NoteList.tsx';
import { useJob } from './use-job.ts';
import { TARGET_CHOICES, targetNamed, usePortingWorld, useSource } from './world.ts';

export const LUA_TAB: Tab = { id: 'lua', label: 'Lua', Pane: LuaPane };

function LuaPane({ id, kind }: { id: string; kind: Kind }) {
  return (
    <Fetched query={usePortingWorld()}>
      {(world) => <DefinitionCode world={world} kind={kind as PortedKind} id={id} />}
    </Fetched>
  );
}

function DefinitionCode({ world, kind, id }: { world: PortingWorld; kind: PortedKind; id: string }) {
  const { params, adjust } = useUrlParams();
  const summary = world.sources.find(({ applied }) => Object.hasOwn(applied, `${kind}:${id}`));
  const to = targetNamed(params.to ?? summary?.framework);
  const source = useSource(summary?.id);
  const isReady = !summary || source.data !== undefined;
  const job = useMemo(
    () => (isReady ? { to, world, source: source.data, kind, id } : undefined),
    [isReady, to, world, source.data, kind, id],
  );
  const state = useJob('writeOne', job);

  return (
    <PaneBody>
      <div className="flex flex-wrap items-center justify-between gap-2">
        <SegmentedControl
          label="Framework"
          choices={TARGET_CHOICES}
          value={to}
          onChange={(target) => adjust({ to: target })}
        />
        <Button disabled={!state.result} onClick={() => copyText(state.result?.text ?? '')}>
          Copy
        </Button>
      </div>
      <JobView state={source.error ? { problem: source.error.message } : state}>
        {({ path, text, notes }) => (
          <>
            <p className="text-xs text-muted wrap-anywhere">As it is saved, for {path}</p>
            <CodeView label="Lua" text={text} />
            {notes.length > 0 && <NoteList notes={notes} />}
          </>
        )}
      </JobView>
    </PaneBody>
  );
}
