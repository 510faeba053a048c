import type { Suggestion } from '../../core/search/suggestions.ts';

interface SuggestionsProps {
  id: string;
  suggestions: Suggestion[];
  highlighted: number;
  onChoose(query: string): void;
}

export function Suggestions({ id, suggestions, highlighted, onChoose }: SuggestionsProps) {
  if (suggestions.length === 0) return null;
  return (
    <div id={id} role="listbox" aria-label="Suggestions">
      {suggestions.map(({ term, help, query }, index) => (
        <div
          key={term}
          id={`${id}-${index}`}
          role="option"
          tabIndex={-1}
          aria-selected={index === highlighted}
          onMouseDown={(event) => {
            // Keeps the focus in the box.
            event.preventDefault();
            onChoose(query);
          }}
          className="flex cursor-pointer items-baseline justify-between gap-4 rounded-sm px-2.5 py-1.5 hover:bg-line aria-selected:bg-line"
        >
          <span className="truncate font-medium">{term}</span>
          <span className="shrink-0 text-xs text-muted">{help}</span>
        </div>
      ))}
    </div>
  );
}
