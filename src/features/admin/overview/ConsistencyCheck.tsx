import { useMutation } from '@tanstack/react-query';
import { requestWorded } from '../../../client/http.ts';
import type { Verification } from '../../../core/protocol/admin.ts';
import { Button } from '../../../ui/Button.tsx';
import { Consequences } from '../../../ui/Confirm.tsx';
import { Section } from '../parts/layout.tsx';

export function ConsistencyCheck() {
  const { mutate, data, error, isPending } = useMutation({
    mutationFn: () => requestWorded<Verification>('/admin/verifications', {}),
  });
  const button = (
    <Button disabled={isPending} onClick={() => mutate()}>
      {isPending ? 'Checking…' : 'Run the check'}
    </Button>
  );
  return (
    <Section
      title="Consistency"
      lead="Replays the whole ledger and compares the result with what is stored. The game goes on meanwhile."
      actions={button}
    >
      <div role="status" className="col-span-full grid gap-2 empty:hidden">
        {error && <p className="text-bad">{error.message}</p>}
        {data && (
          <>
            <p className={`font-medium ${data.faultCount === 0 ? 'text-good' : 'text-bad'}`}>
              {data.faultCount === 0
                ? 'The world agrees with its ledger.'
                : `Faults found: ${data.faultCount.toLocaleString('en')}.`}
            </p>
            <p className="text-xs text-muted">
              Records checked: {data.records.toLocaleString('en')}. Entries replayed:{' '}
              {data.entries.toLocaleString('en')}.
            </p>
            {data.faultCount > 0 && <Consequences affects={data.faults} />}
          </>
        )}
      </div>
    </Section>
  );
}
