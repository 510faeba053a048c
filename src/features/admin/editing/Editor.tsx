import { useId } from 'react';
import { usePrivilege } from '../../../client/identity.ts';
import { KIND_PRIVILEGES } from '../../../core/admin/schemas.ts';
import type { Definition } from '../../../core/protocol/admin.ts';
import { Confirm, Consequences } from '../../../ui/Confirm.tsx';
import { Note } from '../form/FieldFrame.tsx';
import type { FormState, Inheritance } from '../form/form-state.ts';
import { FormContext, faultTextAt } from '../form/form-state.ts';
import { Callout, Labelled, PaneBody } from '../parts/layout.tsx';
import { Conflict } from './Conflict.tsx';
import type { KindView } from './kind-view.ts';
import { SaveBar } from './SaveBar.tsx';
import type { Editing } from './use-editing.ts';
import { ID_PATH, useEditing } from './use-editing.ts';

const NO_INHERITANCE = (): Inheritance => ({});

/** A definition's form, with everything that saving it can lead to. */
export function Editor({ view, definition }: { view: KindView; definition: Definition | undefined }) {
  const { Form: Fields, Aside, useInheritance = NO_INHERITANCE } = view;
  const editing = useEditing(view, definition);
  const { draft, faults, wasTried, question } = editing;
  const mayEdit = usePrivilege(KIND_PRIVILEGES[view.kind]);
  const isReadOnly = !mayEdit || definition?.definedInCode;
  const form: FormState = {
    kind: view.kind,
    id: definition?.id,
    fields: draft.fields,
    faults,
    wasTried,
    inheritance: useInheritance(draft.fields),
    coded: definition?.coded ?? {},
    update: (change) => editing.edit(({ fields }) => ({ fields: change(fields) })),
  };

  return (
    <FormContext value={form}>
      <PaneBody aside={Aside && <Aside />}>
        {definition?.definedInCode && (
          <Callout>Defined in code, so it cannot be changed here. Duplicate it to make a version that can.</Callout>
        )}
        {!mayEdit && <Callout>Your role may look at this, and not change it.</Callout>}
        <fieldset disabled={isReadOnly} className="grid min-w-0 grid-cols-1 gap-3">
          {!definition && view.idField && <IDField {...view.idField} editing={editing} />}
          <Fields />
        </fieldset>
      </PaneBody>
      {!isReadOnly && <SaveBar editing={editing} isNew={!definition} />}
      {question?.kind === 'affects' && (
        <Confirm
          title="This affects what already exists"
          verb="Save anyway"
          onConfirm={() => editing.save(true)}
          onClose={editing.close}
        >
          <Consequences affects={question.affects} />
        </Confirm>
      )}
      {question?.kind === 'conflict' && <Conflict editing={editing} theirs={question.theirs} />}
    </FormContext>
  );
}

function IDField({ label, hint, editing }: { label: string; hint: string; editing: Editing }) {
  const { draft, id, faults, wasTried, edit } = editing;
  const noteID = useId();
  const fault = wasTried || id ? faultTextAt(faults, ID_PATH) : undefined;
  return (
    <div className="card grid grid-cols-1 gap-1 p-3.5">
      <Labelled label={label}>
        {(inputID) => (
          <input
            id={inputID}
            value={draft.newID ?? id}
            autoComplete="off"
            aria-invalid={Boolean(fault)}
            aria-describedby={noteID}
            onChange={({ target }) => edit(() => ({ newID: target.value }))}
            className="field"
          />
        )}
      </Labelled>
      <Note id={noteID} label={label} fault={fault} hint={hint} />
    </div>
  );
}
