import { request } from '../../../client/http.ts';
import { leavesUnknown, NoAnswer, writeUnderKey } from '../../../client/write.ts';
import type { Kind } from '../../../core/admin/schemas.ts';
import { type JsonObject, jsonEqual } from '../../../core/data/json.ts';
import { paramsOf, Refused } from '../../../core/messages/refusal.ts';
import type { Definition } from '../../../core/protocol/admin.ts';
import { withQuery } from '../data.ts';

export const SAVE_UNKNOWN = 'The server has not answered, so this may or may not be saved. Still asking…';

export interface SaveRequest {
  idempotencyKey: string;
  /** `id` is empty for a new one that the server numbers. */
  body: { id: string; base: JsonObject | null; fields: JsonObject; confirmed: boolean };
}

export async function sendSave(kind: Kind, { idempotencyKey, body }: SaveRequest): Promise<Definition> {
  try {
    return await writeUnderKey<Definition>(idempotencyKey, 'PUT', `/admin/definitions/${kind}`, body);
  } catch (error) {
    // What is stored is already what was wanted, so there is nothing to choose between.
    const isMoot = isRefusal(error, 'changedMeanwhile') && jsonEqual(paramsOf(error.refusal).theirs, body.fields);
    const stored = isMoot && (await readStored(kind, body.id));
    if (stored) return stored;
    throw error;
  }
}

/** What an unanswered save stored, or null if it stored nothing. Rejects while that cannot be known. */
export async function outcomeOf(kind: Kind, save: SaveRequest): Promise<Definition | null> {
  const { id, base } = save.body;
  // Sending it again would carry it out, and the admin may have changed their mind.
  if (id !== '' && jsonEqual((await readStored(kind, id))?.fields ?? null, base)) return null;
  try {
    return await sendSave(kind, save);
  } catch (error) {
    if (leavesUnknown(error)) throw error;
    return null;
  }
}

async function readStored(kind: Kind, id: string): Promise<Definition | undefined> {
  try {
    return await request<Definition>(withQuery(`/admin/definitions/${kind}`, { id }));
  } catch (error) {
    if (isRefusal(error, 'notFound')) return undefined;
    throw new NoAnswer();
  }
}

function isRefusal(error: unknown, code: string): error is Refused {
  return error instanceof Refused && error.code === code;
}
