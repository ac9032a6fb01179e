/** An example as a cell. One that assigns runs in `local()`, so that it leaves the user's variables alone. */
export function exampleCell(example: string): string {
  return example.includes("<-") ? `local({\n${example.replace(/^/gm, "  ")}\n})` : example;
}
