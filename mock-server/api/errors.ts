import type { Context } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { Checked } from '../../src/core/data/validation.ts';
import { faultText } from '../../src/core/messages/english/faults.ts';
import { gameApiText } from '../../src/core/messages/english/game-api.ts';
import { say } from '../../src/core/messages/message.ts';
import {
  describeRefusal,
  messageOf,
  type Refusal,
  type RefusalCode,
  type Refused,
  refuse,
} from '../../src/core/messages/refusal.ts';
import { FieldRefused } from '../game/driving/field-refusals.ts';
import { OpRefused } from '../game/driving/transactions.ts';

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
  unknownCharacter: 404,
  unknownItem: 404,
  unknownUse: 404,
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
  closed: 403,
  badInvite: 403,
  badArgument: 400,
  missingArguments: 400,
  surplusArguments: 400,
  unknownCommand: 404,
  outOfReach: 403,
  gameDecides: 403,
  gamesCharacter: 403,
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

export function refusalResponse(c: Context, refusal: Refusal, more?: object): Response {
  const error = { ...refusal, message: describeRefusal(refusal), ...more };
  return c.json({ error }, STATUS[refusal.code] ?? 409);
}

/** With the op and the field at fault, where the refusal knows them. */
export function responseTo(c: Context, error: Refused): Response {
  if (!(error instanceof OpRefused || error instanceof FieldRefused)) return refusalResponse(c, error.refusal);
  const { refusal, field } = error;
  // A bad request's own sentence names the field.
  const named = field && refusal.code !== 'badRequest';
  const reason = named ? gameApiText.inField({ field, reason: messageOf(refusal) }) : messageOf(refusal);
  if (error instanceof FieldRefused) return refusalResponse(c, refusal, { field, message: say(reason) });
  const { index, op } = error;
  return refusalResponse(c, refusal, { op: index, field, message: say(gameApiText.inOp({ index, op, reason })) });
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
