import { nameOf } from '../items/own-data.ts';
import { noticeText } from '../messages/english/notices.ts';
import { messageOf, refuse } from '../messages/refusal.ts';
import type { Player } from '../people/player.ts';
import { characterOf } from '../people/player.ts';
import type { Model } from '../world/model.ts';
import type { Delivery } from './goods.ts';
import { handOver, spend } from './goods.ts';
import type { Ingredient, JobRecord, Recipe, ShopRecord, ShopTerms } from './shop.ts';
import { noteTrade, openShop, requireAdmission } from './shop.ts';

export const MAX_ROUNDS = 1000;

/** `variant` counts the recipes for one product from 0. */
export function recipeFor({ recipes }: ShopTerms, uniqueID: string, variant = 0): Recipe {
  return recipes.filter((recipe) => recipe.uniqueID === uniqueID)[variant] ?? refuse('notListed');
}

export function ingredientName({ catalogue }: Model, { uniqueID, label }: Ingredient): string {
  return catalogue.has(uniqueID) ? catalogue.typeOf(uniqueID).name : (label ?? uniqueID);
}

/** A tool counts while it is worn too, since nothing happens to it. */
export function toolsHeld(client: Player, uniqueID: string): number {
  const carried = characterOf(client).getInv()?.everything ?? [];
  return carried.reduce((sum, item) => sum + (item.uniqueID === uniqueID ? item.quantity : 0), 0);
}

/** Uses up the ingredients as they are now, and makes the product. */
export function make(client: Player, shop: ShopRecord, recipe: Recipe, rounds: number, delivery: Delivery = {}): void {
  const model = client.world;
  requireAdmission(client, recipe);
  for (const ingredient of recipe.ingredients) {
    const { uniqueID, quantity, isTool } = ingredient;
    const short = isTool ? quantity - toolsHeld(client, uniqueID) : spend(client, uniqueID, quantity * rounds, 'craft');
    if (short > 0) refuse('missingIngredient', { item: ingredientName(model, ingredient), short });
  }
  const quantity = rounds * (recipe.quantity ?? 1);
  handOver(client, recipe, quantity, delivery);
  noteTrade(model, shop, { kind: 'craft', uniqueID: recipe.uniqueID, quantity, total: 0 });
}

export function recipeOf({ tables }: Model, job: JobRecord): Recipe | undefined {
  return tables.shop.get(job.shop)?.recipes.filter(({ uniqueID }) => uniqueID === job.uniqueID)[job.variant];
}

export function productName(model: Model, job: JobRecord): string {
  return nameOf(model.catalogue.typeOf(job.uniqueID), recipeOf(model, job)?.data);
}

/** Ends the round that is due. Nothing was set aside for it, so the job stops if it can no longer be made. */
export function finishRound(client: Player, job: JobRecord): void {
  const model = client.world;
  const name = productName(model, job);
  model.delete('job', job.id);
  const denial = model.draft.attempt(() => {
    if (!characterOf(client).isAlive) refuse('dead');
    const shop = openShop(client, job.shop);
    const recipe = recipeFor(shop, job.uniqueID, job.variant);
    make(client, shop, recipe, 1);
    const done = job.done + 1;
    if (done < job.rounds) model.put('job', { ...job, done, dueAt: job.dueAt + (recipe.duration ?? 0) });
    else client.notify(noticeText.crafted({ item: name, quantity: done * (recipe.quantity ?? 1) }));
  });
  if (denial) client.notify(noticeText.craftStopped({ item: name, reason: messageOf(denial) }));
}
