import { useState } from 'react';
import type { Layout } from '../../../core/layout/document.ts';
import { MAX_LAYOUT_BYTES, readLayoutFile } from '../../../core/layout/file.ts';
import { PRESETS } from '../../../core/layout/gallery.ts';
import { say } from '../../../core/messages/message.ts';
import type { SavedLayouts } from '../../../core/protocol/designer.ts';
import { Button } from '../../../ui/Button.tsx';
import { ConfirmButton } from '../../../ui/Confirm.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { FileButton } from '../../../ui/FileButton.tsx';
import { type DraftStamp, openLayout } from '../editor.ts';
import { useDeleteDraft } from '../saved-layouts.ts';
import { describeSaving, LayoutRow } from './LayoutRow.tsx';

export function OpenDialog({ saved, onClose }: { saved: SavedLayouts; onClose(): void }) {
  const [problem, setProblem] = useState<string>();
  const { mutateAsync: deleteDraft } = useDeleteDraft();

  function open(layout: Layout, draft?: DraftStamp) {
    openLayout(layout, draft);
    onClose();
  }

  async function importFile(file: File) {
    const read = readLayoutFile(new Uint8Array(await file.slice(0, MAX_LAYOUT_BYTES + 1).arrayBuffer()));
    if ('value' in read) open(read.value);
    else setProblem(`${file.name} cannot be opened: ${say(read.problem)}.`);
  }

  const openButton = (layout: Layout, draft?: DraftStamp) => (
    <Button aria-label={`Open ${layout.name}`} onClick={() => open(layout, draft)}>
      Open
    </Button>
  );

  return (
    <Dialog wide title="Open a layout" onClose={onClose}>
      <div className="flex flex-wrap items-center gap-3">
        <FileButton label="Import JSON…" accept=".json,application/json" onChoose={([file]) => importFile(file)} />
        {problem && (
          <p role="alert" className="min-w-40 flex-1 text-bad wrap-anywhere">
            {problem}
          </p>
        )}
      </div>
      <h3 className="eyebrow">Presets</h3>
      <ul className="grid grid-cols-1 gap-2 sm:grid-cols-2">
        {PRESETS.map(({ layout, note }) => (
          <LayoutRow key={layout.name} layout={layout} note={note}>
            {openButton(layout)}
          </LayoutRow>
        ))}
      </ul>
      <h3 className="eyebrow">Drafts</h3>
      {saved.drafts.length === 0 && <p className="text-muted">None yet. Published versions are under Publish.</p>}
      <ul className="grid grid-cols-1 gap-2">
        {saved.drafts.map(({ id, version, layout, ...saving }) => (
          <LayoutRow key={id} layout={layout} note={describeSaving(saving)}>
            <ConfirmButton
              label="Delete"
              title={`Delete “${layout.name}”?`}
              verb="Delete the draft"
              onConfirm={() => deleteDraft(id)}
            >
              <p>What has been published from it stays.</p>
            </ConfirmButton>
            {openButton(layout, { id, version, at: saving.at })}
          </LayoutRow>
        ))}
      </ul>
    </Dialog>
  );
}
