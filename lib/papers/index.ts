import { requireKnown } from '../math/errors.js';
import type { Paper } from '../study/paper.js';
import { delayAwarePaper } from './delay-aware/index.js';
import { jcapPaper } from './jcap/index.js';
import { mobilityPaper } from './mobility/index.js';
import { multiLocationPaper } from './multi-location/index.js';
import { ofdmaPaper } from './ofdma/index.js';

export const PAPERS: readonly Paper[] = [jcapPaper, multiLocationPaper, delayAwarePaper, mobilityPaper, ofdmaPaper];

export function paperById(id: string, among = PAPERS): Paper {
  const ids = among.map((paper) => paper.id);
  requireKnown('paper', id, ids);
  return among[ids.indexOf(id)];
}
