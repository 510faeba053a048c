import { useEffect, useRef, useState } from 'react';
import type { UploadOptions } from '../../../client/image-upload.ts';
import { toast } from '../../../ui/Toasts.tsx';
import { useWarnOnClose } from '../../../ui/use-warn-on-close.ts';

export interface Sent {
  done: number;
  total: number;
}

/** Follows an upload that `run` starts. Cancelling or leaving the page stops it, before anything in the world changes. */
export function useUpload() {
  const [sent, setSent] = useState<Sent>();
  const stopper = useRef<AbortController>(undefined);
  useEffect(() => () => stopper.current?.abort(), []);
  useWarnOnClose(sent !== undefined);

  async function run<Result>(upload: (options: UploadOptions) => Promise<Result>): Promise<Result> {
    stopper.current = new AbortController();
    const { signal } = stopper.current;
    try {
      return await upload({ signal, onProgress: (done, total) => setSent({ done, total }) });
    } catch (error) {
      if (error === signal.reason) toast('The upload was stopped, and nothing has changed.');
      throw error;
    } finally {
      setSent(undefined);
    }
  }
  return { sent, run };
}
