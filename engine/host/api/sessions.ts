import "../../library/index.ts";
import { columnarFormats, loadFormatsFor } from "../../io/on-demand.ts";
import { threadCount, withThreadLimit } from "../../kernel/pool.ts";
import { systemZoneName } from "../../kernel/time/zone-names.ts";
import { Session, type SessionHost } from "../../language/session.ts";
import { printValue } from "../../print/print-value.ts";
import { transaction } from "../../table/journal.ts";
import { RError } from "../../vector/errors.ts";
import { explainExhaustion } from "../../vector/exhaustion.ts";
import { Interrupt, interruptWhen } from "../../vector/interrupt.ts";
import { NULL } from "../../vector/value.ts";
import { runStatements } from "../../workspace/run-code.ts";
import type { Engine, Failure, Remark, Reply, Request } from "./messages.ts";
import type { ErrorKind } from "./public.d.ts";
import { RESULTS } from "./results.ts";
import { Template } from "./template.ts";
import { unpack } from "./unpack.ts";

/** What a workspace's code can reach outside its session, and how to clear up after it. */
export interface Surroundings extends Pick<SessionHost, "files" | "download"> {
  release?(): void;
}

/** The engine's side of the API: a session for each workspace, in which each request is a transaction. */
export class Sessions implements Engine {
  private readonly open = new Map<number, WorkspaceSession>();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly surroundings: () => Surroundings) {}

  answer(request: Request, isStopped: () => boolean = () => false): Promise<Reply> {
    const workspace = this.open.get(request.workspace) ?? new WorkspaceSession(this.surroundings());
    this.open.set(request.workspace, workspace);
    const reply = this.queue.then(() => workspace.answer(request, isStopped));
    this.queue = reply;
    return reply;
  }

  close(workspace: number): void {
    this.open.get(workspace)?.close();
    this.open.delete(workspace);
  }
}

class WorkspaceSession {
  private readonly session: Session;
  private remarks: Remark[] = [];
  private isClosed = false;
  /** The pool is the process's, but what `setDTthreads()` says holds for one workspace. */
  private threadLimit = Infinity;
  /** The kind of failure that an R error would be at this point of the request. */
  private stage: ErrorKind = "input";

  constructor(private readonly surroundings: Surroundings) {
    this.session = new Session({
      write: (text) => this.remark("output", text),
      message: (text) => this.remark("message", text),
      warning: (text) => this.remark("warning", text),
      progress: () => {},
      timeZone: systemZoneName(),
      files: surroundings.files,
      download: surroundings.download,
    });
  }

  /** Never rejects. */
  async answer(request: Request, isStopped: () => boolean): Promise<Reply> {
    const remarks: Remark[] = [];
    const template = new Template(request.pieces);
    let result: Reply["result"];
    this.remarks = remarks;
    try {
      await loadFor(request, template.text);
      if (this.isClosed || isStopped()) throw new Interrupt();
      const entries = transaction(() =>
        withThreadLimit(this.threadLimit, () => {
          result = interruptWhen(isStopped, () => this.run(request, template));
          this.threadLimit = threadCount();
        }),
      );
      for (const entry of entries) entry.forget?.();
      return { remarks, result };
    } catch (thrown) {
      return { remarks, failure: failureOf(explainExhaustion(thrown), this.stage, template.text) };
    }
  }

  close(): void {
    this.isClosed = true;
    this.surroundings.release?.();
  }

  private run({ values, form }: Request, template: Template): Reply["result"] {
    const { session } = this;
    this.stage = "input";
    const given = session.enter(() => values.map(unpack));
    this.stage = "syntax";
    const statements = template.statementsWith(given);
    this.stage = "evaluation";
    let last = NULL;
    let left = statements.length;
    runStatements(session, template.text, statements, (value, visible) => {
      last = value;
      left--;
      if (visible && form === "printed") printValue(value);
    });
    this.stage = "result";
    if (left > 0 && form !== "nothing" && form !== "printed") throw new RError("the code quit before it gave a value");
    return session.enter(() => RESULTS[form](last));
  }

  private remark(channel: Remark["channel"], text: string): void {
    const last = this.remarks.at(-1);
    if (channel === "output" && last?.channel === channel) last.text += text;
    else this.remarks.push({ channel, text });
  }
}

/** The interpreter cannot wait for a module, so what a request may need is loaded first. */
async function loadFor({ values, form }: Request, code: string): Promise<void> {
  const names = values.flatMap((value) => (value.type === "name" ? [value.text] : []));
  await loadFormatsFor([code, ...names].join("\n"));
  if (form === "arrow" || values.some(({ type }) => type === "arrow")) await columnarFormats.load();
}

function failureOf(thrown: unknown, kind: ErrorKind, code: string): Failure {
  if (thrown instanceof Interrupt) return { kind: "closed", message: "the workspace has been closed", line: null };
  if (!(thrown instanceof RError)) return { kind: "engine", message: String(thrown), line: null };
  const { message, range } = thrown;
  return { kind, message, line: range?.text === code ? code.slice(0, range.start).split("\n").length : null };
}
