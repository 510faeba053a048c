import { afterAll } from 'vitest';
import { removeTempFolders } from './folders.ts';

// Not in `folders.ts`, which a worker loads only once, for its first file.
afterAll(removeTempFolders);
