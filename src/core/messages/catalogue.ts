// Importing a subject adds its sentences to `ENGLISH`. The player page takes only those that it needs, and this takes all.
import './english/arguments.ts';
import './english/command-descs.ts';
import './english/commands.ts';
import './english/common.ts';
import './english/edits.ts';
import './english/entry-types.ts';
import './english/explainer.ts';
import './english/faults.ts';
import './english/fields.ts';
import './english/forms.ts';
import './english/game-api.ts';
import './english/invariants.ts';
import './english/layouts.ts';
import './english/ledger.ts';
import './english/lists.ts';
import './english/notes.ts';
import './english/notices.ts';
import './english/nouns.ts';
import './english/preview.ts';
import './english/privileges.ts';
import './english/rules.ts';
import './english/sheet.ts';
import './english/shop-faults.ts';
import './english/values.ts';
import './english/warnings.ts';
import './refusal.ts';

export { ENGLISH } from './message.ts';
