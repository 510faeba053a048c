import { useQueryClient } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import { useWrite } from '../../../client/query-client.ts';
import { queryKeys } from '../../../client/query-keys.ts';
import { write } from '../../../client/write.ts';
import { DEFINITION_SCHEMAS, ID_SCHEMAS } from '../../../core/admin/schemas.ts';
import type { JsonObject } from '../../../core/data/json.ts';
import { readKey } from '../../../core/data/json.ts';
import type { Fault } from '../../../core/data/validation.ts';
import { faultOf, faultsIn } from '../../../core/data/validation.ts';
import { isMessage, toMessage } from '../../../core/messages/message.ts';
import { messageOf, paramsOf, Refused } from '../../../core/messages/refusal.ts';
import type { Definition } from '../../../core/protocol/admin.ts';
import { fold } from '../../../core/text/fold.ts';
import { toast } from '../../../ui/Toasts.tsx';
import { definitionQuery, useOptions } from '../data.ts';
import { plainWording } from '../form/wording.ts';
import { useUrlParams } from '../url-params.ts';
import type { Draft } from './drafts.ts';
import { draftKey, putDraft, useDrafts } from './drafts.ts';
import type { KindView } from './kind-view.ts';

type Question = { kind: 'affects'; affects: string[] } | { kind: 'conflict'; theirs: JsonObject | null };

/** The path under which a new definition's id has its faults. */
export const ID_PATH = '#id';

/** One definition's draft, its faults, and saving it. `definition` is undefined for a new one. */
export function useEditing(view: KindView, definition: Definition | undefined) {
  const { kind } = view;
  const options = useOptions();
  const url = useUrlParams();
  const queryClient = useQueryClient();
  const key = draftKey(kind, definition?.id);
  const stored = useDrafts((drafts) => readKey(drafts, key));
  const [blank] = useState(() => view.blank?.(options, url.params.filter) ?? {});
  const clean: Draft = { base: definition?.fields ?? null, fields: definition?.fields ?? blank };
  const draft = stored ?? clean;
  const id = definition?.id ?? idFor(view, draft);

  const [wasTried, setTried] = useState(false);
  const [question, setQuestion] = useState<Question>();
  const [refused, setRefused] = useState<Fault>();

  const awaitsName = view.idField?.followsName && draft.newID === undefined && !draft.fields.name;
  const faults = useMemo(() => {
    const idSchema = definition || awaitsName ? undefined : ID_SCHEMAS[kind];
    const ofID = idSchema ? faultsIn(idSchema, id, plainWording).map((fault) => ({ ...fault, path: ID_PATH })) : [];
    return [...faultsIn(DEFINITION_SCHEMAS[kind], draft.fields, plainWording), ...ofID, ...(refused ? [refused] : [])];
  }, [kind, definition, awaitsName, id, draft.fields, refused]);

  /** Not the rendered one: a field that is taken on blur changes it just before a save. */
  const latest = () => readKey(useDrafts.getState(), key) ?? clean;

  function edit(changes: (current: Draft) => Partial<Draft>) {
    setRefused(undefined);
    putDraft(key, { ...latest(), ...changes(latest()) });
  }

  function discard() {
    putDraft(key, undefined);
    setQuestion(undefined);
    setRefused(undefined);
    setTried(false);
    // A conflict may have shown that what is on screen is not the latest.
    queryClient.invalidateQueries({ queryKey: queryKeys.definitions });
  }

  const saving = useWrite('definition', {
    mutationFn: ({ sent: { base, fields }, confirmed }: { sent: Draft; confirmed: boolean }) =>
      write<Definition>('PUT', `/admin/definitions/${kind}`, { id, base, fields, confirmed }),
    // The next edit can be saved meanwhile.
    refreshInBackground: true,
  });

  async function save(confirmed = false) {
    const sent = latest();
    setTried(true);
    setQuestion(undefined);
    setRefused(undefined);
    if (saving.isPending || faults.some((fault) => fault !== refused)) return;
    try {
      finish(sent, await saving.mutateAsync({ sent, confirmed }));
    } catch (error) {
      const { code, params } = error instanceof Refused ? { code: error.code, params: paramsOf(error.refusal) } : {};
      if (code === 'needsConfirmation') setQuestion({ kind: 'affects', affects: params?.affects as string[] });
      else if (code === 'changedMeanwhile')
        setQuestion({ kind: 'conflict', theirs: params?.theirs as JsonObject | null });
      else setRefused(faultOfSave(error as Error, sent.fields));
    }
  }

  function finish(sent: Draft, saved: Definition) {
    const { fields } = latest();
    queryClient.setQueryData(definitionQuery(kind, saved.id).queryKey, saved);
    putDraft(key, undefined);
    // What was typed while the save was under way is still to be saved.
    if (fields !== sent.fields) putDraft(draftKey(kind, saved.id), { base: saved.fields, fields });
    setTried(false);
    toast('Saved.');
    if (saved.id !== definition?.id) url.adjust({ new: undefined, id: saved.id });
    view.onSaved?.();
  }

  const close = () => setQuestion(undefined);
  return {
    draft,
    id,
    isDirty: stored !== undefined,
    faults,
    refused,
    wasTried,
    isSaving: saving.isPending,
    question,
    edit,
    discard,
    save,
    close,
  };
}

export type Editing = ReturnType<typeof useEditing>;

function idFor({ idField }: KindView, { newID, fields: { name } }: Draft): string {
  if (newID !== undefined || !idField?.followsName || typeof name !== 'string') return newID?.trim() ?? '';
  return fold(name)
    .replace(/[^\p{L}\p{N}]+/gu, '_')
    .replace(/^_|_$/g, '')
    .slice(0, 100);
}

/** Beside its field, where the server names one. */
function faultOfSave(error: Error, fields: JsonObject): Fault {
  if (!(error instanceof Refused)) return { path: '', message: toMessage(error.message) };
  const detail = error.refusal.says?.detail;
  const fault = isMessage(detail) ? faultOf(detail) : undefined;
  if (fault && Object.hasOwn(fields, fault.path)) return fault;
  return { path: error.code === 'idTaken' ? ID_PATH : '', message: messageOf(error.refusal) };
}
