import type { GamemodeFramework } from '../schema.ts';
import { clockwork } from './clockwork.ts';
import type { Dialect } from './dialect.ts';
import { helix } from './helix.ts';
import { lilia } from './lilia.ts';
import { nutscript } from './nutscript.ts';
import { parallax } from './parallax.ts';

export const DIALECTS: Record<GamemodeFramework, Dialect> = { helix, nutscript, lilia, parallax, clockwork };
