import { growthCheck } from './growth.js';
import type { SpeedCheck } from './measure.js';
import { solversCheck } from './solvers.js';
import { threadsCheck } from './threads.js';

export const SPEED_CHECKS: readonly SpeedCheck[] = [solversCheck, threadsCheck, growthCheck];
