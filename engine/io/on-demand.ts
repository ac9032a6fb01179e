import { RError } from "../vector/errors.ts";

// The interpreter cannot wait, so a host loads the readers that some code may need before it runs the code.

class OnDemand<Module> {
  private module: Module | null = null;
  private hasFailed = false;

  constructor(
    private readonly formats: string,
    private readonly packageName: string,
    /** Matches code that may come to need the module. */
    readonly mention: RegExp,
    private readonly importModule: () => Promise<Module>,
  ) {}

  /** A failure is reported by `get`, if the module turns out to be needed. */
  async load(): Promise<void> {
    this.module ??= await this.importModule().catch(() => null);
    this.hasFailed = this.module === null;
  }

  get(): Module {
    if (this.module) return this.module;
    const remedy = this.hasFailed
      ? "could not be loaded. Check the connection, and reload the page"
      : `is loaded only for code that names it. Add the line library(${this.packageName})`;
    throw new RError(`the support for ${this.formats} ${remedy}`);
  }
}

export const columnarFormats = new OnDemand(
  "Parquet and Arrow",
  "arrow",
  /parquet|feather|arrow|_ipc_|\bsource\b/,
  () => import("./columnar/formats.ts"),
);

export const workbookFormat = new OnDemand(
  "Excel workbooks",
  "readxl",
  /excel|xlsx|readxl|\bsource\b/,
  () => import("./xlsx/read-sheet.ts"),
);

export async function loadFormatsFor(code: string): Promise<void> {
  const wanted = [columnarFormats, workbookFormat].filter(({ mention }) => mention.test(code));
  await Promise.all(wanted.map((format) => format.load()));
}
