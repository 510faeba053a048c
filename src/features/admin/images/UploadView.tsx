import { ImageUp } from 'lucide-react';
import { useKeptState } from '../../../client/kept-state.ts';
import type { PickedFile } from '../../../porting/jobs.ts';
import { Button } from '../../../ui/Button.tsx';
import { Fetched } from '../../../ui/Fetched.tsx';
import { DetailHeader } from '../parts/layout.tsx';
import { FileDrop } from '../porting/FileDrop.tsx';
import { JobView } from '../porting/JobView.tsx';
import { useJob } from '../porting/use-job.ts';
import { LIMITS_TEXT, PICTURE_TYPES, usePicturedItems } from './data.ts';
import { MatchReview } from './MatchReview.tsx';

/** Takes many pictures, and gives them to the items that they are named after. */
export function UploadView({ onClose }: { onClose(): void }) {
  const [job, setJob] = useKeptState<{ files: PickedFile[] }>('upload');
  const state = useJob('readPictures', job);
  const items = usePicturedItems();

  function close() {
    setJob(undefined);
    onClose();
  }

  return (
    <>
      <DetailHeader title="Upload images">
        {job && <Button onClick={() => setJob(undefined)}>Start over</Button>}
        <Button onClick={close}>Cancel</Button>
      </DetailHeader>
      {job ? (
        <JobView state={state}>
          {(checks) => (
            <Fetched query={items}>{(loaded) => <MatchReview checks={checks} items={loaded} onDone={close} />}</Fetched>
          )}
        </JobView>
      ) : (
        <FileDrop
          label="Drop pictures"
          icon={ImageUp}
          title="Drop your pictures here"
          accept={`.zip,${PICTURE_TYPES}`}
          limits={LIMITS_TEXT}
          onPick={(files) => setJob({ files })}
        >
          A folder, a zip or single files. Each item gets the file that is named like its id or its name, so water.png
          goes to water. You see what would change before anything does.
        </FileDrop>
      )}
    </>
  );
}
