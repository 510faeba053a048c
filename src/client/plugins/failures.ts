import { Refused } from '../../core/messages/refusal.ts';
import { RealmError } from '../../core/plugins/realms.ts';

/** Without a name, only the error's stack can tell whose it is. */
export type OnFailure = (plugin: string | undefined, error: unknown) => void;

/** Tells of one plugin's faults in this browser. */
export type Report = (error: unknown) => void;

/** Runs a plugin's callback, outside any plan, so that neither a throw nor a rejection gets past. */
export function safely<Result>(report: Report, callback: () => Result): Result | undefined {
  try {
    const result = callback();
    if (result instanceof Promise) result.catch(report);
    return result;
  } catch (error) {
    report(error);
    return undefined;
  }
}

/** A refusal is an answer. Deciding code that calls on the server is in order too: the server then decides. */
export function isFault(error: unknown): boolean {
  return !(error instanceof Refused || error instanceof RealmError);
}
