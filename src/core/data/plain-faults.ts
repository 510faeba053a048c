import { formText } from '../messages/english/forms.ts';
import type { Message } from '../messages/message.ts';

interface SchemaParams {
  type: string;
  limit: number;
  expected: string;
  received: string;
  allowed: string[];
  kinds: string[];
  keys: string[];
}

const PLAIN: Record<string, (params: SchemaParams) => Message> = {
  'fault.tooSmall': ({ type, limit }) => formText.tooSmall({ type, min: limit }),
  'fault.tooBig': ({ type, limit }) => formText.tooBig({ type, max: limit }),
  'fault.wrongType': ({ expected, received }) =>
    received === 'undefined' ? formText.required() : formText.wrongType({ expected }),
  'fault.wrongValue': ({ allowed }) => formText.noneOf({ allowed }),
  'fault.wrongKind': ({ kinds }) => formText.noneOf({ allowed: kinds }),
  'fault.unknownKeys': ({ keys }) => formText.unknownFields({ names: keys }),
  'fault.wrongPattern': formText.notAllowed,
  'fault.wrongKey': formText.notAllowed,
  'fault.invalid': formText.notAllowed,
};

/** Replies word a schema's faults for programmers, whose code may match on them. This is the same fault for a person. */
export function plainFault(fault: Message): Message {
  return PLAIN[fault.code]?.(fault.params as unknown as SchemaParams) ?? fault;
}
