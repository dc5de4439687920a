// Writes data/examples: an invented town of 1200 m by 800 m. It needs a build, and gives the same bytes every time.
import { writeFileSync } from 'node:fs';
import { indices } from '../dist/math/arrays.js';
import { randomIndex, randomStreams } from '../dist/math/random.js';
import { zipfProbabilities } from '../dist/network/demand.js';
import { unproject } from '../dist/network/geodesy.js';

const CENTRE = { latitudeDeg: 50, longitudeDeg: 10 };
const START_MS = Date.UTC(2026, 2, 16, 8);
const random = randomStreams(0, 0)('examples');

const write = (name, lines) => writeFileSync(`data/examples/${name}`, `${lines.join('\n')}\n`);
const numbered = (prefix, index) => `${prefix}${String(index + 1).padStart(3, '0')}`;
const anywhere = () => ({ xM: 1200 * random() - 600, yM: 800 * random() - 400 });
const timeAt = (seconds) => new Date(START_MS + 1000 * seconds).toISOString().replace('.000', '');

function degrees(point) {
  const { latitudeDeg, longitudeDeg } = unproject(point, CENTRE);
  return [latitudeDeg.toFixed(6), longitudeDeg.toFixed(6)];
}

const sites = indices(12).map((site) => [
  numbered('site-', site),
  ...degrees({ xM: 300 * (site % 4) - 510 + 120 * random(), yM: 260 * Math.floor(site / 4) - 320 + 120 * random() }),
]);
write('sites.csv', ['name,latitude,longitude', ...sites]);
const features = sites.map(([name, latitude, longitude]) =>
  JSON.stringify({
    type: 'Feature',
    properties: { name },
    geometry: { type: 'Point', coordinates: [+longitude, +latitude] },
  }),
);
write('sites.geojson', ['{"type":"FeatureCollection","features":[', features.join(',\n'), ']}']);
write('users.csv', ['latitude,longitude', ...indices(120).map(() => degrees(anywhere()))]);

// Zipf(0.8) over 150 clips. Each of 40 viewers favours one of three genres three to one.
const popularity = zipfProbabilities(150, 0.8);
const sizesMB = Array.from(popularity, () => 1 + randomIndex(random, 12));
function clipFor(viewer) {
  for (;;) {
    let left = random();
    const clip = popularity.findIndex((share) => (left -= share) < 0);
    if (clip >= 0 && (clip % 3 === viewer % 3 || random() < 1 / 3)) return clip;
  }
}
const requests = indices(1500).map((request) => {
  const viewer = randomIndex(random, 40);
  const clip = clipFor(viewer);
  return [timeAt(2 * request), numbered('viewer-', viewer), numbered('clip-', clip), sizesMB[clip]];
});
write('requests.csv', ['time,user,content,size (MB)', ...requests]);

// 24 walkers, each with a fix every one to three minutes for 40 minutes.
const fixes = indices(24).flatMap((walker) => {
  let [here, goal] = [anywhere(), anywhere()];
  const rows = [];
  for (let seconds = randomIndex(random, 60), stepS; seconds < 2400; seconds += stepS) {
    rows.push([numbered('walker-', walker), timeAt(seconds), ...degrees(here)]);
    stepS = 60 + randomIndex(random, 120);
    const share = Math.min(1, (1.4 * stepS) / Math.hypot(goal.xM - here.xM, goal.yM - here.yM));
    here = { xM: here.xM + share * (goal.xM - here.xM), yM: here.yM + share * (goal.yM - here.yM) };
    if (share === 1) goal = anywhere();
  }
  return rows;
});
write('tracks.csv', ['track,time,latitude,longitude', ...fixes]);
