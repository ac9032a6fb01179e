let roundedBytes = 0;

/** How many of a double's last bytes are rounded away when it is grouped, joined or ordered: 0, 1 or 2. */
export function numericRounding(): number {
  return roundedBytes;
}

export function setNumericRounding(bytes: number): void {
  roundedBytes = bytes === 1 || bytes === 2 ? bytes : 0;
}
