import { useMemo, useState } from 'react';
import { useIdentity, usePrivilege } from '../../../client/identity.ts';
import { sendImageFiles } from '../../../client/image-upload.ts';
import { useWrite } from '../../../client/query-client.ts';
import { write } from '../../../client/write.ts';
import { paramsOf, Refused } from '../../../core/messages/refusal.ts';
import type { ImportReply, PortingWorld } from '../../../core/protocol/porting.ts';
import { MOST_IMPORTED } from '../../../core/protocol/porting.ts';
import { counted } from '../../../core/text/counted.ts';
import type { ImportResult } from '../../../porting/jobs.ts';
import { splitByUse } from '../../../porting/world/art.ts';
import type { Reviewed } from '../../../porting/world/review.ts';
import { importRequest } from '../../../porting/world/review.ts';
import { Button } from '../../../ui/Button.tsx';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { Confirm, Consequences } from '../../../ui/Confirm.tsx';
import { useOptions } from '../data.ts';
import { choicesOf, Options } from '../form/fields.tsx';
import { UploadStatus } from '../images/UploadProgress.tsx';
import { useUpload } from '../images/use-upload.ts';

export interface ImportOutcome {
  name: string;
  count: number;
  images: number;
  hasSamples: boolean;
}

interface ApplyBarProps {
  reading: ImportResult;
  world: PortingWorld;
  reviewed: Reviewed[];
  taken: Set<Reviewed>;
  onDone(outcome: ImportOutcome): void;
}

export function ApplyBar({ reading, world, reviewed, taken, onDone }: ApplyBarProps) {
  const { places } = useOptions();
  const hasCharacter = useIdentity((state) => Boolean(state.me?.character));
  const mayGiveItems = usePrivilege('editInventories');
  const [placeID, setPlaceID] = useState(places[0]?.id ?? '');
  const [wantsSamples, setWantsSamples] = useState(true);
  const [affects, setAffects] = useState<string[]>();
  const [problem, setProblem] = useState<string>();
  const [wantsSpare, setWantsSpare] = useState(true);
  const { sent, run } = useUpload();
  const { used, spare } = useMemo(() => {
    const staying = reviewed.filter((one) => taken.has(one) || one.status === 'same');
    return splitByUse(reading.images, staying);
  }, [reading, reviewed, taken]);
  const pictures = wantsSpare ? [...used, ...spare] : used;
  const importing = useWrite('definition', {
    mutationFn: (body: object) =>
      run(async (options) =>
        write<ImportReply>('POST', '/admin/imports', { ...body, images: await sendImageFiles(pictures, options) }),
      ),
  });

  const chosen = [...taken];
  const offersSamples =
    hasCharacter && mayGiveItems && chosen.some(({ kind, status }) => kind === 'items' && status === 'new');
  const withSamples = offersSamples && wantsSamples;
  const keptConflicts = reviewed.filter((one) => one.status === 'conflict' && !taken.has(one)).length;

  async function send(confirmed: boolean) {
    if (taken.size > MOST_IMPORTED)
      throw new Error(
        `One import takes up to ${counted(MOST_IMPORTED, 'definition')}. Untick some, and import again for the rest.`,
      );
    const { images } = await importing.mutateAsync({
      ...importRequest({ source: reading.source, reviewed, taken, placeID, world }),
      withSamples,
      confirmed,
    });
    onDone({ name: reading.name, count: taken.size, images, hasSamples: withSamples });
  }

  async function apply() {
    setProblem(undefined);
    await send(false).catch((error) => {
      if (error instanceof Refused && error.code === 'needsConfirmation')
        setAffects(paramsOf(error.refusal).affects as string[]);
      else setProblem(error.message);
    });
  }

  return (
    <footer className="flex shrink-0 flex-wrap items-center justify-end gap-x-4 gap-y-2 border-t border-line bg-panel p-3">
      <UploadStatus
        sent={sent}
        problem={problem}
        hint={`${keptConflicts > 0 ? `This world’s own stays in ${counted(keptConflicts, 'conflict')}. ` : ''}The ledger can revert it all.`}
      />
      {chosen.some(({ kind, status }) => kind === 'shops' && status === 'new') && (
        <label className="flex items-center gap-2 whitespace-nowrap">
          New shops stand in
          <select value={placeID} onChange={({ target }) => setPlaceID(target.value)} className="field">
            <Options choices={choicesOf(places)} />
          </select>
        </label>
      )}
      {spare.length > 0 && (
        <Checkbox
          label={`Keep ${counted(spare.length, 'picture')} that no item uses`}
          checked={wantsSpare}
          onChange={setWantsSpare}
        />
      )}
      {offersSamples && (
        <Checkbox label="Give me a crate of samples" checked={wantsSamples} onChange={setWantsSamples} />
      )}
      <Button look="primary" disabled={importing.isPending} onClick={apply}>
        {taken.size > 0 ? `Import ${counted(taken.size, 'definition')}` : 'Keep only its code'}
      </Button>
      {affects && (
        <Confirm
          title="This affects what is in the world"
          verb="Import"
          onConfirm={() => send(true)}
          onClose={() => setAffects(undefined)}
        >
          <Consequences affects={affects} />
        </Confirm>
      )}
    </footer>
  );
}
