import { printParseErrorCode, visit } from 'jsonc-parser';
import { InputError } from '../math/errors.js';
import { describe } from '../math/validate.js';
import { LIMITS } from './limits.js';
import { readText, wholeText, type TextFile } from './text.js';

const MAX_DEPTH = 100;

const FAULTS: Record<string, string> = {
  InvalidSymbol: 'this is not a JSON value; names and text need straight double quotes',
  PropertyNameExpected: 'a name in double quotes is missing, or the comma before is one too many',
  ValueExpected: 'a value is missing, or the comma before is one too many',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'more follows the end of the document',
  InvalidCommentToken: 'JSON has no comments',
};

/** Finds what JSON.parse reports without a line, or passes in silence: a name that is given twice. */
function checkSyntax(json: string): void {
  const refuse = (fault: string, line: number, column: number): never => {
    throw new InputError(`Broken JSON at line ${line + 1}, column ${column + 1}: ${fault}.`);
  };
  const open: (Set<string> | undefined)[] = [];
  const begin = (_offset: number, _length: number, line: number, column: number): void => {
    if (open.push(undefined) > MAX_DEPTH) refuse(`it is nested over ${MAX_DEPTH} deep`, line, column);
  };
  visit(
    json,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty(name, _offset, _length, line, column) {
        const names = (open[open.length - 1] ??= new Set());
        if (names.has(name)) refuse(`${describe(name)} is given twice`, line, column);
        names.add(name);
      },
      onError(code, offset, _length, line, column) {
        const name = printParseErrorCode(code);
        const fault = FAULTS[name] ?? name.replace(/\B[A-Z]/g, ' $&').toLowerCase();
        refuse(offset >= json.length ? 'the file ends before the document does' : fault, line, column);
      },
    },
    { disallowComments: true },
  );
}

export async function parseJson(text: TextFile): Promise<unknown> {
  const json = await wholeText(text, LIMITS.jsonBytes);
  checkSyntax(json);
  return JSON.parse(json);
}

/** @throws InputError that names the file, and the line and column of a fault. */
export function readJsonFile(path: string): Promise<unknown> {
  return readText(path, undefined, parseJson);
}
