import { useState } from 'react';
import { usePrivilege } from '../../../client/identity.ts';
import type { Layout } from '../../../core/layout/document.ts';
import type { LayoutProblem } from '../../../core/layout/problems.ts';
import { say } from '../../../core/messages/message.ts';
import type { PreviewSeed, SavedLayouts } from '../../../core/protocol/designer.ts';
import { Button } from '../../../ui/Button.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { Form, SelectField } from '../../../ui/Form.tsx';
import { Tag } from '../../../ui/Tag.tsx';
import { toast, toastError } from '../../../ui/Toasts.tsx';
import { markKept, openLayout, useEditor } from '../editor.ts';
import { usePublish, withFinalName } from '../saved-layouts.ts';
import { ProblemText } from '../Warnings.tsx';
import { describeSaving, LayoutRow } from './LayoutRow.tsx';

interface PublishDialogProps {
  saved: SavedLayouts;
  factions: PreviewSeed['groups']['faction'];
  problems: LayoutProblem[];
  onClose(): void;
}

export function PublishDialog({ saved, factions, problems, onClose }: PublishDialogProps) {
  const work = useEditor((state) => state.work);
  const { layout } = work;
  const mayPublish = usePrivilege('publishLayouts');
  const [faction, setFaction] = useState<string | null>(null);
  const { mutateAsync: publish } = usePublish(faction);
  const versionsOf = (id: string | null) => saved.versions.filter((version) => version.faction === id);
  const versions = versionsOf(faction);
  const audience = factions.find(({ id }) => id === faction)?.fields.name ?? 'everyone';
  const exempt = faction === null ? factions.filter(({ id }) => versionsOf(id)[0]?.layout) : [];
  const blocking = problems.filter(({ isBlocking }) => isBlocking);
  const fallback = faction === null ? 'the default layout' : 'everyone’s layout';

  async function makeLive(chosen: Layout | null) {
    await publish(chosen);
    toast(`${chosen ? `“${withFinalName(chosen).name}”` : `Withdrawn, so ${fallback}`} is live for ${audience}.`);
  }

  async function publishCurrent() {
    await makeLive(layout);
    markKept(work);
    onClose();
  }

  const goBack = (chosen: Layout | null) => makeLive(chosen).catch(toastError);

  return (
    <Dialog wide title={`Publish “${withFinalName(layout).name}”`} onClose={onClose}>
      <SelectField label="Publish to" value={faction ?? ''} onChange={({ target }) => setFaction(target.value || null)}>
        <option value="">Everyone</option>
        {factions.map(({ id, fields }) => (
          <option key={id} value={id}>
            {fields.name}
          </option>
        ))}
      </SelectField>
      {exempt.length > 0 && (
        <p className="text-muted">
          These keep a layout of their own: {exempt.map(({ fields }) => fields.name).join(', ')}.
        </p>
      )}
      {!mayPublish && <p>Your role may design and not publish. Save a draft, or send a link to someone who may.</p>}
      {blocking.length > 0 && <p>Players could not use this layout. Mend these first:</p>}
      <ul className="grid gap-1.5 text-xs empty:hidden">
        {(blocking.length > 0 ? blocking : problems).map((problem) => (
          <li key={problem.field + say(problem.text)} className="flex gap-2">
            <ProblemText problem={problem} />
          </li>
        ))}
      </ul>
      {mayPublish && blocking.length === 0 && (
        <Form submitLabel={`Publish to ${audience} now`} onSubmit={publishCurrent} />
      )}

      <div className="mt-2 flex min-h-8 items-center justify-between gap-2">
        <h3 className="eyebrow">Versions for {audience}</h3>
        {mayPublish && versions[0]?.layout && <Button onClick={() => goBack(null)}>Use {fallback}</Button>}
      </div>
      {versions.length === 0 && <p className="text-muted">None yet, so they see {fallback}.</p>}
      <ul aria-label="Versions" className="grid grid-cols-1 gap-2">
        {versions.map(({ id, number, layout: old, ...saving }, index) => (
          <LayoutRow
            key={id}
            layout={old}
            title={
              <>
                {number}. {old?.name ?? `Back to ${fallback}`} {index === 0 && <Tag tone="good">Live</Tag>}
              </>
            }
            note={describeSaving(saving)}
          >
            {old && (
              <Button
                aria-label={`Open version ${number}`}
                onClick={() => {
                  openLayout(old);
                  onClose();
                }}
              >
                Open
              </Button>
            )}
            {mayPublish && old && index > 0 && <Button onClick={() => goBack(old)}>Go back to {number}</Button>}
          </LayoutRow>
        ))}
      </ul>
    </Dialog>
  );
}
