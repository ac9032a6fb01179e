import { expect, test } from "vitest";
import { allHelp, lookUpHelp } from "./reference.ts";
import { searchHelp } from "./search.ts";

const found = (search: string): string[] => searchHelp(allHelp(), search).map(({ name }) => name);

test.each([
  ["setkey", "setkey"],
  ["?fread", "fread"],
  ["shift()", "shift"],
  ["`:=`", ":="],
  ["(", "("],
  ["sd", "sd"],
  [".sd", ".SD"],
  ["merge", "merge.data.table"],
  ["moving average", "frollmean"],
  ["join", "on"],
  ["unpivot", "melt"],
  ["case when", "fcase"],
  ["rolling joins", "roll"],
  ["keepLeadingZeros", "fread"],
])("searching for %s finds %s first", (search, name) => {
  expect(found(search)[0]).toBe(name);
});

test("a search may find nothing", () => {
  expect(found("zebra")).toEqual([]);
  expect(found("\\[*")).toEqual([]);
});

test("a name means the function that needs no library(), unless a package is given", () => {
  expect(lookUpHelp("year")?.package).toBe("data.table");
  expect(lookUpHelp("year", "lubridate")?.package).toBe("lubridate");
  expect(lookUpHelp("which")?.kind).toBe("function");
  expect(lookUpHelp("switch")?.parameters.map(({ name }) => name)).toEqual(["EXPR", "..."]);
  expect(lookUpHelp("constructor")).toBeUndefined();
});
