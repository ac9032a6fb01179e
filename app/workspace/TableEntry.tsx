import { ChevronRight, KeyRound, Telescope, Zap } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { TableShape, Variable } from "../../engine/workspace/protocol.ts";
import { openExplorer } from "../explorer/open-explorer.ts";
import { IconButton } from "../shell/IconButton.tsx";
import { closePanelIfCovering } from "../shell/panels.ts";
import { formatSize } from "../ui/format-size.ts";

const MAX_COLUMNS = 100;

interface Props {
  readonly variable: Variable;
  readonly startsOpen: boolean;
  /** While a search has found only columns of it. */
  readonly columnFilter: ((name: string) => boolean) | null;
}

export function TableEntry({ variable: { names, bytes, table }, startsOpen, columnFilter }: Props): ReactNode {
  const { rowCount, columns, key, indices, isDataTable } = table as TableShape;
  const [choice, setChoice] = useState<boolean | null>(null);
  const isOpen = columnFilter !== null || (choice ?? startsOpen);
  const found = columns
    .map((column, position) => ({ ...column, position }))
    .filter(({ name }) => columnFilter?.(name) ?? true);
  const explore = (): void => {
    openExplorer(names[0]);
    closePanelIfCovering();
  };
  return (
    <li className="workspace-table">
      <div>
        <button type="button" aria-expanded={isOpen} onClick={() => setChoice(!isOpen)}>
          <ChevronRight />
          <code>{names.join(" = ")}</code>
        </button>
        <IconButton icon={Telescope} label={`Explore ${names[0]}`} onClick={explore} />
      </div>
      <p>
        {counted(rowCount, "row")} × {counted(columns.length, "column")} · {formatSize(bytes)}
        {!isDataTable && " · data.frame"}
      </p>
      {names.length > 1 && <p>One table under {names.length} names: an update to one shows in all.</p>}
      {key.length > 0 && (
        <p>
          <KeyRound /> Key: {key.join(", ")}
        </p>
      )}
      {indices.map((index) => (
        <p key={JSON.stringify(index)}>
          <Zap /> Index: {index.join(", ")}
        </p>
      ))}
      {isOpen && (
        <ul aria-label={`Columns of ${names[0]}`}>
          {found.slice(0, MAX_COLUMNS).map(({ name, type, position }) => (
            <li key={position}>
              <span title={name}>{name}</span> <small>{type}</small>
            </li>
          ))}
          {found.length > MAX_COLUMNS && <li>and {(found.length - MAX_COLUMNS).toLocaleString("en")} more</li>}
        </ul>
      )}
    </li>
  );
}

function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
