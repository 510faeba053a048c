import * as z from 'zod/mini';
import { isPlainObject, readKey } from '../../../src/core/data/json.ts';
import { listOf } from '../../../src/core/data/schemas.ts';
import { check, faultOf } from '../../../src/core/data/validation.ts';
import { faultText } from '../../../src/core/messages/english/faults.ts';
import { Refused, refusal, refuse } from '../../../src/core/messages/refusal.ts';
import type { Model } from '../../../src/core/world/model.ts';
import * as lua from '../events/lua-values.ts';
import type { TokenActor } from '../kernel/actor.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { badField, FieldRefused } from './field-refusals.ts';
import { inventoryIDsOf } from './holdings.ts';
import { OPS, type OpResult } from './ops.ts';

const MOST_OPS = 100;

type OpName = keyof typeof OPS;
type Op = { op: OpName } & Record<string, unknown>;

const OP_SCHEMAS = Object.fromEntries(
  Object.entries(OPS).map(([name, { fields }]) => [name, z.strictObject({ op: z.literal(name), ...fields })]),
);

const transactionWith = <Entry extends z.ZodMiniType>(op: Entry) =>
  z.strictObject({ ops: listOf(op, MOST_OPS, 1), reason: lua.text(500), dryRun: lua.flag });

/** For documentation. Each op is checked by its own schema, which gives plainer errors. */
export const anyTransactionSchema = transactionWith(z.union(Object.values(OP_SCHEMAS)));
const envelopeSchema = transactionWith(z.unknown());

/** The refusal of one op, which refuses its transaction. */
export class OpRefused extends Refused {
  readonly index: number;
  readonly op: string | undefined;
  readonly field: string | undefined;

  constructor(index: number, given: unknown, cause: Refused) {
    super(cause.refusal);
    this.index = index;
    this.op = isOp(given) ? given.op : undefined;
    this.field = cause instanceof FieldRefused ? cause.field : undefined;
  }
}

export interface TransactionResult {
  ok: true;
  dryRun?: true;
  results: OpResult[];
}

/** Carries out all of a game's ops as one action, or none of them. */
export async function transact(kernel: Kernel, actor: TokenActor, input: unknown): Promise<TransactionResult> {
  const { model } = kernel;
  const { ops: given, reason, dryRun } = checked(envelopeSchema, input);
  const ops = given.map((op, index) => asOp(index, op, () => parseOp(op)));
  const needs = ops.flatMap((op) => OPS[op.op].holders(op)).flatMap((holder) => inventoryIDsOf(model, holder));
  const runAll = () => ops.map((op, index) => asOp(index, op, () => runOp(model, op)));

  if (dryRun) return kernel.read(needs, () => ({ ok: true, dryRun, results: tryOut(kernel, runAll) }));
  return kernel.write(actor, 'transaction', needs, () => {
    if (reason) model.draft.addToMemo({ note: reason });
    return { ok: true, results: runAll() };
  });
}

function runOp(model: Model, op: Op): OpResult {
  const result = OPS[op.op].run(model, op);
  // A plugin's async override would otherwise have its refusal blamed on no op.
  model.draft.throwIfFailed();
  return result;
}

function tryOut(kernel: Kernel, runAll: () => OpResult[]): OpResult[] {
  const { model } = kernel;
  try {
    return model.rehearse(kernel.createTrial(), runAll).result.map((result) => {
      if (!('items' in result)) return result;
      return { items: result.items.map((item) => (model.item(item.id ?? 0) ? item : { ...item, id: null })) };
    });
  } catch (error) {
    if (error instanceof Refused) throw error;
    kernel.log('A rule or hook failed in a dry run', error);
    return refuse('codeFailed');
  }
}

function asOp<Result>(index: number, given: unknown, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refused ? new OpRefused(index, given, error) : error;
  }
}

function isOp(given: unknown): given is Op {
  return isPlainObject(given) && typeof given.op === 'string' && readKey(OP_SCHEMAS, given.op) !== undefined;
}

function parseOp(given: unknown): Op {
  if (!isPlainObject(given)) refuse('badRequest', { detail: faultText.notObject() });
  if (!isOp(given)) throw badField('op', faultText.noneOf({ allowed: Object.keys(OPS) }));
  return checked(OP_SCHEMAS[given.op] as z.ZodMiniType, given) as Op;
}

function checked<Value>(schema: z.ZodMiniType<Value>, input: unknown): Value {
  const result = check(schema, input);
  if ('value' in result) return result.value;
  const { path, message } = faultOf(result.problem);
  const [unknownKey] = (message.params?.keys ?? []) as string[];
  const field = [path, unknownKey].filter(Boolean).join('.').slice(0, 100);
  const reason = refusal('badRequest', { detail: result.problem });
  throw field ? new FieldRefused(field, reason) : new Refused(reason);
}
