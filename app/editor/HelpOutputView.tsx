import type { ReactNode } from "react";
import type { HelpOutput } from "../../engine/workspace/protocol.ts";
import { EntryView } from "../help/EntryView.tsx";
import { lookUpHelp, lookUpQueryArgument } from "../help/reference.ts";
import { CodeText } from "./CodeText.tsx";
import "../help/help.css";
import "./help-output.css";

/** What `?name` shows. A name such as `by` has two meanings, and so two entries. */
export function HelpOutputView({ output }: { output: HelpOutput }): ReactNode {
  const { name, package: owner, text } = output;
  if (owner === null) return <CodeText className="stream" code={text} />;
  const entries = [
    lookUpQueryArgument(name),
    lookUpHelp(name, owner),
    lookUpHelp(name === "data.table" ? "[.data.table" : `${name}.data.table`),
  ].filter((entry) => entry !== undefined);
  return (
    <div className="help help-output">
      <ul aria-label={`Help on ${name}`}>
        {entries.map((entry) => (
          <EntryView key={`${entry.kind} ${entry.name}`} entry={entry} startsOpen />
        ))}
      </ul>
    </div>
  );
}
