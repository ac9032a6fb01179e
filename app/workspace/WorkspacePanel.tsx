import { type ReactNode, useState } from "react";
import type { MemoryUse } from "../../engine/workspace/protocol.ts";
import { useVariables } from "../engine/variables.ts";
import { formatSize } from "../ui/format-size.ts";
import { TableEntry } from "./TableEntry.tsx";
import "./workspace.css";

const MAX_LISTED = 200;
/** With no more tables than this, their columns show from the start. */
const MAX_OPEN_TABLES = 2;
const MEMORY_PARTS: Record<keyof MemoryUse, string> = {
  variables: "Variables",
  outputs: "Results on show",
  undo: "Kept for Undo",
  scratch: "Working space",
};

export function WorkspacePanel(): ReactNode {
  const { variables, memory } = useVariables();
  const [wanted, setWanted] = useState("");
  if (variables.length === 0)
    return <p className="panel-note">No variables yet. Drop a file, or run a cell that assigns one.</p>;
  const matches = (name: string): boolean => name.toLowerCase().includes(wanted.toLowerCase());
  const found = variables.filter(
    ({ names, table }) => names.some(matches) || table?.columns.some(({ name }) => matches(name)),
  );
  const tables = found.filter(({ table }) => table).slice(0, MAX_LISTED);
  const values = found.filter(({ table }) => !table).slice(0, MAX_LISTED);
  const unlisted = found.length - tables.length - values.length;
  return (
    <div className="workspace">
      <input
        className="input"
        type="search"
        aria-label="Find a variable or column"
        placeholder="Find a variable or column"
        value={wanted}
        onChange={({ target }) => setWanted(target.value)}
      />
      {found.length === 0 && <p className="panel-note">Nothing has that name.</p>}
      {tables.length > 0 && <h3>Tables</h3>}
      <ul>
        {tables.map((variable) => (
          <TableEntry
            key={variable.names[0]}
            variable={variable}
            startsOpen={tables.length <= MAX_OPEN_TABLES}
            columnFilter={variable.names.some(matches) ? null : matches}
          />
        ))}
      </ul>
      {values.length > 0 && <h3>Values</h3>}
      <ul>
        {values.map(({ names: [name], summary, parameters, bytes }) => (
          <li key={name} className="workspace-value">
            <code title={name}>{name}</code>
            <span title={summary}>{parameters ? `function(${parameters.join(", ")})` : summary}</span>
            {bytes >= 1000 && <small>{formatSize(bytes)}</small>}
          </li>
        ))}
      </ul>
      {unlisted > 0 && <p className="panel-note">And {unlisted.toLocaleString("en")} more, which the search finds.</p>}
      <h3>Memory</h3>
      <dl>
        {Object.entries(MEMORY_PARTS).map(([part, label]) => (
          <div key={part}>
            <dt>{label}</dt>
            <dd>{formatSize(memory[part as keyof MemoryUse])}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
