import { Option, type Command } from 'commander';
import { CHOICES, type InputOptions, type ReadOptions } from '../inputs/options.js';
import { InputError, requireKnown } from '../math/errors.js';
import { INPUT_KINDS, type InputKind } from '../network/source.js';

const FOR_ONE_FILE = new RegExp(`^(${INPUT_KINDS.join('|')})[.=](.+)$`, 's');

/** Per option, every value that was given. */
export type ReadFlags = Partial<
  Record<'columns' | 'bbox' | 'delimiter' | 'encoding' | keyof typeof CHOICES, string[]>
> &
  Pick<ReadOptions, 'header' | 'skipBadRows'>;

function repeatable(flags: string, description: string): Option {
  return new Option(flags, description).argParser((text, earlier: string[] = []) => [...earlier, text]);
}

/** Adds the options that say what a file cannot say for itself. */
export function withReadOptions(command: Command): Command {
  const options = [
    repeatable('--bbox <west,south,east,north>', 'keep the positions in this box, in the file’s coordinates'),
    repeatable('--columns <role=column,...>', 'by name, number from 1, or none; users.latitude=2 is for one file'),
    new Option('--header', 'where columns are given by number: the first row is a header'),
    new Option('--no-header', 'the first row is data'),
    repeatable('--delimiter <text>', 'between cells, or tab or space; requests=tab is for one file'),
    repeatable('--encoding <label>', 'such as windows-1251'),
    repeatable('--decimal <mark>', CHOICES.decimal.join(' or ')),
    repeatable('--date-order <order>', CHOICES.dateOrder.join(' or ')),
    repeatable('--time-unit <unit>', `of times that are numbers: ${CHOICES.timeUnit.join(', ')}`),
    new Option('--skip-bad-rows', 'leave bad rows out and list them, instead of stopping'),
  ];
  for (const option of options) command.addOption(option.helpGroup('Reading files:'));
  return command;
}

function boxIn(text: string): number[] {
  const sides = text.split(',').map((side) => (side.trim() === '' ? NaN : Number(side)));
  if (sides.length === 4 && sides.every(Number.isFinite)) return sides;
  throw new InputError(`--bbox takes four numbers, west,south,east,north; got "${text}".`);
}

/** The library's `read` option for these flags; undefined if there are none. The readers check the values. */
export function readOptions(flags: ReadFlags): InputOptions | undefined {
  const read: InputOptions = {};
  const targetOf = (text: string): [ReadOptions, string] => {
    const [, kind, rest] = FOR_ONE_FILE.exec(text) ?? [];
    return kind ? [(read[kind as InputKind] ??= {}), rest] : [read, text];
  };
  for (const name of ['header', 'skipBadRows'] as const) if (flags[name] !== undefined) read[name] = flags[name];
  for (const name of ['bbox', 'delimiter', 'encoding', 'decimal', 'dateOrder', 'timeUnit'] as const) {
    for (const [target, value] of (flags[name] ?? []).map(targetOf)) {
      Object.assign(target, { [name]: name === 'bbox' ? boxIn(value) : value });
    }
  }
  // A comma that no "role=" follows belongs to a column's name.
  for (const entry of (flags.columns ?? []).flatMap((text) => text.split(/,(?=\s*[\w.]+\s*=)/))) {
    const [, kind, role, column] = /^\s*(?:(\w+)\.)?(\w+)\s*=\s*(.*\S)\s*$/s.exec(entry) ?? [];
    if (!role) throw new InputError(`--columns takes role=column, as in latitude=2,longitude=lng; got "${entry}".`);
    if (kind) requireKnown('kind of file', kind, INPUT_KINDS);
    const target = kind ? (read[kind as InputKind] ??= {}) : read;
    const value = column === 'none' ? null : /^\d+$/.test(column) ? Number(column) : column;
    target.columns = { ...target.columns, [role]: value };
  }
  return Object.keys(read).length > 0 ? read : undefined;
}
