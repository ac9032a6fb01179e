import { expect, test } from "vitest";
import { ProgressLine } from "./progress-line.ts";

/** What the line reads after each change. */
function linesOf(reports: readonly [seconds: number, fraction: number][], label = "Reading a", width = 80): string[] {
  const lines: string[] = [];
  let now = 0;
  const progress = new ProgressLine(
    (text) => lines.push(text.replace("\r\x1b[K", "")),
    width,
    () => now,
  );
  for (const [seconds, fraction] of reports) {
    now = 1000 * seconds;
    progress.report(label, fraction);
  }
  progress.erase();
  return lines;
}

test("a long read shows each percentage once, and is erased", () => {
  expect(
    linesOf([
      [0, 0.1],
      [1, 0.5],
      [2, 0.501],
      [3, 0.75],
      [4, 1],
    ]),
  ).toEqual(["Reading a 50%", "Reading a 75%", ""]);
});

test("short reads show nothing, however many follow each other", () => {
  expect(
    linesOf([
      [0, 0.5],
      [0.9, 1],
      [1.2, 0.5],
      [1.9, 0.8],
      [5, 0.5],
      [5.5, 1],
    ]),
  ).toEqual([]);
});

test("a file's name neither steers the terminal nor wraps", () => {
  expect(
    linesOf(
      [
        [0, 0.1],
        [1, 0.5],
      ],
      "\x1b\n日本語のファイル",
      12,
    ),
  ).toEqual(["??日本 50%", ""]);
});
