import { prepareDrop } from "../../io/drop/plan-drop.ts";
import { loadFormatsFor } from "../../io/on-demand.ts";
import { threadCount, withThreadLimit } from "../../kernel/pool.ts";
import { shedLargeSpares } from "../../kernel/scratch.ts";
import { Interrupt, interruptWhen } from "../../vector/interrupt.ts";
import type { Calls, ExploreCalls, GridCalls, Method, Notice, Reply, Request } from "../../workspace/protocol.ts";
import { listVariables } from "../../workspace/variables.ts";
import { Workspace } from "../../workspace/workspace.ts";
import { blobOf, blobSource } from "./blob-source.ts";
import { download, withDownloads } from "./download.ts";
import { loadLibraryFor, NotLoaded, withEnoughLibrary } from "./library.ts";
import { holdLifeline } from "./lifeline.ts";
import { startThreadPool } from "./threads.ts";

const reply = (message: Reply): void => self.postMessage(message);
const ready = Promise.all([holdLifeline(), startThreadPool()]).then(
  ([lifeline]) => reply({ kind: "ready", threadCount: threadCount(), lifeline }),
  reportError,
);
const workspace = new Workspace(download);

/** The first query does not need these, so their code loads when one of them is first asked for. */
type LateCalls = GridCalls & ExploreCalls;
let lateCalls: LateCalls | undefined;

async function loadLateCalls(): Promise<LateCalls> {
  const [{ gridCalls }, { exploreCalls }] = await Promise.all([
    import("../../workspace/grid/grid-calls.ts"),
    import("../../workspace/explore/calls.ts"),
  ]);
  return { ...gridCalls(workspace), ...exploreCalls(workspace, blobOf) };
}

function callsWith(notify: (notice: Notice) => void): Omit<Calls, keyof LateCalls> {
  return {
    addFile: (name, content) => workspace.files.add(name, blobSource(name, content)),
    putFile: ({ path, content, isWritten }) => workspace.files.put(path, blobSource(path, content), isWritten),
    takeWrittenFiles: () =>
      workspace.files.takeWritten().map(({ path, source }) => ({ path, content: blobOf(source), isWritten: true })),
    loadFile: (path) => workspace.files.load(path),
    listFiles: () => workspace.files.list(),
    readFile: (path) => blobOf(workspace.files.read(path)),
    removeFile: (path) => workspace.files.remove(path),
    findStacks: (paths) => workspace.files.findStacks(paths),
    planStack: (paths) => workspace.files.planStack(paths),
    run: (code, reach) => withDownloads(reach, () => workspace.run(code, notify)),
    undo: (run) => workspace.undo(run),
    peek: (code, milliseconds) => workspace.peek(code, milliseconds),
    measureMemory: () => workspace.measureMemory(),
    listVariables: () => workspace.session.enter(listVariables),
    readWindow: (handle, area, path) => workspace.readWindow(handle, area, path),
    openItem: (handle, path) => workspace.openItem(handle, path),
    release: (handles) => workspace.release(handles),
  };
}

/** The engine cannot wait for a module, so what a request may need is loaded first. */
async function prepare({ method, args }: Request): Promise<void> {
  if (!(method in callsWith(() => {}))) lateCalls ??= await loadLateCalls();
  if (method === "exportTable") await loadFormatsFor(args[2] as string);
  if (method === "run" || method === "peek") {
    const code = args[0] as string;
    await Promise.all([loadFormatsFor(code), loadLibraryFor(code)]);
  }
  if (method === "addFile") await prepareDrop(blobSource(args[0] as string, args[1] as Blob));
  if (method === "loadFile") await prepareDrop(workspace.files.read(args[0] as string));
}

const IDLE_MILLISECONDS = 60_000;

let queue = ready;
let idleTimer: ReturnType<typeof setTimeout> | undefined;

self.onmessage = ({ data: request }: MessageEvent<Request>) => {
  // If a file cannot be read, the call itself says so.
  queue = queue.then(() => prepare(request).catch(() => {})).then(() => answer(request));
};

async function answer(request: Request): Promise<void> {
  const { id } = request;
  try {
    reply({ kind: "answer", id, value: await withEnoughLibrary(() => carryOut(request)) });
  } catch (error) {
    if (error instanceof Interrupt) {
      reply({ kind: "interrupted", id });
    } else {
      console.error(error);
      reply({ kind: "fault", id, message: String(error) });
    }
  }
  clearTimeout(idleTimer);
  idleTimer = setTimeout(shedLargeSpares, IDLE_MILLISECONDS);
}

function carryOut({ id, method, args, interruptUpTo }: Request): ReturnType<Calls[Method]> {
  const run = { ...lateCalls, ...callsWith((notice) => reply({ kind: "notice", id, notice })) }[method];
  if (!run) throw new NotLoaded();
  const apply = (): ReturnType<Calls[Method]> => Reflect.apply(run, null, args);
  // Summaries are made while the user scrolls, so they leave the page a core.
  const call = method === "profileColumn" ? () => withThreadLimit(threadCount() - 1, apply) : apply;
  return interruptUpTo ? interruptWhen(() => Atomics.load(interruptUpTo, 0) >= id, call) : call();
}
