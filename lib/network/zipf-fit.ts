export interface ZipfFit {
  /** The likeliest s in: a request is for rank r with a probability proportional to r^-s. */
  exponent: number;
  /** The largest gap between the observed and the fitted share of the top r contents, over all r. */
  distance: number;
}

const MAX_EXPONENT = 10;

/** The mean of ln r under the law. Past rank 2000, ranks within 0.1 % count as one: that moves it by under 1e-6. */
function meanLogRank(contents: number, exponent: number): number {
  let [total, weighted] = [0, 0];
  for (let first = 1, width; first <= contents; first += width) {
    width = Math.min(Math.max(1, Math.floor(first / 1000)), contents - first + 1);
    const logRank = Math.log(first + (width - 1) / 2);
    const weight = width * Math.exp(-exponent * logRank);
    total += weight;
    weighted += weight * logRank;
  }
  return weighted / total;
}

/** The sum of r^-s over the ranks. */
export function zipfTotal(contents: number, exponent: number): number {
  let total = 0;
  for (let rank = contents; rank >= 1; rank--) total += rank ** -exponent;
  return total;
}

/**
 * Maximum likelihood over the observed ranks, to four decimals: the law whose mean log rank is that of the requests.
 * @param counts Requests per content, falling.
 */
export function fitZipf(counts: Float64Array): ZipfFit {
  let [requests, logRanks] = [0, 0];
  counts.forEach((count, index) => {
    requests += count;
    logRanks += count * Math.log(index + 1);
  });
  let [low, high] = [0, MAX_EXPONENT];
  while (high - low > 1e-7) {
    const middle = (low + high) / 2;
    if (meanLogRank(counts.length, middle) > logRanks / requests) low = middle;
    else high = middle;
  }
  const exponent = Number(low.toFixed(4));
  const total = zipfTotal(counts.length, exponent);
  let [gap, distance] = [0, 0];
  counts.forEach((count, index) => {
    gap += count / requests - (index + 1) ** -exponent / total;
    distance = Math.max(distance, Math.abs(gap));
  });
  return { exponent, distance };
}
