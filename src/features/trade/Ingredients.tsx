import { Check, X } from 'lucide-react';
import { useClient } from '../../client/context.ts';
import { ingredientName, toolsHeld } from '../../core/trade/crafting.ts';
import { amountHeld } from '../../core/trade/goods.ts';
import type { Recipe } from '../../core/trade/shop.ts';

/** What the player has of each ingredient, against what that many rounds need. */
export function Ingredients({ recipe, rounds = 1 }: { recipe: Recipe; rounds?: number }) {
  const { model, player } = useClient();
  return (
    <ul aria-label="Ingredients" className="flex flex-wrap gap-x-3 gap-y-0.5 text-xs">
      {recipe.ingredients.map((ingredient) => {
        const { uniqueID, quantity, isTool } = ingredient;
        const have = player ? (isTool ? toolsHeld : amountHeld)(player, uniqueID) : 0;
        const need = isTool ? quantity : quantity * rounds;
        const Mark = have >= need ? Check : X;
        return (
          <li key={uniqueID} className="flex items-center gap-1">
            <Mark size={12} className={`shrink-0 ${have >= need ? 'text-good' : 'text-bad'}`} aria-hidden />
            <span className="wrap-anywhere">
              {ingredientName(model, ingredient)}
              {isTool && ' (tool)'} <span className="font-semibold tabular-nums">{`${have}/${need}`}</span>
            </span>
          </li>
        );
      })}
    </ul>
  );
}
