import type { FieldsOf } from '../../../../src/core/admin/schemas.ts';
import { editText } from '../../../../src/core/messages/english/edits.ts';
import { listText } from '../../../../src/core/messages/english/lists.ts';
import type { Message } from '../../../../src/core/messages/message.ts';
import { withEnglish } from '../../../../src/core/messages/says.ts';
import { SETTINGS_ID } from '../../../../src/core/world/settings.ts';
import type { DefinitionKind } from '../kind.ts';
import type { AdminParts } from '../parts.ts';
import { refittingCharacters } from '../refitting-characters.ts';

export const settingsKind: DefinitionKind<FieldsOf<'settings'>> = {
  list: () => [withEnglish({ id: SETTINGS_ID, name: listText.settings() })],

  read: ({ model }) => ({ fields: model.tables.settings.get(SETTINGS_ID)?.fields ?? {}, coded: model.settings.coded }),

  save: ({ parts, warn }, fields) => storeSettings(parts, fields, warn),
};

/** Inside an action: replaces the stored settings, and says what follows from that. */
export function storeSettings(
  { model, storage }: AdminParts,
  fields: FieldsOf<'settings'>,
  warn: (text: Message) => void,
): void {
  const { config } = model.settings;
  const before = { ...config };
  refittingCharacters(model, warn, () => model.put('settings', { id: SETTINGS_ID, fields }));
  const trunks = model.tables.container
    .all()
    .filter(({ kind, model: key = '' }) => kind === 'vehicle' && storage.given(key));
  if (trunks.length > 0 && (before.trunkInvW !== config.trunkInvW || before.trunkInvH !== config.trunkInvH)) {
    warn(editText.trunksStay({ trunks: trunks.length }));
  }
  if (config.gameDecidesAccess && !before.gameDecidesAccess) warn(editText.gameDecides());
}
