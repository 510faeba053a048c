import type { Note } from '../../../porting/report/report.ts';
import { describeLines } from '../../../porting/report/report.ts';
import { Tag } from '../../../ui/Tag.tsx';
import { LINK_CLASSES } from '../parts/layout.tsx';

/** `onLine` makes the line numbers lead into the source. */
export function NoteList({ notes, onLine }: { notes: Note[]; onLine?(line: number): void }) {
  return (
    <ul aria-label="Notes" className="grid grid-cols-1 gap-2.5">
      {notes.map(({ verdict, lines, reason, advice }) => (
        <li key={reason} className="flex items-start gap-2">
          <Tag tone={verdict === 'hand' ? 'bad' : 'accent'}>{verdict === 'hand' ? 'By hand' : 'Changed'}</Tag>
          <p className="min-w-0 wrap-anywhere">
            {onLine && lines[0] !== undefined && (
              <button
                type="button"
                onClick={() => onLine(lines[0] as number)}
                className={`mr-1.5 text-left ${LINK_CLASSES}`}
              >
                {describeLines(lines)}
              </button>
            )}
            {reason} <span className="text-muted">{advice}</span>
          </p>
        </li>
      ))}
    </ul>
  );
}
