import { named } from '../../../core/admin/field-wording.ts';
import { entryTypeName } from '../../../core/messages/english/entry-types.ts';
import { say } from '../../../core/messages/message.ts';
import { spaced } from '../form/wording.ts';

/** A plugin can write entries under a type of its own. */
export function describeEntryType(type: string): string {
  return say(named(entryTypeName, type) ?? spaced(type));
}
