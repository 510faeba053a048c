import { Options } from '../form/fields.tsx';
import { SearchInput } from './SearchInput.tsx';

interface Props {
  query: string;
  onQuery(query: string): void;
  /** What the filter goes by, such as "Status". */
  label: string;
  /** Empty for any. */
  filter: string;
  onFilter(filter: string): void;
  choices: [value: string, name: string, count: number | string][];
  className?: string;
}

/** A search beside a filter whose choices say how many each has. */
export function SearchAndFilter({ query, onQuery, label, filter, onFilter, choices, className = '' }: Props) {
  const counted = choices.map(([value, name, count]): [string, string] => [value, `${name} (${count})`]);
  return (
    <div className={`grid grid-cols-2 gap-2 ${className}`}>
      <SearchInput data-search label="Search" value={query} onChange={onQuery} />
      <select aria-label={label} value={filter} onChange={({ target }) => onFilter(target.value)} className="field">
        <Options choices={[['', `Any ${label.toLowerCase()}`], ...counted]} />
      </select>
    </div>
  );
}
