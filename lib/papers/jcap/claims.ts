import type { ClaimSpec } from '../../study/paper.js';
import { accuracyClaims } from './claims-accuracy.js';
import { comparisonClaims } from './claims-comparison.js';

export const claims: ClaimSpec[] = [...accuracyClaims, ...comparisonClaims];
