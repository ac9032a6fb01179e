import { threadCount } from "../../kernel/pool.ts";
import type { Calls, Method, Notice, Reply, Request } from "../../workspace/protocol.ts";
import { Workspace } from "../../workspace/workspace.ts";
import { blobOf, blobSource } from "./blob-source.ts";
import { startThreadPool } from "./threads.ts";

const reply = (message: Reply): void => self.postMessage(message);
const ready = startThreadPool().then(() => reply({ kind: "ready", threadCount: threadCount() }), reportError);
const workspace = new Workspace();

function callsWith(notify: (notice: Notice) => void): Calls {
  return {
    addFile: (name, content) => workspace.addFile(name, blobSource(name, content)),
    loadFile: (path) => workspace.loadFile(path),
    listFiles: () => workspace.listFiles(),
    readFile: (path) => blobOf(workspace.readFile(path)),
    removeFile: (path) => workspace.removeFile(path),
    findStacks: (paths) => workspace.findStacks(paths),
    planStack: (paths) => workspace.planStack(paths),
    run: (code) => workspace.run(code, notify),
    readWindow: (handle, area, path) => workspace.readWindow(handle, area, path),
    openItem: (handle, path) => workspace.openItem(handle, path),
    release: (handles) => workspace.release(handles),
  };
}

self.onmessage = async ({ data: { id, method, args } }: MessageEvent<Request>) => {
  await ready;
  try {
    const call = callsWith((notice) => reply({ kind: "notice", id, notice }))[method];
    reply({ kind: "answer", id, value: Reflect.apply(call, null, args) as ReturnType<Calls[Method]> });
  } catch (error) {
    console.error(error);
    reply({ kind: "fault", id, message: String(error) });
  }
};
