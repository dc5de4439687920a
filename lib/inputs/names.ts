import { InputError } from '../math/errors.js';
import { counted } from '../math/format.js';
import { Growing } from './growing.js';
import { LIMITS } from './limits.js';

/** Holds the longest cell even if normalising it triples its length. */
const PAGE_BITS = 24;
const PAGE_BYTES = 1 << PAGE_BITS;

/**
 * Numbers texts from 0 as they first appear. A Map would do, but it holds 16 million at most and needs several times the
 * memory. Here the texts lie in pages as UTF-8, each ended by a zero byte, under an open-addressed hash table.
 */
export class Names {
  private readonly pages = [Buffer.allocUnsafe(PAGE_BYTES)];
  private used = 0;
  private readonly addresses = new Growing(Int32Array);
  private readonly hashes = new Growing(Int32Array);
  /** A text's number plus one, or 0 where free. */
  private slots = new Int32Array(1024);

  get count(): number {
    return this.hashes.length;
  }

  /** Writes the text after the last one, without keeping it yet, and gives the place of its zero byte. */
  private draft(name: string): number {
    if (this.used + 9 * name.length >= PAGE_BYTES) {
      if (this.pages.push(Buffer.allocUnsafe(PAGE_BYTES)) * PAGE_BYTES > LIMITS.idBytes) {
        throw new InputError(`The different ids take over ${counted(LIMITS.idBytes / 1e6, 'megabyte')}, the limit.`);
      }
      this.used = 0;
    }
    const page = this.pages[this.pages.length - 1];
    let end = this.used;
    for (let at = 0; at < name.length; at++) {
      const code = name.charCodeAt(at);
      if (code > 0x7f) {
        // An accent may be stored with its letter or after it.
        end = this.used + page.write(name.normalize(), this.used);
        break;
      }
      page[end++] = code;
    }
    page[end] = 0;
    return end;
  }

  private isDraft(number: number, page: Buffer, end: number): boolean {
    const address = this.addresses.values[number];
    const kept = this.pages[address >>> PAGE_BITS];
    const shift = (address % PAGE_BYTES) - this.used;
    for (let at = this.used; at <= end; at++) if (page[at] !== kept[at + shift]) return false;
    return true;
  }

  private grow(): void {
    this.slots = new Int32Array(2 * this.slots.length);
    const mask = this.slots.length - 1;
    for (let number = 0; number < this.count; number++) {
      let slot = this.hashes.values[number] & mask;
      while (this.slots[slot] !== 0) slot = (slot + 1) & mask;
      this.slots[slot] = number + 1;
    }
  }

  numberOf(name: string): number {
    const end = this.draft(name);
    const page = this.pages[this.pages.length - 1];
    // FNV-1a, then a mix that spreads ids which count up.
    let hash = 0x811c9dc5;
    for (let at = this.used; at < end; at++) hash = Math.imul(hash ^ page[at], 0x01000193);
    hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
    hash ^= hash >>> 13;
    const mask = this.slots.length - 1;
    let slot = hash & mask;
    for (; this.slots[slot] !== 0; slot = (slot + 1) & mask) {
      const number = this.slots[slot] - 1;
      if (this.hashes.values[number] === hash && this.isDraft(number, page, end)) return number;
    }
    this.addresses.push((this.pages.length - 1) * PAGE_BYTES + this.used);
    this.hashes.push(hash);
    this.used = end + 1;
    this.slots[slot] = this.count;
    if (this.count > 0.7 * mask) this.grow();
    return this.count - 1;
  }

  nameOf(number: number): string {
    const address = this.addresses.values[number];
    const [page, start] = [this.pages[address >>> PAGE_BITS], address % PAGE_BYTES];
    return page.toString('utf8', start, page.indexOf(0, start));
  }
}
