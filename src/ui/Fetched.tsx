import type { ReactNode } from 'react';
import { Button } from './Button.tsx';
import { Loading, Placeholder } from './Placeholder.tsx';

interface FetchedProps<Data> {
  query: { data: Data | undefined; error: Error | null; refetch(): unknown };
  children(data: Data): ReactNode;
}

/** A query's loading and error states around its content. */
export function Fetched<Data>({ query: { data, error, refetch }, children }: FetchedProps<Data>) {
  if (data !== undefined) return children(data);
  if (!error) return <Loading text="Loading…" />;
  return (
    <Placeholder>
      <p role="alert">{error.message}</p>
      <Button onClick={() => refetch()}>Try again</Button>
    </Placeholder>
  );
}
