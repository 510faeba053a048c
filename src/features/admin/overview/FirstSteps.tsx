import { Link } from 'wouter';
import { LINK_CLASSES, Section } from '../parts/layout.tsx';
import { adminHref } from '../url-params.ts';

const STEPS = [
  [adminHref('import-server'), 'Import your server', 'with its players, their items and its art.'],
  [adminHref('import'), 'Or only its schema,', 'for the items, factions and storage.'],
  [adminHref('items', { new: '' }), 'Or make an item', 'by hand.'],
  [adminHref('inventories'), 'Give one out', 'by dragging it from the catalogue to a character.'],
  [adminHref('containers', { new: '' }), 'Set down a container', 'for players to share.'],
  [adminHref('accounts'), 'Invite someone', 'with a link.'],
] as const;

/** For a world that has hardly been used. */
export function FirstSteps() {
  return (
    <Section title="First steps">
      <ol className="col-span-full grid list-decimal gap-2 pl-5">
        {STEPS.map(([href, step, rest]) => (
          <li key={href}>
            <Link href={href} className={LINK_CLASSES}>
              {step}
            </Link>{' '}
            {rest}
          </li>
        ))}
      </ol>
    </Section>
  );
}
