/** Code that runs inside an action cannot wait: whatever followed an `await` would be outside the action. */
export function requireSynchronous(callback: unknown, what: string): void {
  if (!isAsync(callback)) return;
  throw new TypeError(`${what} cannot be async. Inside an action, library calls take effect at once and need no await`);
}

export function isAsync(callback: unknown): boolean {
  return Object.prototype.toString.call(callback) === '[object AsyncFunction]';
}
