import { BracketError } from "./error.ts";
import type { Engine, Form, NamedArrays, Packed, Remark, Reply, Request, Results } from "./messages.ts";
import { Name } from "./name.ts";
import { packInterpolated, packTable, packValue } from "./pack.ts";
import type { Code, Workspace, WorkspaceOptions } from "./public.d.ts";
import { rowsOf } from "./rows.ts";

type Program = Pick<Request, "pieces" | "values">;
type Listeners = Required<WorkspaceOptions>;

const LISTENER_OF = { output: "onOutput", message: "onMessage", warning: "onWarning" } as const;
const CONSOLE: Listeners = {
  onOutput: (text) => console.log(text.replace(/\n$/, "")),
  onMessage: (text) => console.error(text.replace(/\n$/, "")),
  onWarning: (message) => console.warn(`Warning: ${message}`),
};

let lastWorkspace = 0;

/** Frees the tables of a workspace that the program has dropped without closing it. */
const dropped = new FinalizationRegistry<{ engine: Engine; workspace: number }>(({ engine, workspace }) =>
  engine.close(workspace),
);

/** A workspace as the program holds it. Its methods need no `this`, so they can be taken apart. */
export function workspaceOn(engine: Engine, options: WorkspaceOptions = {}): Workspace {
  const client = new Client(engine, listenersOf(options));
  const result = async <F extends Form>(form: F, code: Code) => (await client.call(form, programOf(code))).result;
  const assign = async (variable: string, pack: (where: string) => Packed): Promise<void> => {
    const target = packInterpolated(new Name(variable), "the variable's name");
    await client.call("nothing", { pieces: ["", " <- ", ""], values: [target, pack(`\`${variable}\``)] });
  };
  return {
    set: (variable, value) => assign(variable, (where) => packValue(value, where)),
    setTable: (variable, table) => assign(variable, (where) => packTable(table, where)),
    run: (...code) => result("nothing", code),
    rows: async (...code) => rowsOf(await result("columns", code)) as never,
    columns: async (...code) => columnsOf(await result("columns", code)) as never,
    arrow: (...code) => result("arrow", code),
    array: (...code) => result("array", code) as never,
    scalar: (...code) => result("scalar", code) as never,
    text: async (...code) => (await client.call("printed", programOf(code))).printed,
    close: () => client.close(),
  };
}

class Client {
  private readonly workspace = ++lastWorkspace;
  private isClosed = false;

  constructor(
    private readonly engine: Engine,
    private readonly listeners: Listeners,
  ) {
    dropped.register(this, { engine, workspace: this.workspace }, this);
  }

  async call<F extends Form>(form: F, program: Program): Promise<{ result: Results[F]; printed: string }> {
    this.requireOpen();
    const reply: Reply = await this.engine.answer({ workspace: this.workspace, form, ...program });
    this.requireOpen();
    const { remarks, result, failure } = reply;
    const isKept = ({ channel }: Remark): boolean => channel === "output" && form === "printed" && !failure;
    let printed = "";
    for (const remark of remarks) {
      if (isKept(remark)) printed += remark.text;
      else this.listeners[LISTENER_OF[remark.channel]](remark.text);
    }
    if (failure) throw new BracketError(failure.kind, failure.message, failure.line);
    return { result: result as Results[F], printed };
  }

  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    dropped.unregister(this);
    this.engine.close(this.workspace);
  }

  private requireOpen(): void {
    if (this.isClosed) throw new BracketError("closed", "the workspace has been closed");
  }
}

function listenersOf(options: WorkspaceOptions): Listeners {
  if (typeof options !== "object" || options === null) throw new BracketError("input", "options must be an object");
  const given = Object.entries(options).filter(([, listener]) => listener !== undefined);
  for (const [key, listener] of given) {
    if (!Object.hasOwn(CONSOLE, key)) {
      throw new BracketError("input", `there is no option "${key}", only ${Object.keys(CONSOLE).join(", ")}`);
    }
    if (typeof listener !== "function") throw new BracketError("input", `the option ${key} must be a function`);
  }
  return { ...CONSOLE, ...Object.fromEntries(given) };
}

function programOf([code, ...values]: Code): Program {
  if (typeof code === "string" && values.length === 0) return { pieces: [code], values: [] };
  const raw = (code as Partial<TemplateStringsArray> | undefined)?.raw;
  if (!Array.isArray(raw) || raw.length !== values.length + 1) {
    throw new BracketError("input", "code must be a single string, or a tagged template that holds its values");
  }
  return {
    pieces: raw.map(withoutTemplateEscapes),
    values: values.map((value, k) => packInterpolated(value, `value ${k + 1} of the template`)),
  };
}

/** Backslashes are R's, as in `"\\d"` and `\(x)`, except those without which JS would end the piece. */
function withoutTemplateEscapes(raw: string): string {
  return raw.replace(/\\(?:(`|\$\{)|.)/gs, (whole, escaped?: string) => escaped ?? whole);
}

function columnsOf({ names, columns }: NamedArrays): object {
  return Object.fromEntries(names.map((key, k) => [key, columns[k]]));
}
