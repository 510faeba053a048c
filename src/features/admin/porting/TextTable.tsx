interface TextTableProps {
  label: string;
  headings: string[];
  rows: string[][];
  /** The first column is code, such as a field or a path. */
  startsWithCode?: boolean;
  className?: string;
}

export function TextTable({ label, headings, rows, startsWithCode = true, className = '' }: TextTableProps) {
  return (
    <div className={`card overflow-hidden ${className}`}>
      <table aria-label={label} className="w-full table-fixed text-left">
        <thead className="text-xs text-muted">
          <tr>
            {headings.map((heading, column) => (
              <th key={heading} className={`p-2 font-medium ${column === 0 && headings.length < 3 ? 'w-2/5' : ''}`}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: rows hold no state, and may be alike
            <tr key={row} className="border-t border-line align-top">
              {cells.map((cell, column) => (
                <td
                  key={headings[column]}
                  className={`p-2 wrap-anywhere ${column === 0 && startsWithCode ? 'font-mono text-xs leading-5' : ''}`}
                >
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
