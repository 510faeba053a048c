import { useQuery, useQueryClient } from '@tanstack/react-query';
import { useEffect, useMemo, useState } from 'react';
import { invalidateAfter, useWrite } from '../../../client/query-client.ts';
import { queryKeys } from '../../../client/query-keys.ts';
import { leavesUnknown, newKey } from '../../../client/write.ts';
import { DEFINITION_SCHEMAS, ID_SCHEMAS } from '../../../core/admin/schemas.ts';
import type { JsonObject } from '../../../core/data/json.ts';
import { jsonEqual, readKey } from '../../../core/data/json.ts';
import type { Fault } from '../../../core/data/validation.ts';
import { faultOf, faultsIn } from '../../../core/data/validation.ts';
import { isMessage } from '../../../core/messages/message.ts';
import { messageOf, paramsOf, type Refused } from '../../../core/messages/refusal.ts';
import type { Definition } from '../../../core/protocol/admin.ts';
import { toast } from '../../../ui/Toasts.tsx';
import { definitionQuery, useOptions } from '../data.ts';
import { idFromName } from '../form/id-from-name.ts';
import { plainWording } from '../form/wording.ts';
import { useUrlParams } from '../url-params.ts';
import type { Draft } from './drafts.ts';
import { draftKey, putDraft, useDrafts } from './drafts.ts';
import type { KindView } from './kind-view.ts';
import { outcomeOf, type SaveRequest, sendSave } from './saving.ts';

const ASK_AGAIN_MS = 3000;

type Question = { kind: 'affects'; affects: string[] } | { kind: 'conflict'; theirs: JsonObject | null };

/** What is known of a save that got no answer. */
type LostSave = 'unknown' | 'notSaved';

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

  // The next edit can be saved while the screen catches up.
  const saving = useWrite('definition', { mutationFn: send, refreshInBackground: true });
  const { unanswered } = draft;
  const { data: outcome } = useQuery({
    queryKey: [...queryKeys.saveOutcome, unanswered?.idempotencyKey, saving.submittedAt],
    queryFn: () => outcomeOf(kind, unanswered as SaveRequest),
    enabled: unanswered !== undefined && !saving.isPending,
    refetchInterval: ({ state }) => state.data === undefined && ASK_AGAIN_MS,
  });

  useEffect(() => {
    if (!unanswered || !outcome || saving.isPending) return;
    finish(unanswered, outcome);
    invalidateAfter('definition', queryClient);
  });

  async function save(confirmed = false) {
    setTried(true);
    setQuestion(undefined);
    setRefused(undefined);
    if (saving.isPending || faults.some((fault) => fault !== refused)) return;
    try {
      await saving.mutateAsync(confirmed);
    } catch (error) {
      if (leavesUnknown(error)) return;
      const { code, refusal } = error as Refused;
      const { affects, theirs } = paramsOf(refusal);
      if (code === 'needsConfirmation') setQuestion({ kind: 'affects', affects: affects as string[] });
      else if (code === 'changedMeanwhile') setQuestion({ kind: 'conflict', theirs: theirs as JsonObject | null });
      else setRefused(faultOfSave(error as Refused, latest().fields));
    }
  }

  /** Builds on what an unanswered save has stored, or this one would conflict with it. */
  async function send(confirmed: boolean) {
    const { base, fields, unanswered: earlier } = latest();
    const built = earlier && (await outcomeOf(kind, earlier));
    if (built && jsonEqual(fields, earlier.body.fields)) return finish(earlier, built);

    const body = { id: built?.id ?? id, base: built?.fields ?? base, fields, confirmed };
    const isRepeat = earlier && jsonEqual(earlier.body, body);
    const request = isRepeat ? earlier : { idempotencyKey: newKey(), body };
    putDraft(key, { ...latest(), base: body.base, ...(built && { newID: built.id }), unanswered: request });
    try {
      finish(request, await sendSave(kind, request));
    } catch (error) {
      if (!leavesUnknown(error)) putDraft(key, { ...latest(), unanswered: undefined });
      throw error;
    }
  }

  function finish(request: SaveRequest, saved: Definition) {
    const { fields, unanswered: awaited } = latest();
    queryClient.setQueryData(definitionQuery(kind, saved.id).queryKey, saved);
    if (awaited?.idempotencyKey !== request.idempotencyKey) return;
    putDraft(key, undefined);
    // What was typed since the save was sent is still to be saved.
    const isCurrent = jsonEqual(fields, request.body.fields);
    if (!isCurrent) putDraft(draftKey(kind, saved.id), { base: saved.fields, fields });
    setTried(false);
    toast(isCurrent ? 'Saved.' : 'Saved, apart from what you have changed since.');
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
    lostSave: lostSaveOf(unanswered !== undefined && !saving.isPending, outcome),
    question,
    edit,
    discard,
    save,
    close,
  };
}

export type Editing = ReturnType<typeof useEditing>;

function lostSaveOf(isLost: boolean, outcome: Definition | null | undefined): LostSave | undefined {
  if (!isLost) return undefined;
  return outcome === null ? 'notSaved' : 'unknown';
}

function idFor({ idField }: KindView, { newID, fields: { name } }: Draft): string {
  if (newID !== undefined || !idField?.followsName || typeof name !== 'string') return newID?.trim() ?? '';
  return idFromName(name);
}

/** Beside its field, where the server names one. */
function faultOfSave(error: Refused, fields: JsonObject): Fault {
  const detail = error.refusal.says?.detail;
  const fault = isMessage(detail) ? faultOf(detail) : undefined;
  if (fault && Object.hasOwn(fields, fault.path)) return fault;
  return { path: error.code === 'idTaken' ? ID_PATH : '', message: messageOf(error.refusal) };
}
