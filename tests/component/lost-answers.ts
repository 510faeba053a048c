import { onTestFinished, vi } from 'vitest';
import { backend } from '../../src/client/backend.ts';

/** Fails every request from the next save on, until the returned function is called. A 500 is not retried. */
export function loseConnectionAtSave({ arrives }) {
  const { fetch } = backend;
  let isDown = false;
  const spy = vi.spyOn(backend, 'fetch').mockImplementation(async (path, request) => {
    if (!isDown && request?.idempotencyKey === undefined) return fetch(path, request);
    if (!isDown && arrives) await fetch(path, request);
    isDown = true;
    return Response.json({}, { status: 500 });
  });
  onTestFinished(() => spy.mockRestore());
  return () => spy.mockRestore();
}
