import type { ClaimSpec } from '../../study/paper.js';
import { atDefaults, byUsers, FEW_USERS, MANY_USERS, perUser } from './experiments.js';
import { ACCESS, BACKHAUL, printedGains, saving, TOTAL } from './gains.js';

export const gainClaims: ClaimSpec[] = [
  {
    id: 'ofdma-1',
    where: 'Abstract, V-A, V-C',
    statement: 'FTACPS has a lower total latency than caching the most popular contents.',
    paper: '27.3 %; 27.13 and 29.30 % at 3 and 7 users per femto station',
    experiments: [atDefaults, byUsers],
    judge: ([data, users]) =>
      printedGains([
        ['default point', 27.3, saving(data, 'ftacps-pf', 'cmp')],
        ['3 users', 27.13, saving(users, 'ftacps-pf', 'cmp', TOTAL, FEW_USERS)],
        ['7 users', 29.3, saving(users, 'ftacps-pf', 'cmp', TOTAL, MANY_USERS)],
      ]),
  },
  {
    id: 'ofdma-2',
    where: 'V-A',
    statement: 'FTACPS has a lower latency than no caching. The cache size is not stated; we take the default.',
    paper: '63 % in backhaul latency, 51.3 % in total',
    experiments: [atDefaults],
    judge: ([data]) =>
      printedGains([
        ['backhaul', 63, saving(data, 'ftacps-pf', 'nc', BACKHAUL)],
        ['total', 51.3, saving(data, 'ftacps-pf', 'nc')],
      ]),
  },
  {
    id: 'ofdma-3',
    where: 'V-A, V-C',
    statement: 'Proportional fairness has a lower total latency than min-max fairness.',
    paper: '12.4 %; at 3 and 7 users per femto station 15.35 and 18.64 %, and 23 and 26.48 % in access latency',
    experiments: [atDefaults, byUsers],
    judge: ([data, users]) =>
      printedGains([
        ['default point', 12.4, saving(data, 'ftacps-pf', 'ftacps-mmf')],
        ['3 users', 15.35, saving(users, 'ftacps-pf', 'ftacps-mmf', TOTAL, FEW_USERS)],
        ['7 users', 18.64, saving(users, 'ftacps-pf', 'ftacps-mmf', TOTAL, MANY_USERS)],
        ['access, 3 users', 23, saving(users, 'ftacps-pf', 'ftacps-mmf', ACCESS, FEW_USERS)],
        ['access, 7 users', 26.48, saving(users, 'ftacps-pf', 'ftacps-mmf', ACCESS, MANY_USERS)],
      ]),
  },
  {
    id: 'ofdma-4',
    where: 'V-A, Fig. 5',
    statement:
      'Min-max fairness lowers the largest latency: that of the users’ 50-period means, which Fig. 5 plots, ' +
      'or that of each period, which (8) minimises.',
    paper: '25.3 %',
    experiments: [perUser({ quick: 3, paper: 20 })],
    judge: ([data]) =>
      printedGains([
        ['largest mean of a user', 25.3, saving(data, 'ftacps-mmf', 'ftacps-pf', 'worstUserLatencyS')],
        ['largest of a period', 25.3, saving(data, 'ftacps-mmf', 'ftacps-pf', 'maxLatencyS')],
      ]),
  },
  {
    id: 'ofdma-5',
    where: 'V-C',
    statement: 'Choosing the association lowers the latency against joining the nearest station.',
    paper: 'at 3 and 7 users per femto station 33.28 and 38 % in total, 43.95 and 51.39 % in backhaul latency',
    experiments: [byUsers],
    judge: ([data]) =>
      printedGains([
        ['total, 3 users', 33.28, saving(data, 'ftacps-pf', 'ftacps-pf-fixed', TOTAL, FEW_USERS)],
        ['total, 7 users', 38, saving(data, 'ftacps-pf', 'ftacps-pf-fixed', TOTAL, MANY_USERS)],
        ['backhaul, 3 users', 43.95, saving(data, 'ftacps-pf', 'ftacps-pf-fixed', BACKHAUL, FEW_USERS)],
        ['backhaul, 7 users', 51.39, saving(data, 'ftacps-pf', 'ftacps-pf-fixed', BACKHAUL, MANY_USERS)],
      ]),
  },
];
