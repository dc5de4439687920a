import type { Random } from './random.js';

// Marsaglia and Tsang's ziggurat: 256 layers of equal area under exp(-x). The lowest includes the tail.
const LAYERS = 256;
const TAIL_START = 7.69711747013105;
const LAYER_AREA = (TAIL_START + 1) * Math.exp(-TAIL_START);
/** Half the step of the 24 bits that choose the place within a layer: it keeps every draw above 0. */
const HALF_STEP = 2 ** -25;

const widths = new Float64Array(LAYERS + 1);
widths.set([TAIL_START + 1, TAIL_START]);
for (let layer = 2; layer < LAYERS; layer++) {
  widths[layer] = -Math.log(Math.exp(-widths[layer - 1]) + LAYER_AREA / widths[layer - 1]);
}
const heights = widths.map((width) => Math.exp(-width));

/** Fills `draws` with exponential draws of mean 1. 98 % of them take one uniform draw and no logarithm. */
export function fillExponential(random: Random, draws: Float32Array): void {
  for (let index = 0; index < draws.length;) {
    const scaled = random() * LAYERS;
    const layer = scaled | 0;
    const x = (scaled - layer + HALF_STEP) * widths[layer];
    if (x < widths[layer + 1]) draws[index++] = x;
    else if (layer === 0) draws[index++] = TAIL_START - Math.log1p(-random());
    else if (heights[layer] + random() * (heights[layer + 1] - heights[layer]) < Math.exp(-x)) draws[index++] = x;
  }
}
