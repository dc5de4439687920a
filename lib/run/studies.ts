import { compareStudy } from '../compare/index.js';
import { PAPERS } from '../papers/index.js';
import type { Paper } from '../study/paper.js';

/** All that comes with cellcache and runs like a paper. Workers know these by id, and their trials are stored. */
export const STUDIES: readonly Paper[] = [...PAPERS, compareStudy];
