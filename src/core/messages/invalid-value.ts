import { type Message, say, toMessage } from './message.ts';

/** A programmer's mistake that a user can make too, in a form or a request, and then has to be told of. */
export class InvalidValue extends TypeError {
  readonly reason: Message;

  constructor(reason: Message) {
    super(say(reason));
    this.reason = reason;
  }
}

/** Any other error is a plugin's, in its own words. */
export function reasonOf(error: unknown): Message {
  return error instanceof InvalidValue ? error.reason : toMessage((error as Error).message);
}
