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
