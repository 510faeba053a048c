import { idField } from '../frameworks/dialect.ts';
import type { Literal, Node } from '../lua/ast.ts';
import { luaString } from '../lua/literals.ts';
import { calledName, dottedName, keyName } from '../lua/walk.ts';
import type { FileRewrite, Rule } from './file-rewrite.ts';

const TAKES_AN_ID =
  /^(HasItem|hasItem|GetItemCount|getItemCount|GetItemsByUniqueID|getItemsOfType|getFirstItemOfType|AddItem|HasItemByID)$/;
const ITEM_LIBRARY = /^\w+\.item[.:](Get|get|Spawn|spawn|FindByID|list|stored)$/;
const REGISTERS_ITEM = /^\w+\.item[.:][rR]egister$/;

/** Strings are left alone, except where one can only be the id of an item or a base whose id changes. */
export const renameItemIDs: Rule = (node, file) => {
  if (node.type !== 'literal' || typeof node.value !== 'string' || file.handled.has(node)) return;
  const parent = file.parents.get(node);
  const base = file.port.renamedBase(node.value);
  if (base !== undefined && namesBase(node, parent)) return file.edits.replace(node, luaString(base));

  const renamed = file.port.renamedItems.get(node.value);
  if (renamed === undefined || file.file.role === 'language') return;
  if (namesItem(file, node, parent)) file.edits.replace(node, luaString(renamed));
  else if (mayNameItem(node, parent))
    file.note('hand', node, `"${node.value}" may name the item that is now "${renamed}".`, 'If it does, change it.');
};

function otherSideOf(node: Node, parent: Node | undefined): Node | undefined {
  if (parent?.type !== 'binary' || (parent.operator !== '==' && parent.operator !== '~=')) return undefined;
  return parent.left === node ? parent.right : parent.left;
}

function namesBase(node: Literal, parent: Node | undefined): boolean {
  if (parent?.type !== 'call') return keyName(otherSideOf(node, parent)) === 'base';
  const isRegistered = REGISTERS_ITEM.test(calledName(parent) ?? '') && parent.args[1] === node;
  return isRegistered || /^(HasItemOfBase|GetItemsByBase)$/.test(parent.method?.name ?? '');
}

function namesItem(file: FileRewrite, node: Literal, parent: Node | undefined): boolean {
  if (parent?.type === 'index') return ITEM_LIBRARY.test(dottedName(parent.object) ?? '');
  if (parent?.type !== 'call') return keyName(otherSideOf(node, parent)) === idField(file.from, 'item');
  const method = parent.method?.name ?? '';
  const isAdded = /^[aA]dd$/.test(method) && file.receiverOf(parent.callee) === 'inventory';
  return (
    parent.args[0] === node && (isAdded || TAKES_AN_ID.test(method) || ITEM_LIBRARY.test(calledName(parent) ?? ''))
  );
}

/** In a table, as in a recipe or a loot list. Elsewhere such a word is far more often an ammo type or a key. */
function mayNameItem(node: Literal, parent: Node | undefined): boolean {
  if (parent?.type === 'call') return /item/i.test(parent.method?.name ?? calledName(parent) ?? '');
  return parent?.type === 'table' || parent?.type === 'local' || otherSideOf(node, parent) !== undefined;
}
