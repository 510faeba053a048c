import type { LucideIcon } from 'lucide-react';
import type { DragEvent, ReactNode } from 'react';
import { useState } from 'react';
import { isClutter, requireFewFiles } from '../../../porting/files/drop.ts';
import type { PickedFile } from '../../../porting/jobs.ts';
import { FileButton } from '../../../ui/FileButton.tsx';
import { toast } from '../../../ui/Toasts.tsx';

type Wants = (path: string) => boolean;

interface FileDropProps {
  label: string;
  icon: LucideIcon;
  title: string;
  /** The extensions that the chooser of files offers. */
  accept: string;
  limits: string;
  /** What to take from a folder. A folder's path ends in a slash, and one that is not wanted is not walked. */
  wants?: Wants;
  /** Where it takes only one file: the label of the button that chooses it. */
  oneFile?: string;
  onPick(files: PickedFile[]): void;
  children: ReactNode;
}

/** Takes a folder, a zip or files, dropped or chosen. */
export function FileDrop({
  label,
  icon: Icon,
  title,
  accept,
  limits,
  wants,
  oneFile,
  onPick,
  children,
}: FileDropProps) {
  const [isOver, setOver] = useState(false);
  const [isWalking, setWalking] = useState(false);
  const choose = (files: File[]) => onPick(chosenFiles(files, wants));

  function hover(event: DragEvent) {
    event.preventDefault();
    setOver(true);
  }

  function drop(event: DragEvent) {
    event.preventDefault();
    setOver(false);
    setWalking(true);
    droppedFiles(event.dataTransfer, wants)
      .then(onPick, (error) => toast(error.message, 'error'))
      .finally(() => setWalking(false));
  }

  return (
    <section
      aria-label={label}
      onDragOver={hover}
      onDragLeave={() => setOver(false)}
      onDrop={drop}
      className={`m-3 mt-0 grid flex-1 place-content-center justify-items-center gap-3 rounded-lg border-2 border-dashed p-6 text-center ${isOver ? 'border-accent bg-raised' : 'border-line'}`}
    >
      <Icon size={40} strokeWidth={1.25} className="text-accent" aria-hidden />
      <h3 className="text-lg font-semibold">{isWalking ? 'Looking through the folder…' : title}</h3>
      <p className="max-w-md text-muted">{children}</p>
      <div className="flex flex-wrap justify-center gap-2">
        {!oneFile && <FileButton label="Choose a folder…" isFolder onChoose={choose} />}
        <FileButton label={oneFile ?? 'Choose a zip or files…'} accept={accept} multiple={!oneFile} onChoose={choose} />
      </div>
      <p className="max-w-xl text-xs text-muted">{limits}</p>
    </section>
  );
}

export function chosenFiles(files: File[], wants?: Wants): PickedFile[] {
  return files
    .map((file) => ({ path: file.webkitRelativePath || file.name, file }))
    .filter(({ path }) => isTaken(path, wants));
}

/** What is chosen by name is always taken. */
function isTaken(path: string, wants: Wants | undefined): boolean {
  return !/\/./.test(path) || wants?.(path) !== false;
}

async function droppedFiles({ items }: DataTransfer, wants: Wants | undefined): Promise<PickedFile[]> {
  // Taken before any await, since the browser empties the list when the event is over.
  const dropped = Array.from(items, (item) => item.webkitGetAsEntry() ?? item.getAsFile());
  const files = dropped.flatMap((one): PickedFile[] => (one instanceof File ? [{ path: one.name, file: one }] : []));
  const entries = dropped.filter((one): one is FileSystemEntry => one !== null && !(one instanceof File));

  for (const entry of entries) {
    const path = entry.fullPath.slice(1);
    if (isClutter(path)) continue;
    requireFewFiles(entries.length);
    if (entry.isFile) {
      files.push({
        path,
        file: await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)),
      });
      continue;
    }
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    const nextBatch = () => new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    const isWanted = ({ fullPath, isFile }: FileSystemEntry) => isTaken(fullPath.slice(1) + (isFile ? '' : '/'), wants);
    for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch())
      entries.push(...batch.filter(isWanted));
  }
  return files;
}
