import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { bytesSource } from "../../../engine/io/files.ts";
import { Workspace } from "../../../engine/workspace/workspace.ts";
import { headingsOf, markdown, slugOf } from "../../notebook/markdown/parser.ts";
import { parseScript } from "../../storage/formats/script.ts";
import { DEMOS } from "./catalogue.ts";

const FOLDER = "public/demos";

test("the gallery has every demo, and every file belongs to one", () => {
  expect(readdirSync(FOLDER).sort()).toEqual(["data", ...DEMOS.map(({ id }) => `${id}.R`)].sort());
  expect(readdirSync(`${FOLDER}/data`).sort()).toEqual([...new Set(DEMOS.flatMap(({ files }) => files))].sort());
});

describe.each(DEMOS)("the demo $id", ({ id, title, files }) => {
  // The race runs on fewer rows here.
  const document = parseScript(readFileSync(`${FOLDER}/${id}.R`, "utf8").replace("rows <- 1e7", "rows <- 1e5"));
  const textsOf = (kind: string): string[] => document.cells.flatMap((cell) => (cell.kind === kind ? cell.text : []));
  const prose = textsOf("markdown").join("\n\n");
  const solutions = markdown.parse(prose, {}).flatMap(({ info, content }) => (info === "r solution" ? content : []));

  test("has its title, a table of contents, a solution for each exercise, and links that lead somewhere", () => {
    expect(document.title).toBe(title);
    const contents = [...prose.matchAll(/\]\((#[\w-]+)\)/g)].map(([, address]) => slugOf(address));
    expect(contents).toEqual(
      headingsOf(prose)
        .slice(1)
        .map(({ text }) => slugOf(text)),
    );
    expect(solutions).toHaveLength(prose.match(/^\*\*\d\.\*\*/gm)?.length ?? -1);
    for (const [, linked] of prose.matchAll(/#demo=(\w+)/g)) expect(DEMOS.map((demo) => demo.id)).toContain(linked);
  });

  test("runs every cell and every solution, with no error or warning", () => {
    const workspace = new Workspace();
    for (const name of files) workspace.files.add(name, bytesSource(readFileSync(`${FOLDER}/data/${name}`)));
    for (const code of [...textsOf("code"), ...solutions]) {
      const warnings: unknown[] = [];
      const { error } = workspace.run(code, (notice) => {
        if (notice.kind === "outputs") warnings.push(...notice.outputs.filter(({ kind }) => kind === "warning"));
      });
      expect({ error, warnings }, code).toEqual({ error: null, warnings: [] });
    }
  });
});
