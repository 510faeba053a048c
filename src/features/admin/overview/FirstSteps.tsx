import { Link } from 'wouter';
import { adminHref } from '../address.ts';
import { LINK_LOOK, Section } from '../parts/layout.tsx';

const STEPS = [
  [adminHref('import'), 'Import your schema', 'to get its items, factions and storage at once.'],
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
            <Link href={href} className={LINK_LOOK}>
              {step}
            </Link>{' '}
            {rest}
          </li>
        ))}
      </ol>
    </Section>
  );
}
