import { Component, type ReactNode } from 'react';
import { Button } from '../ui/Button.tsx';
import { Placeholder } from '../ui/Placeholder.tsx';

export function Failure({ message, onRetry }: { message: string; onRetry(): void }) {
  return (
    <Placeholder className="h-dvh">
      <p role="alert">{message}</p>
      <Button onClick={() => onRetry()}>Try again</Button>
    </Placeholder>
  );
}

/** Catches a failed render, or a part of the app that could not be downloaded. */
export class Crash extends Component<{ children: ReactNode }, { hasCrashed: boolean }> {
  override state = { hasCrashed: false };

  static getDerivedStateFromError() {
    return { hasCrashed: true };
  }

  override render() {
    if (!this.state.hasCrashed) return this.props.children;
    return (
      <Failure
        message="This page ran into an error. Your items are safe on the server."
        onRetry={() => location.reload()}
      />
    );
  }
}
