import { Meter } from '../../../ui/Meter.tsx';
import type { Sent } from './use-upload.ts';

export function UploadProgress({ done, total }: Sent) {
  const text = done < total ? `Uploading: ${done.toLocaleString('en')} of ${total.toLocaleString('en')}` : 'Saving…';
  return (
    <div className="grid min-w-48 flex-1 gap-1.5">
      <p role="status" className="text-xs text-muted">
        {text}
      </p>
      <Meter label="Upload" value={done} max={total} text={text} fill="bg-accent" />
    </div>
  );
}

/** The start of a bar that uploads: its progress, or else why it failed, or else what it will do. */
export function UploadStatus({ sent, problem, hint }: { sent?: Sent; problem?: string; hint: string }) {
  if (sent) return <UploadProgress {...sent} />;
  return (
    <p
      role={problem ? 'alert' : undefined}
      className={`min-w-48 flex-1 text-xs wrap-anywhere ${problem ? 'text-bad' : 'text-muted'}`}
    >
      {problem ?? hint}
    </p>
  );
}
