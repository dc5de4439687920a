import { resultClaims } from './claims-results.js';
import { theoryClaims } from './claims-theory.js';

export const claims = [...resultClaims, ...theoryClaims];
