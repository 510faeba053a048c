import { Component, type ReactNode } from 'react';
import { LocalData } from '../features/local-data/LocalData.tsx';
import { Button } from '../ui/Button.tsx';
import { Placeholder } from '../ui/Placeholder.tsx';

export function ErrorPage({ message, onRetry }: { message: string; onRetry(): void }) {
  return (
    <Placeholder className="h-dvh">
      <p role="alert">{message}</p>
      <Button onClick={() => onRetry()}>Try again</Button>
      {import.meta.env.MODE === 'static' && <LocalData text="Back up, restore or reset" />}
    </Placeholder>
  );
}

/** Catches a failed render, or a part of the app that could not be downloaded. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { hasCrashed: boolean }> {
  override state = { hasCrashed: false };

  static getDerivedStateFromError() {
    return { hasCrashed: true };
  }

  override render() {
    if (!this.state.hasCrashed) return this.props.children;
    return <ErrorPage message="This page ran into an error. Your items are safe." onRetry={() => location.reload()} />;
  }
}
