import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CharacterVector } from "../../vector/character.ts";
import { DoubleVector } from "../../vector/double.ts";
import { RError, withWarnings } from "../../vector/errors.ts";
import { IntegerVector } from "../../vector/integer.ts";
import type { Vector } from "../../vector/vector.ts";
import { bytesSource, textSource } from "../files.ts";
import { DEFAULT_DIALECT, spellings } from "./dialect.ts";
import { findLayout, type LayoutRequest } from "./layout.ts";
import { readTable } from "./read-table.ts";
import { FILE_START } from "./sample.ts";
import { CSV_STYLE, textSink, writableColumn, writeHeader, writeRows } from "./write-table.ts";

const SEEDED = { seed: 6, numRuns: 150 };
const PATIENT = { timeout: 60_000 };

function read(input: string | Uint8Array, chunkBytes = 1 << 16, given: Partial<LayoutRequest> = {}) {
  const source = typeof input === "string" ? textSource(input) : bytesSource(input);
  const request: LayoutRequest = {
    from: FILE_START,
    dialect: DEFAULT_DIALECT,
    detectsSeparator: true,
    detectsDecimalMark: true,
    header: null,
    fill: false,
    skipsBlankLines: false,
    ...given,
  };
  const warnings: string[] = [];
  const layout = findLayout(source, request);
  const table = withWarnings(
    (message) => warnings.push(message),
    () => layout && readTable(source, layout, { ...request, chunkBytes }),
  );
  return { names: table?.names, columns: table?.columns.map((column) => column?.toArray()) ?? [], warnings };
}

function write(columns: readonly Vector[], partBytes = 1 << 16, style = CSV_STYLE): string {
  let text = "";
  const sink = textSink((piece) => {
    text += piece;
  });
  const names = columns.map((_, k) => `c${k}`);
  writeHeader(sink, names, style);
  writeRows(sink, columns.map(writableColumn), columns[0].length, style, { partBytes });
  return text;
}

test("a file too big for memory is refused from its first block", () => {
  const line = new TextEncoder().encode("1,2,3,4\n");
  let bytesRead = 0;
  const source = {
    size: 2 ** 33,
    read: (position, target) => {
      bytesRead += target.length;
      for (let i = 0; i < target.length; i++) target[i] = line[(position + i) % line.length];
    },
  };
  const request = { from: FILE_START, dialect: DEFAULT_DIALECT, header: false, fill: false, skipsBlankLines: false };
  expect(() => readTable(source, findLayout(source, request), request)).toThrow(/too big for memory/);
  expect(bytesRead).toBeLessThan(2 ** 26);
});

const awkwardText = fc.string({ unit: fc.constantFrom(..."ab1 ,;\"'\\\n\r\té€😀"), maxLength: 20 });
const chunkSizes = fc.integer({ min: 1, max: 64 });

describe("writing and then reading", PATIENT, () => {
  test("keeps every value, whatever the chunks", () => {
    const row = fc.tuple(
      fc.option(fc.integer({ min: -(2 ** 31) + 1 })),
      fc.option(awkwardText.map((text) => `x${text}y`)),
      fc.option(fc.double({ noNaN: true, min: -1e300, max: 1e300 }).map((value) => Number(value.toPrecision(15)) + 0)),
    );
    const dialect = { ...DEFAULT_DIALECT, missingTexts: spellings([""]) };
    const property = fc.property(
      fc.array(row, { maxLength: 60, size: "max" }),
      chunkSizes,
      chunkSizes,
      (some, out, back) => {
        const rows = [[0, "x", 0.5] as const, ...some];
        const columns = [
          IntegerVector.from(rows.map((each) => each[0])),
          CharacterVector.from(rows.map((each) => each[1])),
          DoubleVector.from(rows.map((each) => each[2])),
        ];
        const text = write(columns, out);
        expect(text).toBe(write(columns));
        expect(read(text, back, { dialect })).toEqual({
          names: ["c0", "c1", "c2"],
          columns: columns.map((column) => column.toArray()),
          warnings: [],
        });
      },
    );
    fc.assert(property, SEEDED);
  });

  test("writes the nearest 15 digits", () => {
    const doubles = fc.oneof(
      fc.double({ noNaN: true, min: -1e300, max: 1e300 }),
      fc.nat().map((n) => n / 997),
    );
    const property = fc.property(doubles, fc.constantFrom(0, -9, 400), (value, scientificPenalty) => {
      const [, text] = write([DoubleVector.of(value)], 64, { ...CSV_STYLE, scientificPenalty }).split("\n");
      // An exact tie goes to the even digit, where toPrecision goes up.
      fc.pre(!/^-?\d\.\d{14}50*e/.test(value.toExponential(80)));
      expect(Number(text)).toBe(Number(value.toPrecision(15)) + 0);
    });
    fc.assert(property, { ...SEEDED, numRuns: 3000 });
  });
});

describe("reading", PATIENT, () => {
  test("rounds doubles correctly", () => {
    const digits = fc.string({ unit: fc.constantFrom(..."0123456789"), minLength: 1, maxLength: 35, size: "max" });
    const number = fc.tuple(digits, fc.integer({ min: -270, max: 300 })).map(([text, power]) => `1.${text}e${power}`);
    const hardCases = ["9007199254740993.0", "2.2250738585072011e-308", "0.1", "1.00000000000000011102230246251565404"];
    const texts = [...fc.sample(number, { ...SEEDED, numRuns: 20_000 }), ...hardCases];
    expect(read(["x", ...texts].join("\n")).columns[0]).toEqual(texts.map(Number));
  });

  test("keeps the spelling of a column that turns to text late", () => {
    const texts = [...Array.from({ length: 500 }, (_, i) => ["007", "+1", "1.50", ""][i % 4]), "x"];
    const { columns } = read(["a,b", ...texts.map((text, i) => `${text},${i}`)].join("\n"), 16);
    expect(columns).toEqual([texts, texts.map((_, i) => i)]);
  });

  test.each([3, 1 << 16])("names the line of each irregular row, in chunks of %i bytes", (chunkBytes) => {
    const lines = ["a,b,c", '1,"two\nlines",3', "4,x,6", "7,y", "", "8,z,9,more", "1,w,2", "", "Source: here"];
    const { columns, warnings } = read(lines.join("\r\n"), chunkBytes);
    expect(columns).toEqual([
      [1, 4, 7, 8, 1],
      ["two\nlines", "x", "y", "z", "w"],
      [3, 6, null, 9, 2],
      ["", "", "", "more", ""],
    ]);
    expect(warnings.map((warning) => warning.split(" ", 4).join(" ")).sort()).toEqual([
      "line 10 looks like",
      "line 5 has fewer",
      "line 6 is blank,",
      "line 7 has more",
    ]);
  });

  test("codes a column of mostly distinct texts, whatever their spelling", PATIENT, () => {
    const spell = (k: number) => [`plain ${k}`, `é ${k}`, `"a, ${k}"`, `"""${k}"""`, ` ${k}x `, "NA"][k % 6];
    const mean = (k: number) => [`plain ${k}`, `é ${k}`, `a, ${k}`, `"${k}"`, `${k}x`, null][k % 6];
    const keys = Array.from({ length: 600_000 }, (_, row) => (row % 10 === 0 ? row >> 1 : row));
    const { columns } = read(`n,text\n${keys.map((k) => `1,${spell(k)}\n`).join("")}`);
    expect(keys.findIndex((k, row) => columns[1][row] !== mean(k))).toBe(-1);
  });

  test("does not take the end of a quoted field for a footer", () => {
    expect(read('a,b\n1,"x\n\ny"\n')).toMatchObject({ columns: [[1], ["x\n\ny"]], warnings: [] });
  });

  test("gives mangled input one outcome whatever the chunks: a table or a clear error", () => {
    const pieces = [...',,,;\t ""\n\n\n\r\\-.\0'].concat(
      "1",
      "25",
      "NA",
      "a",
      "é",
      "TRUE",
      "2024-01-02",
      "1e9",
      "3000000000",
    );
    const byteRuns = fc.oneof(
      { weight: 30, arbitrary: fc.constantFrom(...spellings(pieces)) },
      { weight: 1, arbitrary: fc.nat(255).map((byte) => [byte]) },
    );
    const property = fc.property(
      fc.array(byteRuns, { maxLength: 120, size: "max" }),
      chunkSizes,
      fc.boolean(),
      (runs, chunkBytes, fill) => {
        const outcome = (size: number): unknown => {
          try {
            const { columns, warnings } = read(Uint8Array.from(runs.flat()), size, { fill });
            return { columns, warnings: warnings.sort() };
          } catch (error) {
            if (error instanceof RError) return error.message;
            throw error;
          }
        };
        expect(outcome(chunkBytes)).toEqual(outcome(1 << 16));
      },
    );
    fc.assert(property, { ...SEEDED, numRuns: 600 });
  });

  test("refuses too many columns", () => {
    expect(() => read(`${"a,".repeat(100_000)}a\n`)).toThrow("100000 columns");
  });
});
