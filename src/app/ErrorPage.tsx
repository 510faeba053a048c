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

/** Catches a failed render, or a part of the app that could not be downloaded. Another `path` gets a new try. */
export class ErrorBoundary extends Component<{ path: string; children: ReactNode }, { hasCrashed: boolean }> {
  override state = { hasCrashed: false };

  static getDerivedStateFromError() {
    return { hasCrashed: true };
  }

  override componentDidUpdate({ path }: { path: string }) {
    if (path !== this.props.path && this.state.hasCrashed) this.setState({ hasCrashed: false });
  }

  override render() {
    if (!this.state.hasCrashed) return this.props.children;
    return <ErrorPage message="This page ran into an error. Your items are safe." onRetry={() => location.reload()} />;
  }
}
