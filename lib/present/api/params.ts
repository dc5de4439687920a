import { parameterInfo } from '../../study/parameters.js';
import { Result } from '../results/result.js';
import { paperOf, type PaperRef } from './experiments.js';

/** A paper's parameters: default, unit, range, and where the default comes from. */
export function params(paperRef: PaperRef): Result {
  const { id, parameters, schemes, metrics, citation } = paperOf(paperRef);
  const rows = Object.keys(parameters.shape).map((name) => {
    const { symbol = '', unit = '', origin, ...info } = parameterInfo(parameters, name);
    const source = 'paper' in origin ? `paper: ${origin.paper}` : `ours: ${origin.chosen}`;
    return { name, symbol, default: info.default, unit, range: info.range, meaning: info.meaning, origin: source };
  });
  const caption = `${citation}. Schemes: ${Object.keys(schemes).join(', ')}. Metrics: ${Object.keys(metrics).join(', ')}.`;
  return new Result({ title: `Parameters of ${id}`, caption, rows });
}
