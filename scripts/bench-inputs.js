// Times the readers on generated files, each in a process of its own. It needs a build and about 1 GB in the temp folder.
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import process from 'node:process';
import { indices } from '../dist/math/arrays.js';
import { randomIndex, randomStreams } from '../dist/math/random.js';
import { inspect } from '../dist/present/api/inspect.js';

const BLOCK = 100_000;
const random = randomStreams(0, 0)('bench');
const place = () => `${(48 + random()).toFixed(6)},${(11 + random()).toFixed(6)}`;
const rating = (row) => [randomIndex(random, 160_000), Math.floor(60_000 ** random()), '4.0', 1e9 + row];

/** The name, the kind of file, its header, one row, and the numbers of rows. */
const CASES = [
  ['ratings', 'requests', 'userId,movieId,rating,timestamp', rating, [1e6, 1e7, 2.5e7]],
  ['quoted', 'requests', 'userId,movieId,rating,timestamp', (row) => `"${rating(row).join('","')}"`, [1e6, 1e7]],
  ['distinct', 'requests', 'user,url,size', (row) => `u${row % 1e6},/videos/${row}.mp4,${1000 + row}`, [1e6, 1e7]],
  ['sites', 'sites', 'lat,lon', place, [1e6]],
  [
    'tracks',
    'tracks',
    'id,time,lat,lon',
    (row) => `${row % 100},${new Date(1e12 + 1e3 * row).toISOString()},${place()}`,
    [1e6],
  ],
];

const [first, kind, file] = process.argv.slice(2);
if (first === '--read') {
  await inspect(kind, file);
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  process.stdout.write(
    `${((userCPUTime + systemCPUTime) / 1e6).toFixed(1)} s of CPU, ${Math.round(maxRSS / 976.6)} MB`,
  );
} else {
  const folder = mkdtempSync(join(tmpdir(), 'cellcache-'));
  const path = join(folder, 'input.csv');
  try {
    for (const [name, kind, header, rowAt, sizes] of CASES.filter(([name]) => !first || name === first)) {
      writeFileSync(path, `${header}\n`);
      let row = 0;
      for (const rows of sizes) {
        while (row < rows)
          appendFileSync(
            path,
            indices(BLOCK)
              .map(() => `${rowAt(row++)}\n`)
              .join(''),
          );
        const cost = execFileSync(process.execPath, [process.argv[1], '--read', kind, path]);
        process.stdout.write(`${name}, ${rows} rows, ${Math.round(statSync(path).size / 1e6)} MB file: ${cost}\n`);
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
