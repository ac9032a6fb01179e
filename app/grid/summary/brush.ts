import type { Bin, Histogram, SummaryPick } from "../../../engine/workspace/protocol.ts";

/** The rows of the bins from one to another. An end of the axis is left open, and the whole axis is no filter. */
export function pickOfBins({ bins, isDiscrete }: Histogram, one: number, other: number): SummaryPick | null {
  const [first, last] = [Math.min(one, other), Math.max(one, other)];
  const only = bins[first];
  if (isDiscrete && first === last && only.from && only.to) return { kind: "value", value: only.from };
  const from = first === 0 ? null : bins[first].from;
  const to = last === bins.length - 1 ? null : bins[last].to;
  return from || to ? { kind: "range", from, to, includesTo: isDiscrete } : null;
}

/** A filter may have been typed rather than brushed, so a bin counts as picked if its middle is. */
export function isPicked({ from, to }: Bin, isDiscrete: boolean, pick: SummaryPick): boolean {
  if (pick.kind !== "range")
    return pick.kind === "value" && isDiscrete && to !== null && from?.code === pick.value.code;
  const middle = (from?.at ?? -Infinity) / 2 + (to?.at ?? Infinity) / 2;
  const isAbove = !pick.from || middle >= pick.from.at;
  return isAbove && (!pick.to || middle < pick.to.at || (pick.includesTo && middle === pick.to.at));
}

export function spanLabel({ bins, isDiscrete }: Histogram, one: number, other: number): string {
  const { from } = bins[Math.min(one, other)];
  const { to } = bins[Math.max(one, other)];
  if (!from || !to) {
    if (to) return isDiscrete ? `${to.label} or less` : `under ${to.label}`;
    return from ? `${from.label} or more` : "all values";
  }
  if (isDiscrete) return from.at === to.at ? from.label : `${from.label} to ${to.label}`;
  return `${from.label} to under ${to.label}`;
}
