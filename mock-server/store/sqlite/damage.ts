import { StoreError } from '../store.ts';

/** If the error says that the file is damaged, one that also says what to do. Otherwise the error itself. */
export function explainDamage(file: string, error: unknown): unknown {
  const { message } = error as Error;
  if (!(error instanceof SyntaxError) && !/malformed/.test(message)) return error;
  return new StoreError(
    `${file} is damaged (${message}). Keep a copy of it, and bring back a backup with quartermaster restore.`,
  );
}
