import { randomUUID } from 'node:crypto';
import { appendFileSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { messageOf } from '../math/errors.js';
import type { Measures } from '../study/paper.js';
import { sha256 } from './code.js';

/** The format is described in docs/clusters.md. */
const FORMAT_FOLDER = 'trials-v1';
const CHECKSUM_LENGTH = 16;
const MAX_RECORDS_IN_MEMORY = 500_000;

/** data/runs of the workspace, also for a kernel that runs in its notebooks folder. */
export function defaultStore(): string {
  return resolve(basename(process.cwd()) === 'notebooks' ? '..' : '.', 'data/runs');
}

function orElse<T>(read: () => T, fallback: T): T {
  try {
    return read();
  } catch {
    return fallback;
  }
}

/**
 * The finished trials of one point. Each writer appends to a file of its own, so no lock is needed, not even on a
 * network file system; each line has a checksum, so a cut or damaged one is simply missing.
 */
export class PointResults {
  readonly records = new Map<string, Measures>();
  damagedLines = 0;
  private readonly ownFile = `${randomUUID()}.log`;
  private readonly bytesRead = new Map<string, number>([[this.ownFile, Infinity]]);

  /** @param folder undefined keeps the results in memory only. */
  constructor(
    private readonly key: string,
    private readonly folder: string | undefined,
    fresh: boolean,
  ) {
    if (fresh) for (const file of this.files()) this.bytesRead.set(file, Infinity);
  }

  private files(): string[] {
    return this.folder ? orElse(() => readdirSync(this.folder!), []).filter((file) => file.endsWith('.log')) : [];
  }

  private checksum(json: string): string {
    return sha256(this.key, json).slice(0, CHECKSUM_LENGTH);
  }

  /** Takes in what other runs have stored since the last look. */
  refresh(): void {
    for (const file of this.files()) {
      const [path, from] = [join(this.folder!, file), this.bytesRead.get(file) ?? 0];
      if (orElse(() => statSync(path).size, 0) <= from) continue;
      const bytes = orElse(() => readFileSync(path), Buffer.alloc(0));
      // A last line without its end may still be growing, so it is read again next time.
      this.bytesRead.set(file, bytes.lastIndexOf('\n') + 1);
      for (const line of bytes.toString('utf8', from).split('\n').filter(Boolean)) {
        const json = line.slice(CHECKSUM_LENGTH + 1);
        if (line.startsWith(this.checksum(json))) this.records.set(...(JSON.parse(json) as [string, Measures]));
        else this.damagedLines++;
      }
    }
  }

  /** Keeps the records in memory in any case. Gives the reason if they could not be written. */
  add(records: [name: string, measures: Measures][]): string | undefined {
    for (const record of records) this.records.set(...record);
    if (!this.folder || records.length === 0) return undefined;
    const lines = records.map((record) => JSON.stringify(record)).map((json) => `${this.checksum(json)} ${json}\n`);
    try {
      mkdirSync(this.folder, { recursive: true });
      // The leading newline closes a line that a full disk has cut.
      appendFileSync(join(this.folder, this.ownFile), `\n${lines.join('')}`);
      return undefined;
    } catch (error) {
      return messageOf(error);
    }
  }
}

/** Finished trials, by all that decides them. */
export class Store {
  private readonly points = new Map<string, PointResults>();

  /** @param fresh ignore what was stored before. */
  constructor(
    readonly folder: string | undefined,
    readonly fresh: boolean,
  ) {}

  point(paperId: string, decidedBy: unknown): PointResults {
    const key = sha256(JSON.stringify(decidedBy)).slice(0, 32);
    const folder = this.folder && join(this.folder, FORMAT_FOLDER, paperId, key);
    if (!this.points.has(key)) this.points.set(key, new PointResults(key, folder, this.fresh));
    return this.points.get(key)!;
  }

  get size(): number {
    return [...this.points.values()].reduce((total, point) => total + point.records.size, 0);
  }
}

const opened = new Map<string, Store>();

/** Figures and claims share many trials, so a process keeps what it has read or computed. */
export function openStore(folder: string | undefined, fresh: boolean): Store {
  const name = JSON.stringify([folder, fresh]);
  const known = opened.get(name);
  const store = known && known.size < MAX_RECORDS_IN_MEMORY ? known : new Store(folder, fresh);
  opened.set(name, store);
  return store;
}
