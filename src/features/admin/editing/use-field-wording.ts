import { useQueries } from '@tanstack/react-query';
import { apiQuery } from '../../../client/query-client.ts';
import { FieldWording, type NameSource } from '../../../core/admin/field-wording.ts';
import { valueText } from '../../../core/messages/english/values.ts';
import type { Member, Page } from '../../../core/protocol/admin.ts';
import { useOptions, withQuery } from '../data.ts';
import { useDefinitions } from '../item-types.ts';
import { CHARACTERS } from '../lists/CharacterName.tsx';

/** Runs `word` once to learn which item types and characters it names, and again with the names that have arrived. */
export function useFieldWording<Result>(word: (wording: FieldWording) => Result): Result {
  const { factions, classes, places, privileges } = useOptions();
  const nameIn = (rows: { id: string; name: string }[]) => (id: string) =>
    rows.find((row) => row.id === id)?.name ?? id;
  const atHand = {
    faction: nameIn(factions),
    class: nameIn(classes),
    place: nameIn(places),
    privilege: nameIn(privileges),
  };

  const wanted = namesWantedBy(word, atHand);
  const itemTypes = useDefinitions(wanted.items)?.itemTypes ?? [];
  const characterQueries = wanted.characters.map((id) =>
    apiQuery<Page<Member>>('roster', withQuery(CHARACTERS.path, { id })),
  );
  const characters = useQueries({ queries: characterQueries }).flatMap(({ data }) => data?.rows ?? []);
  return word(
    new FieldWording({
      ...atHand,
      item: (id) => itemTypes.find(({ uniqueID }) => uniqueID === id)?.fields.name ?? id,
      character: (id) => characters.find((row) => row.id === String(id))?.name ?? valueText.character({ id }),
    }),
  );
}

function namesWantedBy(word: (wording: FieldWording) => unknown, atHand: Omit<NameSource, 'item' | 'character'>) {
  const items = new Set<string>();
  const characters = new Set<number>();
  const noteIn =
    <ID>(ids: Set<ID>) =>
    (id: ID) => {
      ids.add(id);
      return '';
    };
  word(new FieldWording({ ...atHand, item: noteIn(items), character: noteIn(characters) }));
  return { items: [...items], characters: [...characters] };
}
