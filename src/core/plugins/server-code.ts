import type { Model } from '../world/model.ts';

/** What code or data that only the server has could do to a browser's verdict: turn a yes, or turn a no as well. */
export type ServerSway = 'mayRefuse' | 'mayAllow';

/** Marks the plan that is being made, if any, as one that the server's code has a say in. */
export function leaveToServer(model: Model, sway: ServerSway = 'mayRefuse'): void {
  if (!model.isPlanning) return;
  const { draft } = model;
  draft.undecided = true;
  if (draft.serverSway !== 'mayAllow') draft.serverSway = sway;
}
