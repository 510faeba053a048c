import type { Context } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { Checked } from '../../src/core/data/validation.ts';
import { faultText } from '../../src/core/messages/english/faults.ts';
import { describeRefusal, type Refusal, type RefusalCode, refuse } from '../../src/core/messages/refusal.ts';

/** Any code not listed is a conflict with the state of the world. */
const STATUS: Partial<Record<RefusalCode, ContentfulStatusCode>> = {
  badRequest: 400,
  badQuantity: 400,
  notSignedIn: 401,
  badCredentials: 401,
  badToken: 401,
  tokenSuspended: 401,
  serverOnly: 403,
  unknownEvent: 404,
  unknownInventory: 404,
  unknownPlayer: 404,
  demoOnly: 403,
  wrongOrigin: 403,
  wrongHost: 403,
  noAccess: 403,
  noPermission: 403,
  notInFrame: 403,
  outranked: 403,
  cannotGrant: 403,
  notWhitelisted: 403,
  membersOnly: 403,
  badInvite: 403,
  badArgument: 400,
  missingArguments: 400,
  surplusArguments: 400,
  unknownCommand: 404,
  outOfReach: 403,
  gameDecides: 403,
  locked: 403,
  wrongPassword: 403,
  notFound: 404,
  unknownPlace: 404,
  tooLarge: 413,
  keyReused: 422,
  tooBusy: 429,
  passwordTooQuick: 429,
  serverFailed: 500,
  storeFailed: 503,
};

export function refusalResponse(c: Context, refusal: Refusal): Response {
  const error = { ...refusal, message: describeRefusal(refusal) };
  return c.json({ error }, STATUS[refusal.code] ?? 409);
}

/** Text in another encoding is refused, since a lenient decoder would store it with its letters lost. */
export function decodeUtf8(bytes: ArrayBuffer): Checked<string> {
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return text.slice(0, 2).includes('\0') ? { problem: faultText.isUtf16() } : { value: text };
  } catch {
    return { problem: faultText.notUtf8() };
  }
}

export function valid<Value>(checked: Checked<Value>): Value {
  return 'problem' in checked ? refuse('badRequest', { detail: checked.problem }) : checked.value;
}
