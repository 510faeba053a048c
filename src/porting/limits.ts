const MEGABYTE = 1024 * 1024;

export const LIMITS = {
  /** One Lua file. A larger one costs that file only. */
  fileBytes: 2 * MEGABYTE,
  /** All Lua files together, unpacked. */
  totalBytes: 64 * MEGABYTE,
  luaFiles: 50_000,
  /** Files of any kind, since a gamemode's content often comes along. */
  allFiles: 200_000,
  folderDepth: 32,
  zipBytes: 512 * MEGABYTE,
  /** Blocks, brackets and chained operators inside one another. LuaJIT stops at 200. */
  nesting: 250,
};

/** What was handed in cannot be read at all. The message is for the user. */
export class PortingError extends Error {}

export function megabytes(bytes: number): string {
  return `${bytes / MEGABYTE} MB`;
}
