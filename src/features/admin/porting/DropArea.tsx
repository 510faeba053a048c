import { FolderInput } from 'lucide-react';
import type { PickedFile } from '../../../porting/jobs.ts';
import { LIMITS, megabytes } from '../../../porting/limits.ts';
import { PICTURE_TYPES } from '../images/data.ts';
import { FileDrop } from './FileDrop.tsx';

const LIMITS_TEXT = `Up to ${LIMITS.luaFiles.toLocaleString('en')} Lua files, of ${megabytes(LIMITS.fileBytes)} each and ${megabytes(LIMITS.totalBytes)} in all. Items get the pictures that lie among them.`;

export function DropArea({ onPick }: { onPick(files: PickedFile[]): void }) {
  return (
    <FileDrop
      label="Drop a schema"
      icon={FolderInput}
      title="Drop your gamemode here"
      accept={`.zip,.lua,.sql,.gz,${PICTURE_TYPES}`}
      limits={LIMITS_TEXT}
      onPick={onPick}
    >
      A folder, a zip or single files, for Helix, NutScript, Clockwork, Lilia or Parallax, or the items and jobs of
      ox_inventory, QBCore, Qbox or ESX. They are read in this browser and never run. You see what would change before
      anything does.
    </FileDrop>
  );
}
