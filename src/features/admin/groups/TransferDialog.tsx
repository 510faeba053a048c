import { useWrite } from '../../../client/query-client.ts';
import { write } from '../../../client/write.ts';
import type { GroupKind } from '../../../core/factions/definition.ts';
import type { Member } from '../../../core/protocol/admin.ts';
import { Confirm } from '../../../ui/Confirm.tsx';
import { SelectField } from '../../../ui/Form.tsx';
import { toast } from '../../../ui/Toasts.tsx';
import { useOptions } from '../data.ts';
import { choicesOf, Options } from '../form/fields.tsx';

/** Where a member of this group can be transferred: the other factions, or the other classes of its faction. */
export function useOtherGroups(kind: GroupKind, id: string) {
  const { factions, classes } = useOptions();
  const faction = classes.find((each) => each.id === id)?.faction;
  const groups = kind === 'faction' ? factions : classes.filter((each) => each.faction === faction);
  return groups.filter((group) => group.id !== id);
}

interface TransferDialogProps {
  member: Member;
  kind: GroupKind;
  destinations: Parameters<typeof choicesOf>[0];
  onTransferred?(): void;
  onClose(): void;
}

export function TransferDialog({ member, kind, destinations, onTransferred, onClose }: TransferDialogProps) {
  const transferring = useWrite('character', {
    mutationFn: (uniqueID?: string) =>
      write('POST', '/admin/transfers', { character: Number(member.id), kind, uniqueID }),
  });

  async function transfer({ uniqueID }: Record<string, string>) {
    await transferring.mutateAsync(uniqueID);
    toast(`${member.name} is transferred.`);
    onTransferred?.();
    onClose();
  }

  return (
    <Confirm title={`Transfer ${member.name}`} verb="Transfer" onConfirm={transfer} onClose={onClose}>
      <SelectField label="To" name="uniqueID">
        <Options choices={choicesOf(destinations)} />
      </SelectField>
      <p className="text-xs text-muted">They respawn, and keep their money and items. Limits do not apply.</p>
    </Confirm>
  );
}
