import type { ClaimSpec } from '../../study/paper.js';
import { resultClaims } from './claims-results.js';
import { theoryClaims } from './claims-theory.js';

export const claims: ClaimSpec[] = [...theoryClaims, ...resultClaims];
