import { Download, FileInput, FileOutput, Play, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import type { FileEntry } from "../../engine/workspace/protocol.ts";
import { useFiles } from "../engine/engine.ts";
import { IconButton } from "../shell/IconButton.tsx";
import { formatSize } from "../ui/format-size.ts";
import { downloadFile, loadFile, removeFile } from "./open-files.ts";
import "./files.css";

const MAX_LISTED = 500;

export function FilesPanel(): ReactNode {
  const { files } = useFiles();
  return (
    <div className="files-panel">
      {files.length === 0 ? (
        <p className="panel-note">
          None yet. Drop a file, paste cells from a spreadsheet, or write one with <code>fwrite()</code>.
        </p>
      ) : (
        <ul>
          {files.slice(0, MAX_LISTED).map((file) => (
            <FileRow key={file.path} file={file} />
          ))}
        </ul>
      )}
      {files.length > MAX_LISTED && (
        <p className="panel-note">
          And {(files.length - MAX_LISTED).toLocaleString("en")} more, which <code>list.files()</code> shows.
        </p>
      )}
      {files.some((file) => file.isWritten) && (
        <p className="panel-note">
          Written files are saved with the notebook, except temporary ones and those over 100 MB.
        </p>
      )}
    </div>
  );
}

function FileRow({ file: { path, size, isWritten } }: { file: FileEntry }): ReactNode {
  return (
    <li data-written={isWritten || undefined}>
      {isWritten ? <FileOutput /> : <FileInput />}
      <div>
        <span title={path}>{path}</span>
        <small>
          {formatSize(size)} · {isWritten ? "written" : "opened"}
        </small>
      </div>
      <IconButton icon={Play} label={`Load ${path}`} onClick={() => loadFile(path)} />
      <IconButton icon={Download} label={`Download ${path}`} onClick={() => downloadFile(path)} />
      <IconButton icon={Trash2} label={`Remove ${path}`} onClick={() => removeFile(path)} />
    </li>
  );
}
