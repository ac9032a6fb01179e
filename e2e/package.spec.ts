import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, type Page, test } from "@playwright/test";
import { build, preview } from "vite";
import { NotebookPage, rowCells } from "./notebook-page.ts";

const MANUAL = readFileSync("docs/library.md", "utf8");
const TSC = resolve("node_modules/typescript/bin/tsc");

function blocksOf(language: string): string {
  return [...MANUAL.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"))].map(([, code]) => code).join("");
}

/** The manual's examples as one program, which logs each result beside the one that the manual promises. */
const EXAMPLES = `const pairs: [actual: unknown, promised: unknown][] = [];
${blocksOf("ts").replace(/^(.*); \/\/ → (.*)$/gm, "pairs.push([$1, $2]);")}
console.log(JSON.stringify(pairs));`;

function expectPromisedResults(logged: string): void {
  const pairs: unknown[][] = JSON.parse(logged);
  expect(pairs).toHaveLength(MANUAL.split("// →").length - 1);
  for (const [actual, promised] of pairs) expect(actual).toEqual(promised);
}

/** A user's project, outside the checkout. */
class Project {
  readonly folder = mkdtempSync(join(tmpdir(), "bracket-project-"));

  constructor() {
    this.write("package.json", '{ "type": "module" }');
  }

  write(file: string, content: string): void {
    writeFileSync(join(this.folder, file), content);
  }

  /** Gives the output of a shell command that must succeed. It sees nothing of the npm that runs the tests. */
  run(command: string): string {
    const env = Object.fromEntries(
      Object.entries(process.env).filter(([key]) => !/^npm_(package|lifecycle|config_local)/.test(key)),
    );
    env.FORCE_COLOR = "0";
    env.PATH = [join(this.folder, "node_modules/.bin"), env.PATH].join(delimiter);
    return execSync(command, { cwd: this.folder, env, encoding: "utf8", timeout: test.info().timeout });
  }

  runProgram(program: string): string {
    this.write("program.js", `import { createWorkspace } from "bracket-notebook";\n${program}`);
    return this.run("node program.js");
  }

  install(source: string, flags = ""): void {
    this.run(`npm install --prefer-offline --no-audit --no-fund --loglevel=error ${flags} "${source}"`);
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}

async function expectWorkingPackage(project: Project, page: Page): Promise<void> {
  expect(project.run("bracket --version")).toBe(`${JSON.parse(readFileSync("package.json", "utf8")).version}\n`);
  project.write("script.R", "library(data.table)\ndata.table(x = 1:3)[, sum(x)]\n");
  expect(project.run("bracket run script.R")).toBe("[1] 6\n");
  // The workspace is left open, and the program still ends.
  expect(project.runProgram("console.log(await createWorkspace().scalar`6 * 7`);")).toBe("42\n");

  const server = spawn(join(project.folder, "node_modules/.bin/bracket"), ["--port", "0"], { cwd: project.folder });
  try {
    await page.goto(String(await once(server.stdout, "data")).trim());
    await expect(rowCells(await new NotebookPage(page).run("data.table(x = 6 * 7)"), 1)).toHaveText(["42"]);
  } finally {
    server.kill();
  }
}

test.describe("installed from the tarball", () => {
  let project: Project;

  test.beforeAll(() => {
    project = new Project();
    const tarball = project.run(`npm pack --silent "${resolve(".")}"`);
    project.install(`./${tarball.trim()}`);
    project.write("examples.ts", EXAMPLES);
  });
  test.afterAll(() => project.remove());

  test("it serves the app, runs scripts and can be imported", ({ page }) => expectWorkingPackage(project, page));

  test("it has the licences of what is bundled, in workers too", () => {
    const licencesOf = (part: string): string =>
      readFileSync(join(project.folder, "node_modules/bracket-notebook/dist", part, "licences.txt"), "utf8");
    for (const part of ["site", "node", "portable"]) expect(licencesOf(part)).toMatch(/= fflate .*\n\nMIT License/);
    expect(licencesOf("site")).toMatch(/= @fontsource-variable\/inter [^=]*=+[^=]*SIL OPEN FONT LICENSE/);
  });

  test("the manual's commands print what it says", () => {
    const examples = blocksOf("console").split(/^\$ /m).slice(1);
    expect(examples).not.toEqual([]);
    for (const example of examples) {
      const [command, ...output] = example.split("\n");
      expect(project.run(command)).toBe(output.join("\n"));
    }
  });

  test("the manual's examples type-check and run in Node, and misuse does not type-check", () => {
    project.write(
      "misuse.ts",
      `import { createWorkspace } from "bracket-notebook";
      const workspace = createWorkspace();
      // @ts-expect-error
      workspace.setTable("a", { x: 1 });
      // @ts-expect-error
      workspace.rows("x", 1);
      // @ts-expect-error
      const text: string = await workspace.scalar<number>("1");`,
    );
    project.run(`node "${TSC}" --strict --module nodenext --target es2022 examples.ts misuse.ts 1>&2`);
    expectPromisedResults(project.run("node examples.js"));
  });

  test("the manual's examples run in a page that a bundler has built", async ({ page }) => {
    project.write("index.html", '<script type="module" src="./examples.ts"></script>');
    const config = { root: project.folder, configFile: false, logLevel: "error" } as const;
    await build(config);
    const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
    try {
      const logged = page.waitForEvent("console", (message) => message.type() === "log");
      await page.goto(server.resolvedUrls?.local[0] ?? "");
      expectPromisedResults((await logged).text());
    } finally {
      await server.close();
    }
  });

  test("the manual's examples run in a Node program that a bundler has built", async () => {
    const output = { ssr: "examples.ts", outDir: "bundled" };
    await build({
      root: project.folder,
      configFile: false,
      logLevel: "error",
      ssr: { noExternal: true },
      build: output,
    });
    expectPromisedResults(project.run("node bundled/examples.js"));
  });

  test("in Node, closing stops running code and removes its files, and other workspaces go on", () => {
    const output = project.runProgram(`
      import { existsSync } from "node:fs";
      const [busy, other] = [createWorkspace(), createWorkspace()];
      const folder = await busy.scalar("tempdir()");
      const endless = busy.run("writeLines('', 'started'); repeat {}").catch((error) => error.kind);
      while (!existsSync("started")) await new Promise((wake) => setTimeout(wake, 10));
      busy.close();
      await other.setTable("a", { g: new Int32Array(1e6).map((_, i) => i % 4) });
      console.log(await endless, await other.array("a[, .N, by = g]$N"), existsSync(folder));`);
    expect(output).toBe("closed [ 250000, 250000, 250000, 250000 ] false\n");
  });
});

test.describe("installed from a git URL", () => {
  let project: Project;
  let url: string;

  // A repository of the files as they are now, committed or not.
  test.beforeEach(() => {
    test.slow();
    project = new Project();
    url = `git+${pathToFileURL(join(project.folder, "repository"))}`;
    const git = `git --git-dir=repository/.git --work-tree="${resolve(".")}" -c user.name=test -c user.email=test@example.com`;
    project.run(
      `git init --quiet repository && ${git} add --all && ${git} commit --quiet --no-gpg-sign --message=test`,
    );
  });
  test.afterEach(() => project.remove());

  test("it serves the app, runs scripts and can be imported", async ({ page }) => {
    project.install(url);
    await expectWorkingPackage(project, page);
  });

  test("with --global, the command outlasts npm's clone", () => {
    project.install(url, `--global --prefix "${join(project.folder, "global")}"`);
    expect(project.run("global/bin/bracket run -e '6 * 7'")).toBe("[1] 42\n");
  });
});
