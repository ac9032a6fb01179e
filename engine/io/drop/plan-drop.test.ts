import { expect, test } from "vitest";
import { decodeSource } from "../encoding.ts";
import { bytesSource, readBytes, textSource } from "../files.ts";
import { planDrop } from "./plan-drop.ts";

const plan = (text: string, name = "t.csv") => planDrop(name, textSource(text));
const READ = 't <- fread("t.csv")';

test.each([
  ["a plain file", "a,b\n1,x\n2,y\n", [READ]],
  ["a title that fread passes over", "Stock\n\na;b\n1;2\n3;4\n", [READ]],
  ["a padded title", "Stock;;\n;;\na;b;c\n1;2;3\n", ['t <- fread("t.csv", skip = 2)']],
  ["a separator line", "sep=;\na;b\n1;2\n", ['t <- fread("t.csv", sep = ";", skip = 1)']],
  ["years as names", "k,2022,2023\nx,5,6\n", ['t <- fread("t.csv", header = TRUE)']],
  ["years as values", "x,1990,2005\ny,1985,2010\n", [READ]],
  ["leading zeros", "zip,n\n01234,0.5\n", ['t <- fread("t.csv", keepLeadingZeros = TRUE)']],
  ["a word for missing", "a,b\n1,x\nN/A,y\n", ['t <- fread("t.csv", na.strings = c("NA", "N/A"))']],
  ["the same word among text", "a,b\n1,-\n-,y\n", [READ]],
  ["NA in quotes", '"a","b"\n"1.5","x"\n"NA","NA"\n', [READ, "t[, a := type.convert(a, as.is = TRUE)]"]],
  ["Namibia", "code,n\nNO,1\nNA,2\n", ['t <- fread("t.csv", na.strings = "")']],
  ["blank lines", "a,b\n1,2\n\n3,4\n", ['t <- fread("t.csv", blank.lines.skip = TRUE)']],
  ["a separator at each line's end", "a,b,\n1,2,\n", ['t <- fread("t.csv", drop = 3)']],
  ["empty rows", "a,b\nx,\n,2\n,\n", [READ, 't <- t[a != "" | !is.na(b)]']],
  ["dates", "due on,n\n3/14/2024,1\n", [READ, 't[, `due on` := as.IDate(`due on`, format = "%m/%d/%Y")]']],
  ["times", "at,n\n31.01.2024 9:30,1\n", [READ, 't[, at := as.POSIXct(at, format = "%d.%m.%Y %H:%M", tz = "UTC")]']],
  ["a date that does not exist", "d,n\n30/02/2024,1\n", [READ]],
  ["thousands", 'a,b\n"1,200.50",x\n35,y\n', [READ, 't[, a := as.numeric(gsub(",", "", a, fixed = TRUE))]']],
  [
    "negatives in brackets",
    "a,b\n(1.5),x\n2,y\n",
    [READ, 't[, a := as.numeric(sub("^[(]([0-9].*)[)]$", "-\\\\1", a))]'],
  ],
  ["a minus at the end", "a,b\n15-,x\n2,y\n", [READ, 't[, a := as.numeric(sub("^([0-9].*)-$", "-\\\\1", a))]']],
  ["labels in brackets", "a,b\n(1),x\n(2),y\n", [READ]],
  ["network addresses", "ip,n\n192.168.100.200,1\n10.100.200.250,2\n", [READ]],
])("writes the cell for %s", (_, text, lines) => {
  expect(plan(text).code).toBe(lines.join("\n"));
});

test("says when the encoding is a guess, and reads an East Asian one when told", () => {
  // Shift JIS for a name in which one byte is a backslash and two happen to be UTF-8.
  const line = [0x95, 0x5c, 0xd5, 0x8e, 0xa9, 0x0a];
  const bytes = Uint8Array.from(
    { length: 2 + 200_000 * line.length },
    (_, at) => [0x61, 0x0a][at] ?? line[(at - 2) % line.length],
  );
  expect(planDrop("t.csv", bytesSource(bytes)).notes[0].text).toContain("`encoding`");
  const { text } = decodeSource(bytesSource(bytes), "shift_jis");
  expect(new TextDecoder().decode(readBytes(text, 0, text.size))).toBe(`a\n${"表ﾕ自\n".repeat(200_000)}`);
});

test("offers both readings of a date in doubt", () => {
  const { code, notes } = plan("d,n\n03/04/2024,1\n");
  expect(code).toBe(READ);
  expect(notes[0].choices).toEqual([
    { label: "Day first", code: 't[, d := as.IDate(d, format = "%d/%m/%Y")]' },
    { label: "Month first", code: 't[, d := as.IDate(d, format = "%m/%d/%Y")]' },
  ]);
});

test("points out a row of totals, and a value that keeps numbers text", () => {
  expect(plan("k,n\na,1\nb,2\nTotal,3\n").notes[0].choices[0].code).toBe("t <- t[-.N]");
  expect(plan("k,n\na,1\nb,2\nc,3\nd,about 4\n").notes[0].text).toContain('because of "about 4"');
});

test("converts nothing that a value far down would not survive", { timeout: 60_000 }, () => {
  expect(plan(`d,n\n${"31.01.2024,1\n".repeat(500_001)}soon,2\n`).code).toBe(READ);
});

test("names the table after the file", () => {
  const names = ["in/Sales 2024.csv.gz", "2024.tsv", "if.csv", "größe.txt", "().csv", "v1.2"];
  const variables = ["Sales_2024", "data_2024", "data_if", "größe", "data", "v1_2"];
  expect(names.map((name) => plan("a\n1\n", name).variable)).toEqual(variables);
});

test("keeps the names of files and columns from becoming code", () => {
  expect(plan("a\n1\n", '"); q("\\.csv').code).toBe('q <- fread("\\"); q(\\"\\\\.csv")');
  expect(plan("a`+q()+`b,n\n31.01.2024,1\n").code).toContain("set(t, j = 1L, value = as.IDate(t[[1]], ");
});

test.each([
  ["a PNG picture", [0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10]],
  ["binary data", Array.from({ length: 999 }, (_, i) => (i * 7) % 256)],
  ["empty", []],
])("says that a file is %s", (kind, bytes) => {
  expect(() => planDrop("x", bytesSource(Uint8Array.from(bytes)))).toThrow(kind);
});
