import { useCommand } from '../../client/commands.ts';
import { Button } from '../../ui/Button.tsx';
import { toastError } from '../../ui/Toasts.tsx';

export function DeathNotice() {
  const command = useCommand();
  return (
    <section
      role="alert"
      className="floating fixed inset-x-3 top-1/3 z-20 mx-auto grid w-fit justify-items-center gap-3 border-bad px-10 py-6"
    >
      <p className="text-lg font-semibold">You are dead.</p>
      <Button look="primary" onClick={() => command.mutate({ command: 'respawn' }, { onError: toastError })}>
        Respawn
      </Button>
    </section>
  );
}
