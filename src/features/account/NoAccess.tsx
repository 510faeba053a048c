import { Link } from 'wouter';
import { Placeholder } from '../../ui/Placeholder.tsx';

/** In place of a page that the player's role may not open. */
export function NoAccess({ text }: { text: string }) {
  return (
    <main>
      <Placeholder className="h-dvh">
        <h1 className="text-base font-semibold text-text">{text}</h1>
        <Link href="/play" className="text-accent underline">
          Go to your inventory
        </Link>
        <Link href="/enter" className="text-accent underline">
          Sign in as someone else
        </Link>
      </Placeholder>
    </main>
  );
}
