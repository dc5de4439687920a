import { pipeline } from 'node:stream/promises';
import { CsvError, Parser, type Options } from 'csv-parse';
import { InputError } from '../math/errors.js';
import { LIMITS } from './limits.js';
import { lineBlocks, type TextFile } from './text.js';

export function parserOptions(delimiter: string): Options {
  return { delimiter, record_delimiter: '\n', relax_column_count: true, relax_quotes: true, skip_empty_lines: true };
}

/** Takes out the padding that the parser would take for empty cells, or that would hide a cell's quotes from it. */
export function withoutPadding(lines: string, delimiter: string): string {
  if (delimiter === ' ') return lines.replace(/[ \t]+/g, ' ').replace(/^ | $/gm, '');
  if (!lines.includes(' "') && !lines.includes('" ')) return lines;
  const edge = `${delimiter.replace(/[^\w\s]/g, '\\$&')}|^|$`;
  return lines.replace(new RegExp(`(${edge}) +(?=")`, 'gm'), '$1').replace(new RegExp(`" +(?=${edge})`, 'gm'), '"');
}

export function lineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Hands each record over as it is parsed, while the parser's line count still belongs to it. */
class RecordParser extends Parser {
  onRecord: (cells: string[], lastLine: number) => void = () => {};

  override push(cells: string[] | null): boolean {
    if (cells === null) return super.push(null);
    if (this.destroyed) return false;
    try {
      this.onRecord(cells, this.info.lines);
    } catch (error) {
      this.destroy(error as Error);
    }
    return true;
  }
}

/** Calls `take` with the cells of every record from `firstLine` on, its line, and whether it runs over several. */
export async function forEachRecord(
  text: TextFile,
  delimiter: string,
  firstLine: number,
  take: (cells: string[], line: number, isWrapped: boolean) => void,
): Promise<void> {
  let linesBeforeParser = 0;
  // Up to the first quote a record is a line, and splitting it is several times faster than parsing it.
  async function* fromFirstQuote(): AsyncGenerator<string> {
    let quoted = false;
    for await (let block of lineBlocks(text, LIMITS.rowLength)) {
      for (; linesBeforeParser < firstLine - 1 && block; linesBeforeParser++)
        block = block.slice(block.indexOf('\n') + 1);
      if (!block) continue;
      block = withoutPadding(block, delimiter);
      if ((quoted ||= block.includes('"'))) yield block;
      else {
        for (const line of block.slice(0, -1).split('\n')) {
          linesBeforeParser++;
          if (line) take(line.split(delimiter), linesBeforeParser, false);
        }
      }
    }
  }
  const parser = new RecordParser({ ...parserOptions(delimiter), max_record_size: LIMITS.rowLength });
  let linesWithRecords = 0;
  parser.onRecord = (cells, lastLine) => {
    let breaks = 0;
    for (const cell of cells) breaks += lineEnds(cell);
    linesWithRecords += 1 + breaks;
    take(cells, linesBeforeParser + lastLine - breaks, breaks > 0);
  };
  try {
    await pipeline(fromFirstQuote(), parser.resume());
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const line = linesBeforeParser + linesWithRecords + parser.info.empty_lines + 1;
    throw new InputError(`line ${line}: a quote opens and is not closed, or the row is too long.`);
  }
}
