import { uploadImages } from '../../../client/image-upload.ts';
import { useWrite } from '../../../client/query-client.ts';
import { iconOfImage } from '../../../core/images/icon-path.ts';
import { imageText } from '../../../core/messages/english/images.ts';
import { say } from '../../../core/messages/message.ts';
import { checkPicture, pickedImage } from '../../../porting/files/pictures.ts';
import { FileButton } from '../../../ui/FileButton.tsx';
import { useWebImages } from '../../../webimage/use-web-image.ts';
import { LIMITS_TEXT, PICTURE_TYPES } from './data.ts';

/** Adds one image to the world, and hands over its icon. */
export function UploadButton({ onUploaded }: { onUploaded(icon: string): void }) {
  const cache = useWebImages();
  const uploading = useWrite('image', { mutationFn: uploadOne, refreshInBackground: true });
  const problem = uploading.error?.message;

  function onSuccess(icon: string) {
    cache.retryFailures();
    onUploaded(icon);
  }

  return (
    <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
      <FileButton
        label={uploading.isPending ? 'Uploading…' : 'Upload an image…'}
        accept={PICTURE_TYPES}
        disabled={uploading.isPending}
        onChoose={([file]) => uploading.mutate(file, { onSuccess })}
      />
      <p
        role={problem ? 'alert' : undefined}
        className={`min-w-48 flex-1 text-xs wrap-anywhere ${problem ? 'text-bad' : 'text-muted'}`}
      >
        {problem ?? LIMITS_TEXT}
      </p>
    </div>
  );
}

async function uploadOne(file: File): Promise<string> {
  const { name, size } = file;
  const checked = await checkPicture({ path: name, size, read: async () => new Uint8Array(await file.arrayBuffer()) });
  if ('problem' in checked) throw new Error(say(imageText.refusedFile({ name, why: checked.problem })));
  await uploadImages([await pickedImage(checked.value)]);
  return iconOfImage(checked.value.id);
}
