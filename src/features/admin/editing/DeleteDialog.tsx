import { useState } from 'react';
import { flushSync } from 'react-dom';
import { useWrite } from '../../../client/query-client.ts';
import { write } from '../../../client/write.ts';
import { paramsOf, Refused } from '../../../core/messages/refusal.ts';
import type { Definition } from '../../../core/protocol/admin.ts';
import { Confirm, Consequences } from '../../../ui/Confirm.tsx';
import { SelectField } from '../../../ui/Form.tsx';
import { toast } from '../../../ui/Toasts.tsx';
import { useOptions } from '../data.ts';
import { Options } from '../form/fields.tsx';
import { useUrlParams } from '../url-params.ts';
import { draftKey, putDraft } from './drafts.ts';
import type { KindView } from './kind-view.ts';

interface DeleteDialogProps {
  view: KindView;
  definition: Definition;
  name: string;
  onClose(): void;
}

/** The first press only asks the server what it would affect, unless that is nothing. */
export function DeleteDialog({ view, definition, name, onClose }: DeleteDialogProps) {
  const url = useUrlParams();
  const heirs = view.heirs?.(useOptions(), definition);
  const [affects, setAffects] = useState<string[]>();

  const deletion = useWrite('definition', {
    mutationFn(heir: string | undefined) {
      const { id, fields: base } = definition;
      return write('DELETE', `/admin/definitions/${view.kind}`, { id, base, heir, confirmed: affects !== undefined });
    },
    onSuccess() {
      putDraft(draftKey(view.kind, definition.id), undefined);
      // At once, or the refresh would ask for what is gone.
      flushSync(() => url.go({ id: undefined, tab: undefined }));
      toast(`Deleted ${name}. The ledger can revert that.`);
    },
    refreshInBackground: true,
  });

  async function remove({ heir }: Record<string, string>) {
    try {
      await deletion.mutateAsync(heir);
    } catch (error) {
      if (!(error instanceof Refused && error.code === 'needsConfirmation')) throw error;
      setAffects(paramsOf(error.refusal).affects as string[]);
    }
  }

  return (
    <Confirm title={`Delete ${name}?`} verb={affects ? 'Delete anyway' : 'Delete'} onConfirm={remove} onClose={onClose}>
      <p className="text-muted">No item or character is destroyed. If it affects any, you are told first.</p>
      {heirs && heirs.choices.length > 0 && (
        <SelectField label={heirs.label} name="heir" onChange={() => setAffects(undefined)}>
          <Options choices={heirs.choices} />
        </SelectField>
      )}
      <div role="status" className="empty:hidden">
        {affects && <Consequences affects={affects} />}
      </div>
    </Confirm>
  );
}
