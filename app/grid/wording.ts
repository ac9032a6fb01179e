const GROUPED = new Intl.NumberFormat("en");

export function grouped(count: number): string {
  return GROUPED.format(count);
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** Only none is 0%, and only all is 100%. */
export function share(count: number, total: number): string {
  const percent = Math.round((100 * count) / total);
  if (count === 0) return "0%";
  return percent === 0 ? "<1%" : percent === 100 && count < total ? ">99%" : `${percent}%`;
}
