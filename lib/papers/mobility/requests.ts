import type { Random } from '../../math/random.js';

/** Turns a uniform draw into a content. */
export type ContentPicker = (uniform: number) => number;

/** Inverts the cumulative weights. A table of where each equal share begins leaves about one step per draw. */
export function contentPicker(weights: Float64Array): ContentPicker {
  const count = weights.length;
  let total = 0;
  const cumulative = weights.map((weight) => (total += weight)).map((soFar) => soFar / total);
  const firstOfShare = new Int32Array(count);
  for (let share = 0, content = 0; share < count; share++) {
    while (cumulative[content] <= share / count) content++;
    firstOfShare[share] = content;
  }
  return (uniform) => {
    let content = firstOfShare[Math.floor(uniform * count)];
    while (cumulative[content] <= uniform) content++;
    return content;
  };
}

/** R: [slot][user], one independent request each. More users leave the first ones' requests. */
export function drawRequests(
  random: Random,
  users: number,
  slots: number,
  pickerOf: (user: number) => ContentPicker,
): Int32Array[] {
  const requests = new Int32Array(slots * users);
  for (let user = 0; user < users; user++) {
    const pick = pickerOf(user);
    for (let slot = 0; slot < slots; slot++) requests[slot * users + user] = pick(random());
  }
  return Array.from({ length: slots }, (_, slot) => requests.subarray(slot * users, (slot + 1) * users));
}
