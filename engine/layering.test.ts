import { posix } from "node:path";
import { describe, expect, test } from "vitest";
import architecture from "../docs/architecture.md?raw";

const sources = Object.entries(
  import.meta.glob<string>(["/{app,engine}/**/*.{ts,tsx}", "!**/*.test.*"], {
    query: "?raw",
    import: "default",
    eager: true,
  }),
);

const layersSection = architecture.split(/^## /m).find((section) => section.startsWith("Layers")) ?? "";
const LAYERS = [...layersSection.matchAll(/^\| `(\w+)\/`/gm)].map(([, folder]) => folder);
const PROTOCOL = "/engine/workspace/protocol.ts";
const IMPORT = /^(?:import|export)\s[^;"]*?from\s+"([^"]+)"|^import\s+"([^"]+)"|\bimport\("([^"]+)"\)/gm;
const HOST_GLOBAL =
  /\b(?:document\.(?:body|create|get|query)|navigator\.\w|process\.(?:env|argv|exit|std)|Buffer\.\w|localStorage\b|indexedDB\b|FileReader(?:Sync)?\(|XMLHttpRequest\b|new Worker\()/;

function layerOf(path: string): number {
  const [, root, folder] = path.split("/");
  return root === "engine" ? LAYERS.indexOf(folder) : -1;
}

function mayImport(path: string, specifier: string): boolean {
  if (specifier.startsWith("node:")) return /^\/engine\/host\/(node|build)\//.test(path);
  if (!specifier.startsWith(".")) return true;
  const target = posix.join(posix.dirname(path), specifier);
  if (path.startsWith("/app/")) return target.startsWith("/app/") || target === PROTOCOL;
  // Anything that the protocol imported would reach the page through it.
  if (path.startsWith("/engine/workspace/protocol")) return target.startsWith("/engine/workspace/protocol/");
  if (path.startsWith("/engine/library/graphics/") && target === "/engine/workspace/protocol/charts.ts") return true;
  return layerOf(target) >= 0 && layerOf(target) <= layerOf(path);
}

function breaches(path: string, text: string): string[] {
  const specifiers = [...text.matchAll(IMPORT)].map((match) => match[1] ?? match[2] ?? match[3]);
  const found = specifiers.filter((each) => !mayImport(path, each)).map((each) => `${path} imports ${each}`);
  const global = /^\/engine\/(?!host\/)/.test(path) && HOST_GLOBAL.exec(text);
  return global ? [...found, `${path} uses ${global[0]}`] : found;
}

describe("the layers of docs/architecture.md", () => {
  test("hold every file of the engine", () => {
    const engine = sources.map(([path]) => path).filter((path) => path.startsWith("/engine/"));
    expect(engine).toContain("/engine/vector/value.ts");
    expect(engine.filter((path) => layerOf(path) < 0)).toEqual([]);
  });

  test("are kept by every import", () => {
    expect(sources.flatMap(([path, text]) => breaches(path, text))).toEqual([]);
  });

  test.each([
    ["/engine/vector/a.ts", 'import { Table } from "../table/table.ts";'],
    ["/engine/io/csv/a.ts", 'import type {\n  Session,\n} from "../../language/session.ts";'],
    ["/engine/io/a.ts", 'import { readSync } from "node:fs";'],
    ["/engine/io/a.ts", "const home = process.env.HOME;"],
    ["/engine/host/browser/a.ts", 'await import("../../../app/main.tsx");'],
    ["/app/grid/a.tsx", 'export { NULL } from "../../engine/vector/value.ts";'],
  ])("would be broken by %s with %j", (path, text) => {
    expect(breaches(path, text)).toHaveLength(1);
  });
});
