import type { ReactNode } from 'react';
import { counted } from '../../../core/text/counted.ts';
import { type Command, type Problem, syntaxOf } from '../../../porting/schema.ts';
import { Placeholder } from '../../../ui/Placeholder.tsx';
import { PaneBody } from '../parts/layout.tsx';
import { TextTable } from './TextTable.tsx';

const MOST_SHOWN = 1000;

function Finding({
  empty,
  count,
  lead,
  children,
}: {
  empty: string;
  count: number;
  lead?: string;
  children: ReactNode;
}) {
  if (count === 0) return <Placeholder className="flex-1">{empty}</Placeholder>;
  return (
    <PaneBody>
      {lead && <p className="text-muted">{lead}</p>}
      {children}
      {count > MOST_SHOWN && (
        <p className="text-muted">
          And {counted(count - MOST_SHOWN, 'other')}, which quartermaster import --json lists.
        </p>
      )}
    </PaneBody>
  );
}

export function ProblemList({ problems }: { problems: Problem[] }) {
  const rows = problems
    .slice(0, MOST_SHOWN)
    .map(({ file, line, isFatal, message }) => [
      line ? `${file}:${line}` : file,
      isFatal ? `Nothing was taken from this file. ${message}` : message,
    ]);
  return (
    <Finding count={problems.length} empty="Every file was read, and every value is known.">
      <TextTable label="Notes" headings={['File', 'Note']} rows={rows} />
    </Finding>
  );
}

export function CommandSignatures({ commands }: { commands: Command[] }) {
  const rows = commands
    .slice(0, MOST_SHOWN)
    .map(({ name, arguments: args, desc, adminOnly, superAdminOnly }) => [
      `/${name} ${syntaxOf(args)}`,
      desc,
      superAdminOnly ? 'Superadmins' : adminOnly ? 'Admins' : 'Anyone that its code lets',
    ]);
  return (
    <Finding
      count={commands.length}
      empty="It has no commands."
      lead="Their code is Lua, so they do not run here. They are ported when you export."
    >
      <TextTable label="Commands" headings={['Command', 'What it does', 'For']} rows={rows} />
    </Finding>
  );
}
