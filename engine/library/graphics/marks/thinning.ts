// A screen has far fewer pixels than a table has rows. These choose the rows that are worth drawing.

type Share = (value: number) => number;

export interface Cloud {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly shareOfX: Share;
  readonly shareOfY: Share;
}

export const MAX_POINTS = 20_000;
export const MAX_VERTICES = 5000;
const MAX_GROUPS = 32;
const [GRID_WIDTH, GRID_HEIGHT] = [280, 140];
const LINE_COLUMNS = 1000;

const isInside = (share: number): boolean => share >= -1e-9 && share <= 1 + 1e-9;

/** Numbers the combinations of recycled style codes. Those beyond the limit share the last number. */
export function groupsOf(count: number, styles: readonly ArrayLike<number>[]): Uint8Array | null {
  let groups: Uint8Array | null = null;
  for (const codes of styles.filter((each) => each.length > 1)) {
    groups ??= new Uint8Array(count);
    const numbers = Array.from({ length: MAX_GROUPS }, () => new Map<number, number>());
    let groupCount = 0;
    for (let i = 0; i < count; i++) {
      const [known, code] = [numbers[groups[i]], codes[i % codes.length]];
      let group = known.get(code);
      if (group === undefined) {
        group = Math.min(groupCount++, MAX_GROUPS - 1);
        if (groupCount < MAX_GROUPS) known.set(code, group);
      }
      groups[i] = group;
    }
  }
  return groups;
}

/**
 * Lays a grid over the panel and keeps one real point of each group in each cell, with the number that it stands for.
 * So a point that lies apart always stays, where it is. Points outside the panel are dropped.
 */
export function binPoints(cloud: Cloud, groups: Uint8Array | null): { rows: number[]; counts: number[] } {
  const { x, y, shareOfX, shareOfY } = cloud;
  const depth = groups ? MAX_GROUPS : 1;
  const cellOf = (row: number, width: number, height: number): number => {
    const across = shareOfX(x[row]);
    const up = shareOfY(y[row]);
    if (!isInside(across) || !isInside(up)) return -1;
    return (Math.round(up * height) * (width + 1) + Math.round(across * width)) * depth + (groups ? groups[row] : 0);
  };
  let kept: { rows: number[]; counts: number[] } | null = null;
  for (let fineness = 1; !kept || kept.rows.length > MAX_POINTS; fineness *= 0.8) {
    const [width, height] = [Math.ceil(GRID_WIDTH * fineness), Math.ceil(GRID_HEIGHT * fineness)];
    const slots = new Int32Array((width + 1) * (height + 1) * depth).fill(-1);
    const rows: number[] = [];
    const counts: number[] = [];
    for (let k = 0, count = kept ? kept.rows.length : x.length; k < count; k++) {
      const row = kept ? kept.rows[k] : k;
      const cell = cellOf(row, width, height);
      if (cell < 0) continue;
      if (slots[cell] < 0) {
        slots[cell] = rows.push(row) - 1;
        counts.push(0);
      }
      counts[slots[cell]] += kept ? kept.counts[k] : 1;
    }
    kept = { rows, counts };
  }
  return kept;
}

function runsOneWay(x: Float64Array): boolean {
  let [rises, falls, last] = [false, false, Number.NaN];
  for (let i = 0; i < x.length && !(rises && falls); i++) {
    if (x[i] > last) rises = true;
    if (x[i] < last) falls = true;
    if (!Number.isNaN(x[i])) last = x[i];
  }
  return !(rises && falls);
}

/**
 * Cuts a line into stretches, a pixel wide if x is sorted, and keeps the ends and the extremes of each.
 * -1 stands for a gap. One that is narrower than a stretch is bridged.
 */
export function thinLine({ x, y, shareOfX, shareOfY }: Cloud): number[] {
  const isSorted = runsOneWay(x);
  const rows: number[] = [];
  let [stretch, hasGap] = [Number.NaN, false];
  let [first, last, lowest, highest, leftmost, rightmost] = [-1, -1, -1, -1, -1, -1];
  const keepStretch = (): void => {
    if (first >= 0)
      rows.push(...[...new Set([first, last, lowest, highest, leftmost, rightmost])].sort((a, b) => a - b));
  };
  for (let i = 0; i < x.length; i++) {
    const across = shareOfX(x[i]);
    if (!Number.isFinite(across) || !Number.isFinite(shareOfY(y[i]))) {
      hasGap = true;
      continue;
    }
    const own = Math.floor((isSorted ? Math.min(Math.max(across, -1e-6), 1) : i / x.length) * LINE_COLUMNS);
    if (own !== stretch) {
      keepStretch();
      if (hasGap && Math.abs(own - stretch) > 1) rows.push(-1);
      stretch = own;
      first = lowest = highest = leftmost = rightmost = i;
    }
    hasGap = false;
    last = i;
    if (y[i] < y[lowest]) lowest = i;
    if (y[i] > y[highest]) highest = i;
    if (!isSorted && x[i] < x[leftmost]) leftmost = i;
    if (!isSorted && x[i] > x[rightmost]) rightmost = i;
  }
  keepStretch();
  return rows;
}

/** Up to `limit` of `count` rows, evenly spread. */
export function evenRows(count: number, limit: number): number[] {
  const kept = Math.min(count, limit);
  return Array.from({ length: kept }, (_, k) => Math.floor((k * count) / kept));
}

/** Cuts `count` bars into `runCount` runs of neighbours, and gives for each the bar that reaches furthest. */
export function longestOfRuns(count: number, runCount: number, reach: (bar: number) => number) {
  return evenRows(count, runCount).map((first, k, firsts) => {
    const last = (firsts[k + 1] ?? count) - 1;
    let longest = first;
    for (let bar = first + 1; bar <= last; bar++) if (!(reach(bar) <= reach(longest)) && reach(bar) >= 0) longest = bar;
    return { first, last, longest };
  });
}
