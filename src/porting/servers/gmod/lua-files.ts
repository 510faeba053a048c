import { decodeSource } from '../../files/decode.ts';
import type { OfferedFile } from '../../files/drop.ts';
import { LIMITS } from '../../limits.ts';
import type { Statement } from '../../lua/ast.ts';
import { LuaError } from '../../lua/lexer.ts';
import { parseLua } from '../../lua/parse.ts';

// A file that cannot be read or parsed counts as empty here. The import of definitions is what reports it.

export async function luaText(file: OfferedFile): Promise<string> {
  try {
    return file.size > LIMITS.fileBytes ? '' : decodeSource(await file.read()).text;
  } catch {
    return '';
  }
}

export function statementsOf(path: string, text: string): Statement[] {
  try {
    return parseLua(path, text).body;
  } catch (error) {
    if (error instanceof LuaError) return [];
    throw error;
  }
}
