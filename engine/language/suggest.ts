import { distance } from "fastest-levenshtein";

const MAX_COMPARED_LENGTH = 200;

/** The candidate that `name` is most likely a slip for: case and separators count for almost nothing. */
function nearestName(name: string, candidates: Iterable<string>): string | null {
  if (name.length > MAX_COMPARED_LENGTH) return null;
  const wanted = simplified(name);
  let best: string | null = null;
  let bestCost = Math.min(3, Math.floor(wanted.length / 3)) + 1;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > 8) continue;
    const offered = simplified(candidate);
    const edits = isSwap(wanted, offered) ? 1 : distance(wanted, offered);
    const cost = edits + distance(name, candidate) / MAX_COMPARED_LENGTH;
    if (cost < bestCost) [best, bestCost] = [candidate, cost];
  }
  return best;
}

/** A sentence to append to an error, or nothing. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const nearest = nearestName(name, candidates);
  return nearest === null ? "" : ` Did you mean \`${nearest}\`?`;
}

function simplified(name: string): string {
  return name.toLowerCase().replace(/(?<=.)[ ._-]/g, "");
}

/** Whether two neighbouring letters changed places, which counts as one slip and not as two. */
function isSwap(a: string, b: string): boolean {
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  return i + 1 < a.length && b === a.slice(0, i) + a[i + 1] + a[i] + a.slice(i + 2);
}
