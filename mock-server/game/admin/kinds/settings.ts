import type { FieldsOf } from '../../../../src/core/admin/schemas.ts';
import { counted } from '../../../../src/core/text/counted.ts';
import { SETTINGS_ID } from '../../../../src/core/world/settings.ts';
import type { DefinitionKind } from '../kind.ts';

export const settingsKind: DefinitionKind<FieldsOf<'settings'>> = {
  list: () => [{ id: SETTINGS_ID, name: 'Settings' }],

  read: ({ model }) => ({ fields: model.tables.settings.get(SETTINGS_ID)?.fields ?? {}, coded: model.settings.coded }),

  save({ parts: { model, storage }, warn }, fields) {
    const { config } = model.settings;
    const before = { ...config };
    model.put('settings', { id: SETTINGS_ID, fields });
    const trunks = model.tables.container
      .all()
      .filter(({ kind, model: key = '' }) => kind === 'vehicle' && storage.given(key));
    if (trunks.length > 0 && (before.trunkInvW !== config.trunkInvW || before.trunkInvH !== config.trunkInvH)) {
      warn(`New trunks get that size. The ${counted(trunks.length, 'trunk')} already spawned will stay the same.`);
    }
  },
};
