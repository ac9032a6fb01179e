const SIZE_UNITS = ["bytes", "kB", "MB", "GB"];

export function formatSize(bytes: number): string {
  const power = SIZE_UNITS.findLastIndex((_, each) => each === 0 || bytes >= 0.9995 * 1000 ** each);
  const amount = (bytes / 1000 ** power).toLocaleString("en", { maximumSignificantDigits: 3 });
  return bytes === 1 ? "1 byte" : `${amount} ${SIZE_UNITS[power]}`;
}
