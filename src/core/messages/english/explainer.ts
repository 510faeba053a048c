import { readKey } from '../../data/json.ts';
import { defineMessages, type Phrase } from '../message.ts';

const QUESTIONS: Record<string, string> = {
  repl: 'may they see it?',
  transfer: 'may they move things?',
  add: 'may the item come in?',
  item: 'may they use the item?',
};

/** The steps of the access explainer. */
export const explainerText = defineMessages('explainer', {
  question: (p: { inventory: string; action: string }) =>
    `${p.inventory}: ${readKey(QUESTIONS, p.action) ?? 'a plugin’s question'} (${p.action})`,
  theItem: () => 'The item',
  itemChecks: () => 'Its own flags and actions, the room for it, and plugins’ hooks',
  codedRule: (p: { name: string }) => `Coded rule ${p.name}`.trim(),
  ofPlugin: (p: { what: Phrase; plugin: string }) => `${p.what}, of the plugin ${p.plugin}`,
  pluginCode: (p: { plugin: string }) => `Code of the plugin ${p.plugin}`,
  addedByDefault: () => 'No rule decides, so anything may be added',
  openByDefault: () => 'No rule decides, so it is open to its owner and its viewers',
});
