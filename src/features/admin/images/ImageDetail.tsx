import { Link } from 'wouter';
import { usePrivilege } from '../../../client/identity.ts';
import { fetchUploaded } from '../../../client/uploaded-images.ts';
import { iconOfImage } from '../../../core/images/icon-path.ts';
import type { ImageUser, ListedImage } from '../../../core/protocol/images.ts';
import { counted } from '../../../core/text/counted.ts';
import { capitalised, formatBytes } from '../../../core/text/formats.ts';
import { Button } from '../../../ui/Button.tsx';
import { CopyField } from '../../../ui/CopyField.tsx';
import { saveFile } from '../../../ui/save-file.ts';
import { toastError } from '../../../ui/Toasts.tsx';
import { GameIcon } from '../../inventory/GameIcon.tsx';
import { DetailHeader, LINK_CLASSES, PaneBody, Section } from '../parts/layout.tsx';
import { adminHref } from '../url-params.ts';
import { DeleteButton } from './DeleteButton.tsx';
import { isUnused } from './data.ts';

const MOST_USERS_SHOWN = 100;

export function ImageDetail({ image, backHref }: { image: ListedImage; backHref: string }) {
  const { id, name, width, height, size, users, stacks } = image;
  const mayDelete = usePrivilege('manageImages') && isUnused(image);
  const more = users.length - MOST_USERS_SHOWN;
  return (
    <>
      <DetailHeader title={name} backHref={backHref}>
        <Button onClick={() => download(image).catch(toastError)}>Download</Button>
        {mayDelete && <DeleteButton label="Delete…" images={[image]} />}
      </DetailHeader>
      <PaneBody>
        <figure className="grid grid-cols-1 justify-items-center gap-2 rounded-lg border border-line bg-well p-4">
          <GameIcon icon={iconOfImage(id)} className="h-44 w-full object-scale-down" />
          <figcaption className="text-xs text-muted">
            {width}×{height} pixels, {formatBytes(size)}
          </figcaption>
        </figure>
        <Section title="Used by" lead={isUnused(image) && 'Nothing in this world uses it.'}>
          {!isUnused(image) && (
            <ul className="col-span-full grid gap-2">
              {users.slice(0, MOST_USERS_SHOWN).map((user) => (
                <User key={`${user.kind} ${user.id}`} user={user} />
              ))}
              {more > 0 && <li className="text-muted">And {counted(more, 'other')}</li>}
              {stacks > 0 && <li>{counted(stacks, 'stack')} with a picture of its own</li>}
            </ul>
          )}
        </Section>
        <CopyField label="As an icon" value={iconOfImage(id)} hint="For a plugin, or a game’s script." />
      </PaneBody>
    </>
  );
}

function User({ user: { kind, id, name } }: { user: ImageUser }) {
  return (
    <li className="flex items-baseline justify-between gap-2">
      <Link href={adminHref(kind, kind === 'settings' ? {} : { id })} className={`truncate ${LINK_CLASSES}`}>
        {name}
      </Link>
      <span className="text-xs text-muted">{capitalised(kind)}</span>
    </li>
  );
}

async function download({ id, name }: ListedImage): Promise<void> {
  const response = await fetchUploaded(iconOfImage(id));
  if (!response.ok) throw new Error('This world no longer has that image.');
  // With the extension that its bytes call for, whatever it was uploaded as.
  saveFile(`${name.replace(/\.\w+$/, '')}.${id.split('.')[1]}`, await response.blob());
}
