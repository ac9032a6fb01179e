import { Info } from "lucide-react";
import type { ReactNode } from "react";
import type { FileNote } from "../../engine/workspace/protocol.ts";
import { runCells } from "./runner.ts";
import { type Cell, updateCell } from "./store.ts";

/** What a drop found unusual. Choosing how to read a column adds that line to the cell and runs it again. */
export function FileNotes({ cell: { id, code, notes } }: { cell: Cell }): ReactNode {
  const choose = (note: FileNote, line: string): void => {
    updateCell(id, { code: `${code}\n${line}`, notes: notes.filter((other) => other !== note) });
    runCells([id]);
  };
  return (
    <div className="outputs file-notes">
      {notes.map((note) => (
        <div key={note.text} className="callout note">
          <Info />
          <p>{note.text}</p>
          {note.choices.map((choice) => (
            <button key={choice.label} type="button" className="button" onClick={() => choose(note, choice.code)}>
              {choice.label}
            </button>
          ))}
        </div>
      ))}
    </div>
  );
}
