import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readBundle, writeBundle } from "./bundle.ts";
import { inflate } from "./compression.ts";
import { MAX_LINK_BYTES, MAX_LINK_LENGTH, readLink, writeLink } from "./link.ts";
import { contentOf, type Parcel } from "./parcel.ts";
import { Refusal } from "./refusal.ts";

const fixture = (name: string): Buffer => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const payloadOf = (link: string | null): string => String(link).split("#notebook=")[1].trim();
const PAYLOAD = payloadOf(String(fixture("format-1.link")));
const EMPTY = { title: "", cells: [] };

async function plain({ document, files }: Parcel) {
  const contents = files.map(async (file) => [file.name, Buffer.from(await file.arrayBuffer()).toString("base64")]);
  return { document, files: await Promise.all(contents) };
}

function readMade(manifest: unknown, bytes = ""): Promise<Parcel> {
  return readLink(`1.${deflateSync(`${JSON.stringify(manifest)}\n${bytes}`).toString("base64url")}`);
}

test("a link and a bundle of format 1 still open", async () => {
  for (const parcel of [await readLink(PAYLOAD), await readBundle(new Blob([fixture("format-1.bracket")]))]) {
    expect(parcel.document.title).toBe("Sales by city");
    expect(parcel.document.cells.map(({ kind }) => kind)).toEqual(["markdown", "code", "code"]);
    expect(await parcel.files[0].text()).toBe("city,units\nZürich,3\nOslo,4\nZürich,5\n");
  }
});

test("any text and any bytes come back as they were", () => {
  const cell = fc.record({ kind: fc.constantFrom("code", "markdown"), text: fc.string({ unit: "binary" }) });
  const documents = fc.record({ title: fc.string(), cells: fc.array(cell) });
  const property = fc.asyncProperty(documents, fc.array(fc.uint8Array()), async (document, contents) => {
    const parcel = { document, files: contents.map((bytes, place) => new File([bytes], `data/é ${place}.csv`)) };
    expect(await plain(await readLink(payloadOf(await writeLink("", parcel))))).toEqual(await plain(parcel));
    expect(await plain(await readBundle(await writeBundle(parcel)))).toEqual(await plain(parcel));
  });
  return fc.assert(property, { numRuns: 25 });
});

test("what is too much for a link fits a bundle", async () => {
  for (const bytes of [randomBytes(50_000), randomBytes(5e6), Buffer.alloc(MAX_LINK_BYTES)]) {
    const parcel = { document: EMPTY, files: [new File([bytes], "a.bin")] };
    expect(await writeLink("", parcel)).toBeNull();
    const [file] = (await readBundle(await writeBundle(parcel))).files;
    expect(bytes.equals(Buffer.from(await file.arrayBuffer()))).toBe(true);
  }
});

test("a link that is cut or changed at any place never opens as something else", async () => {
  const whole = await plain(await readLink(PAYLOAD));
  for (let place = 0; place < PAYLOAD.length; place++) {
    await expect(readLink(PAYLOAD.slice(0, place))).rejects.toThrow("damaged");
    const changed = PAYLOAD.slice(0, place) + (PAYLOAD[place] === "A" ? "g" : "A") + PAYLOAD.slice(place + 1);
    // A few bits are only padding.
    expect([whole, Refusal.damaged().message]).toContainEqual(
      await readLink(changed).then(plain, (error) => error.message),
    );
  }
});

test("line breaks and closing punctuation do a link no harm", async () => {
  const { document } = await readLink(`${PAYLOAD.slice(0, 70)}%0D%0A${PAYLOAD.slice(70)}).`);
  expect(document.title).toBe("Sales by city");
});

test("a newer format and another kind of file are told from damage", async () => {
  await expect(readLink("2.~anything")).rejects.toThrow("format 2, from a newer version");
  await expect(readBundle(new Blob(["bracket-bundle 12\n"]))).rejects.toThrow("format 12, from a newer version");
  await expect(readBundle(new Blob(["a,b\n1,2\n"]))).rejects.toThrow("not a Bracket bundle");
});

test("unpacking stops at the limit, before it comes to the broken end", async () => {
  const packed = deflateSync(Buffer.alloc(3e7));
  await expect(inflate(new Blob([packed.subarray(0, -10)]), 1e6)).rejects.toThrow("limit of 1 MB");
});

test.each([
  null,
  [],
  EMPTY,
  { ...EMPTY, files: [], trusted: true },
  { title: 1, cells: [], files: [] },
  { title: "", cells: { length: 1 }, files: [] },
  { title: "", cells: [{ kind: "html", text: "" }], files: [] },
  { title: "", cells: [{ kind: "code", text: ["a"] }], files: [] },
  { ...EMPTY, files: [{ name: "a", size: 1 }] },
  { ...EMPTY, files: [{ name: "a", size: "0" }] },
  { ...EMPTY, files: [1, -1].map((size) => ({ name: `a${size}`, size })) },
])("the shape %j is refused", (manifest) => expect(readMade(manifest)).rejects.toThrow("damaged"));

test.each([
  [""],
  ["../a"],
  ["a/../../b"],
  ["/a"],
  ["a//b"],
  ["."],
  ["a\\b"],
  ["a\0"],
  ["\u202evsc.R"],
  ["a", "a"],
  ["a/b", "a"],
])("the file name %j is refused", (...names) =>
  expect(readMade({ ...EMPTY, files: names.map((name) => ({ name, size: 0 })) })).rejects.toThrow("not allowed"),
);

describe("a parcel at a limit opens, and one more is refused:", () => {
  const withCells = (...texts: string[]): Parcel => ({
    document: { title: "", cells: texts.map((text) => ({ kind: "code", text })) },
    files: [],
  });
  const withFiles = (...sizes: number[]): Parcel => ({
    document: EMPTY,
    files: sizes.map((size, place) => new File([Buffer.alloc(size)], `f${place}`)),
  });
  const reopened = async (parcel: Parcel) => plain(await readLink(payloadOf(await writeLink("", parcel))));

  test.each([
    ["1,000 cells", 1000, (count: number) => withCells(...Array(count).fill("1"))],
    ["1,000 files", 1000, (count: number) => withFiles(...Array(count).fill(1))],
    ["4 MB", 4e6 - 59, (count: number) => withCells("#".repeat(count))],
  ])("%s", async (message, limit, make) => {
    expect(await reopened(make(limit))).toEqual(await plain(make(limit)));
    await expect(writeLink("", make(limit + 1))).rejects.toThrow(message);
  });

  test("16 MB in a link", async () => {
    const room = MAX_LINK_BYTES - ((await contentOf(withFiles(1e7))).size - 1e7);
    expect((await readLink(payloadOf(await writeLink("", withFiles(room))))).files[0].size).toBe(room);
    expect(await writeLink("", withFiles(room + 1))).toBeNull();
    await expect(readMade({}, "x".repeat(MAX_LINK_BYTES - 2))).rejects.toThrow("limit of 16 MB");
  });

  test("64,000 characters of a link", async () => {
    const room = MAX_LINK_LENGTH - String(await writeLink("", withCells())).length;
    expect(await writeLink("a".repeat(room), withCells())).toHaveLength(64_000);
    expect(await writeLink("a".repeat(room + 1), withCells())).toBeNull();
  });
});

test("what could not be opened is not made either", async () => {
  const cells = Array(1001).fill({ kind: "code", text: "1" });
  await expect(readMade({ title: "", cells, files: [] })).rejects.toThrow("1,000 cells");
  await expect(writeBundle({ document: { title: "", cells }, files: [] })).rejects.toThrow("1,000 cells");
});
