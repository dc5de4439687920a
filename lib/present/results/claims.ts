import { requireKnown } from '../../math/errors.js';
import { paperById, PAPERS } from '../../papers/index.js';
import { countParts, VERDICTS, type Part, type Verdict } from '../../study/verdict.js';
import { evidenceLink } from '../notebook/evidence.js';
import { wrap } from '../text.js';
import { Result } from './result.js';

/** A statement of a paper, judged against our results. */
export interface Claim {
  id: string;
  where: string;
  statement: string;
  /** The paper's own value or finding. */
  paper: string;
  measured: string;
  verdict: Verdict;
  parts: Part[];
}

function tally(parts: readonly Part[]): string {
  const { holds, fails, open } = countParts(parts);
  return [holds && `${holds} hold`, fails && `${fails} fail`, open && `${open} open`].filter(Boolean).join(', ');
}

export class ClaimsResult extends Result {
  constructor(
    readonly claims: readonly Claim[],
    caption: string,
  ) {
    const rows = claims.map(({ id, where, statement, paper, measured, verdict, parts }) => ({
      id,
      statement: `${statement} (${where})`,
      paper,
      measured,
      verdict,
      parts: tally(parts),
    }));
    super({ title: 'Claims and verdicts', caption, rows });
  }

  /** One claim by its id, such as "jcap-8". */
  get(id: string): Claim {
    const ids = this.claims.map((claim) => claim.id);
    requireKnown('claim', id, ids);
    return this.claims[ids.indexOf(id)];
  }

  /** The table of only these claims. */
  only(...ids: string[]): Result {
    return new Result(
      new ClaimsResult(
        ids.map((id) => this.get(id)),
        '',
      ).exhibit,
    );
  }

  /** Per paper, how many claims got each verdict. */
  counts(): Result {
    const rows = PAPERS.flatMap((paper) => {
      const own = this.claims.filter(({ id }) => paper.claims.some((spec) => spec.id === id));
      const counts = VERDICTS.map((name) => [name, own.filter(({ verdict }) => verdict === name).length] as const);
      return own.length > 0 ? [{ paper: paper.id, claims: own.length, ...Object.fromEntries(counts) }] : [];
    });
    const links = rows.map(({ paper }) => `${paper}.ipynb`);
    return new Result({ title: 'Verdicts by paper', caption: this.exhibit.caption, rows, links });
  }

  /** One paper's claims, each linked to the section of its notebook that holds the evidence. */
  of(paperId: string): Result {
    const ids = this.claims
      .map(({ id }) => id)
      .filter((id) => paperById(paperId).claims.some((spec) => spec.id === id));
    return new Result({ title: '', rows: this.only(...ids).rows, links: ids.map(evidenceLink) });
  }

  /** The evidence for the given claims, or for all: one row per part. */
  parts(...ids: string[]): Result {
    const claims = ids.length > 0 ? ids.map((id) => this.get(id)) : this.claims;
    const rows = claims.flatMap(({ id, parts }) =>
      parts.map(({ label, measured, status }) => ({ id, part: label, measured, status })),
    );
    return new Result({ title: 'The parts behind the verdicts', rows });
  }

  toJSON(): readonly Claim[] {
    return this.claims;
  }

  override toString(): string {
    const indented = (text: string): string[] => wrap(text, 100).map((line) => `    ${line}`);
    const blocks = this.claims.map(({ id, where, statement, paper, measured, verdict, parts }) => [
      `${id}: ${verdict} (${tally(parts)})`,
      ...[`${statement} (${where})`, `Paper: ${paper}`, `Measured: ${measured}`].flatMap(indented),
      ...parts.flatMap((part) =>
        wrap(`${part.label}: ${part.measured}`, 110).map(
          (line, at) => `      ${(at ? '' : part.status).padEnd(6)}${line}`,
        ),
      ),
    ]);
    return [...blocks.map((block) => block.join('\n')), this.exhibit.caption].join('\n\n');
  }
}
