import { Unplug, X } from 'lucide-react';
import { useStore } from 'zustand';
import { IconButton } from '../../ui/Button.tsx';
import { useRunningPlugins } from './use-running-plugins.ts';

/** It floats, since a plugin may fail in the middle of a drag, when nothing should move. */
export function FailureNotice() {
  const { store } = useRunningPlugins();
  const { failures } = useStore(store);
  const shown = failures.filter(({ isDismissed }) => !isDismissed);
  if (shown.length === 0) return null;
  const dismiss = () => store.setState({ failures: failures.map((failure) => ({ ...failure, isDismissed: true })) });
  return (
    <aside
      aria-label="Plugin failures"
      className="floating fixed right-3 bottom-3 z-10 ml-3 flex max-w-sm items-start gap-2 py-2 pr-1 pl-3 text-xs"
    >
      <Unplug size={16} className="mt-1 shrink-0 text-muted" aria-hidden />
      <div className="grid max-h-[30dvh] min-w-0 gap-1 overflow-y-auto py-1 wrap-anywhere">
        {shown.map(({ plugin, problem }) => (
          <p key={plugin} role="alert">
            The plugin <b className="font-semibold">{plugin}</b> failed in this browser. {problem}
          </p>
        ))}
        <p className="text-muted">Any verdict that cannot be worked out here now comes from the server.</p>
      </div>
      <IconButton icon={X} label="Dismiss" onClick={dismiss} />
    </aside>
  );
}
