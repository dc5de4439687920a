import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError, messageOf } from '../math/errors.js';
import { counted } from '../math/format.js';
import { describe } from '../math/validate.js';
import type { Source } from '../network/source.js';
import { decoderFor, type Decoder } from './decoding.js';
import { LIMITS } from './limits.js';

const HEAD_LENGTH = 1 << 16;

/** An open file as text: unpacked, decoded, and with "\n" for every kind of line end. */
export interface TextFile {
  path: string;
  /** As stored; 0 for a pipe. */
  bytes: number;
  gzip: boolean;
  /** The start of the text, and whether that is all of it. */
  head: string;
  headIsAll: boolean;
  /** All the text, head included. It can be gone through once. */
  pieces: AsyncIterable<string>;
  /** To be called after the last piece. */
  facts(): Pick<Source, 'file' | 'sha256' | 'gzip' | 'encoding' | 'warnings'>;
}

/** Reads ahead until `length` is reached, and gives a stream that starts from the beginning again. */
async function peek<T extends { length: number }>(
  stream: AsyncIterable<T>,
  length: number,
): Promise<{ start: T[]; ended: boolean; all: AsyncGenerator<T> }> {
  const iterator = stream[Symbol.asyncIterator]();
  const start: T[] = [];
  let ended = false;
  for (let seen = 0; seen < length && !ended;) {
    const next = await iterator.next();
    if (next.done) ended = true;
    else seen += start[start.push(next.value) - 1].length;
  }
  async function* again(): AsyncGenerator<T> {
    yield* start;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { start, ended, all: again() };
}

function tooLarge(maxBytes: number): InputError {
  return new InputError(`The file holds over ${counted(maxBytes / 1e6, 'megabyte')}, the limit for its format.`);
}

async function* decoded(stream: AsyncIterable<Buffer>, decoder: Decoder): AsyncGenerator<string> {
  let bytes = 0;
  let afterReturn = false;
  const tidy = (piece: string): string => {
    if (piece === '') return piece;
    if (piece.includes('\0')) throw new InputError('The file is not text: it holds zero bytes.');
    const text = afterReturn && piece.startsWith('\n') ? piece.slice(1) : piece;
    afterReturn = piece.endsWith('\r');
    // Joined files have byte-order marks in the middle, and DOS tools end a file with Ctrl-Z.
    return text.replace(/\r\n?/g, '\n').replaceAll('\uFEFF', '').replaceAll('\x1a', '');
  };
  for await (const piece of stream) {
    if ((bytes += piece.length) > LIMITS.textBytes) throw tooLarge(LIMITS.textBytes);
    yield tidy(decoder.decode(piece, false));
  }
  yield tidy(decoder.decode(Buffer.alloc(0), true));
}

const SYSTEM_FAULTS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'There is no permission to read the file.',
};

function withPath(path: string, error: unknown): unknown {
  const { code = '', syscall } = error as NodeJS.ErrnoException;
  let cause = error instanceof InputError || syscall ? (SYSTEM_FAULTS[code] ?? messageOf(error)) : undefined;
  if (code.startsWith('Z_')) cause = `The gzip data is damaged or cut short (${messageOf(error)}).`;
  return cause === undefined ? error : new InputError(`${path}: ${cause}`, { cause: error });
}

/** Opens a file for `use`, and closes it whatever happens. */
export async function openText<T>(
  path: string,
  encoding: string | undefined,
  use: (text: TextFile) => Promise<T>,
): Promise<T> {
  const { size } = await stat(path);
  if (size > LIMITS.textBytes) throw tooLarge(LIMITS.textBytes);
  const file = createReadStream(path);
  const hash = createHash('sha256');
  async function* hashed(): AsyncGenerator<Buffer> {
    for await (const piece of file as AsyncIterable<Buffer>) {
      hash.update(piece);
      yield piece;
    }
  }
  try {
    let bytes = await peek(hashed(), HEAD_LENGTH);
    const gzip = Buffer.concat(bytes.start).toString('hex', 0, 2) === '1f8b';
    if (gzip) {
      // A failure reaches the reader through the last stream of the pipeline.
      const unpacked = pipeline(Readable.from(bytes.all), createGunzip({ chunkSize: HEAD_LENGTH }), () => {});
      bytes = await peek<Buffer>(unpacked, HEAD_LENGTH);
    }
    const decoder = decoderFor(Buffer.concat(bytes.start), encoding);
    const text = await peek(decoded(bytes.all, decoder), HEAD_LENGTH);
    const head = text.start.join('');
    if (text.ended && head.trim() === '') throw new InputError('The file is empty.');
    const facts: TextFile['facts'] = () => ({
      file: basename(path),
      sha256: hash.copy().digest('hex'),
      gzip,
      encoding: decoder.encoding,
      warnings: decoder.guessed ? ['Not UTF-8, so read as windows-1252. If names look wrong, give --encoding.'] : [],
    });
    return await use({ path, bytes: size, gzip, head, headIsAll: text.ended, pieces: text.all, facts });
  } finally {
    file.destroy();
  }
}

/** Like `openText`; every refusal, also one by `use`, is an InputError that starts with the path. */
export async function readText<T>(
  path: string,
  encoding: string | undefined,
  use: (text: TextFile) => Promise<T>,
): Promise<T> {
  if (typeof path !== 'string' || !/^[^\0]+$/.test(path)) {
    throw new InputError(`Give the path of a file, not ${describe(path)}.`);
  }
  try {
    return await openText(path, encoding, use);
  } catch (error) {
    throw withPath(path, error);
  }
}

export async function wholeText(text: TextFile, maxBytes: number): Promise<string> {
  if (text.bytes > maxBytes) throw tooLarge(maxBytes);
  let whole = '';
  for await (const piece of text.pieces) if ((whole += piece).length > maxBytes) throw tooLarge(maxBytes);
  return whole;
}

/** The text in blocks that each end with a line end. */
export async function* lineBlocks(text: TextFile, maxLineLength: number): AsyncGenerator<string> {
  let open = '';
  for await (const piece of text.pieces) {
    const end = piece.lastIndexOf('\n') + 1;
    if (end > 0) yield open + piece.slice(0, end);
    open = end > 0 ? piece.slice(end) : open + piece;
    if (open.length > maxLineLength) throw new InputError(`A line has over ${counted(maxLineLength, 'character')}.`);
  }
  if (open) yield `${open}\n`;
}
