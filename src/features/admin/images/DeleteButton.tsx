import { useWrite } from '../../../client/query-client.ts';
import { write } from '../../../client/write.ts';
import type { ListedImage } from '../../../core/protocol/images.ts';
import { counted } from '../../../core/text/counted.ts';
import { formatBytes } from '../../../core/text/formats.ts';
import { ConfirmButton } from '../../../ui/Confirm.tsx';
import { toast } from '../../../ui/Toasts.tsx';

export function DeleteButton({ label, images }: { label: string; images: ListedImage[] }) {
  const what = images.length === 1 ? images[0]?.name : counted(images.length, 'unused image');
  const deleting = useWrite('image', {
    mutationFn: () => write('DELETE', '/admin/images', { ids: images.map(({ id }) => id) }),
    onSuccess: () => toast(`Deleted ${what}.`),
  });
  return (
    <ConfirmButton label={label} title={`Delete ${what}?`} verb="Delete" onConfirm={() => deleting.mutateAsync()}>
      <p>
        That frees {formatBytes(images.reduce((sum, { size }) => sum + size, 0))}. For a week, the ledger can revert it.
      </p>
    </ConfirmButton>
  );
}
