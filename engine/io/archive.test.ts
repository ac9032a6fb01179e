import { gzipSync, strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { unpacked } from "./archive.ts";
import { bytesSource, readBytes } from "./files.ts";

const TEXT = Array.from({ length: 40_000 }, (_, i) => `${i},${Math.sin(i)}\n`).join("");
const PACKED = gzipSync(strToU8(TEXT));

function unpack(bytes: Uint8Array): string {
  const source = unpacked(bytesSource(bytes), "data");
  return new TextDecoder().decode(readBytes(source, 0, source.size));
}

test("unpacks gzip, also when a second stream was appended", () => {
  expect(unpack(PACKED)).toBe(TEXT);
  expect(unpack(Uint8Array.from([...PACKED, ...gzipSync(strToU8("more"))]))).toBe(`${TEXT}more`);
});

test("verifies the checksum of each of a gzip file's streams", () => {
  const stored = gzipSync(strToU8(TEXT), { level: 0 });
  const twice = Uint8Array.from([...stored, ...stored]);
  expect(unpack(twice)).toBe(TEXT + TEXT);
  expect(() => unpack(twice.with(9000, twice[9000] ^ 1))).toThrow("damaged");
});

test("unpacks the one file of a zip archive", () => {
  expect(unpack(zipSync({ "d/a.csv": strToU8("a,b"), "__MACOSX/._a.csv": strToU8("x") }))).toBe("a,b");
  expect(() => unpack(zipSync({ "a.csv": strToU8("a"), "b.csv": strToU8("b") }))).toThrow("holds 2");
});

test("notices an archive that is cut short or changed", () => {
  for (const length of [2, 12, 5000, PACKED.length - 3])
    expect(() => unpack(PACKED.slice(0, length))).toThrow("damaged");
  expect(() => unpack(PACKED.with(9000, PACKED[9000] ^ 1))).toThrow("damaged");
  expect(() => unpack(zipSync({ "a.csv": strToU8(TEXT) }).slice(0, 5000))).toThrow("damaged");
});

test("verifies a zip member's checksum, and refuses by its stated size before it unpacks", () => {
  const stored = zipSync({ "a.csv": strToU8(TEXT) }, { level: 0 });
  expect(unpack(stored)).toBe(TEXT);
  expect(() => unpack(stored.with(9000, stored[9000] ^ 1))).toThrow("damaged");
  const view = new DataView(stored.buffer);
  view.setUint32(view.getUint32(stored.length - 6, true) + 24, 3e9, true);
  expect(() => unpack(stored)).toThrow("limit of 2 GB");
});
