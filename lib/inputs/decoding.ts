import { isAscii, isUtf8 } from 'node:buffer';
import { InputError } from '../math/errors.js';
import { describe } from '../math/validate.js';

/** Turns a file's bytes into text, piece by piece. */
export interface Decoder {
  /** Final only after the last piece. */
  encoding: string;
  /** The file does not say which code page it uses. */
  guessed?: boolean;
  decode(bytes: Buffer, last: boolean): string;
}

const MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

const NOT_TEXT = [
  ['504b0304', 'a zip archive or a workbook. Unpack it, or save the sheet as CSV'],
  ['d0cf11e0', 'an Excel workbook. Save the sheet as CSV'],
  ['50415231', 'a Parquet file. Save it as CSV'],
  ['425a683931', 'compressed with bzip2. Unpack it, or use gzip'],
  ['fd377a58', 'compressed with xz. Unpack it, or use gzip'],
  ['28b52ffd', 'compressed with zstd. Unpack it, or use gzip'],
];

/** UTF-16 without a mark shows by the zero in every second byte of digits and punctuation. */
function unmarkedUtf16(start: Buffer): string | undefined {
  const sample = start.subarray(0, 2000);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  const [many, few] = [Math.max(...zeros), Math.min(...zeros)];
  if (many <= sample.length / 4 || few > many / 10) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function namedDecoder(label: string): Decoder {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(label);
  } catch {
    throw new InputError(`Cannot read the encoding ${describe(label)}. Use UTF-8, UTF-16 or one like windows-1252.`);
  }
  return {
    encoding: decoder.encoding,
    decode: (bytes, last) => decoder.decode(bytes, { stream: true }) + (last ? decoder.decode() : ''),
  };
}

/** UTF-8, unless the first bytes past ASCII cannot be that: then the Western Windows code page. */
function detectingDecoder(): Decoder {
  let held: Buffer = Buffer.alloc(0);
  let asciiSoFar = true;
  let codePage: Decoder | undefined;
  return {
    encoding: 'utf-8',
    decode(piece, last) {
      if (codePage) return codePage.decode(piece, last);
      const bytes = held.length ? Buffer.concat([held, piece]) : piece;
      // The last character may go on in the next piece.
      let end = bytes.length;
      while (!last && end > Math.max(0, bytes.length - 4) && bytes[end - 1] >= 0x80) if (bytes[--end] >= 0xc0) break;
      const whole = bytes.subarray(0, end);
      held = bytes.subarray(end);
      if (isUtf8(whole)) {
        asciiSoFar &&= isAscii(whole);
        return whole.toString('utf8');
      }
      if (!asciiSoFar) throw new InputError('The file mixes UTF-8 with another encoding. Name one with --encoding.');
      codePage = namedDecoder('windows-1252');
      Object.assign(this, { encoding: codePage.encoding, guessed: true });
      return codePage.decode(bytes, last);
    },
  };
}

/** The decoder for a file that begins with `start`. A byte-order mark wins over `label`. */
export function decoderFor(start: Buffer, label?: string): Decoder {
  const magic = start.toString('hex', 0, 8);
  const foreign = NOT_TEXT.find(([prefix]) => magic.startsWith(prefix));
  if (foreign) throw new InputError(`The file is ${foreign[1]}.`);
  const encoding = MARKS.find(([mark]) => magic.startsWith(mark))?.[1] ?? label ?? unmarkedUtf16(start);
  return encoding === undefined ? detectingDecoder() : namedDecoder(encoding);
}
