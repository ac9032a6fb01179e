import { Play } from "lucide-react";
import { type ReactNode, useState } from "react";
import { CodeText } from "../editor/CodeText.tsx";
import { runInView } from "../notebook/run-in-view.ts";
import { closePanelIfCovering } from "../shell/panels.ts";
import { withCode } from "../ui/with-code.tsx";
import type { HelpEntry } from "./entries.ts";
import { exampleCell } from "./example.ts";

/** A name and its line, which unfold to the signature and the example. */
export function EntryView({ entry, startsOpen = false }: { entry: HelpEntry; startsOpen?: boolean }): ReactNode {
  const [isOpen, setOpen] = useState(startsOpen);
  const { name, kind, line, signature, example } = entry;
  return (
    <li className="help-entry">
      <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        <code className="help-name">{name}</code> <small>{kind === "argument" ? "in DT[…]" : entry.package}</small>{" "}
        {line && <span className="help-line">{withCode(line)}</span>}
        {!line && !isOpen && kind !== "value" && <code className="help-line">{signature}</code>}
      </button>
      {isOpen && (
        <div className="help-details">
          {(signature !== name || !example) && <CodeText className="help-signature" code={signature} />}
          {example && (
            <>
              <CodeText className="help-example" code={example} />
              <button type="button" className="button" onClick={() => runExample(example)}>
                <Play />
                Run example
              </button>
            </>
          )}
        </div>
      )}
    </li>
  );
}

/** The focus stays in the help, so the new cell is scrolled to. */
async function runExample(example: string): Promise<void> {
  closePanelIfCovering();
  await runInView(exampleCell(example), "nearest");
}
