// How a page talks to a backend that runs in a worker. `id` pairs the messages of one request or socket.

export type ToWorker =
  | {
      type: 'request';
      id: number;
      session: string;
      method: string;
      path: string;
      body?: string | Blob;
      idempotencyKey?: string;
    }
  | { type: 'openSocket'; id: number; session: string }
  | { type: 'send'; id: number; text: string }
  | { type: 'closeSocket'; id: number };

export type FromWorker =
  /** `session` is set when the request has signed in or out. */
  | { type: 'response'; id: number; status: number; body: ArrayBuffer; session: string | null }
  | { type: 'message'; id: number; text: string }
  | { type: 'closed'; id: number; code?: number }
  /** The world has been swapped for another. */
  | { type: 'restarted' };

/** What a preview's frame posts to the designer, with a port for the answer: the live world's image, or null. */
export interface ImageWanted {
  imagePath: string;
}

/** The one session of a preview's world. */
export const PREVIEW_SESSION = 'preview';
