import { ArrowDown, ArrowUp, KeyRound, Pin, Zap } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { ColumnView } from "../../engine/workspace/protocol.ts";
import { Hint } from "./Hint.tsx";

interface Props {
  readonly column: ColumnView;
  /** `rank` counts from 1, and is `null` for the only sorted column. */
  readonly sort: { readonly isDescending: boolean; readonly rank: number | null } | null;
  readonly isPinned: boolean;
  /** The keyboard is on this header. */
  readonly isFocused: boolean;
}

function markerLabels({ keyPosition, indices }: ColumnView): { key: string | null; index: string | null } {
  return {
    key: keyPosition === null ? null : `Key column ${keyPosition}`,
    index: indices.length === 0 ? null : `Indexed by ${indices.map((names) => names.join(", ")).join(" and by ")}`,
  };
}

/** A header's name for a screen reader, which says it again with each cell and so is spared the summary. */
export function titleText(column: ColumnView): string {
  const { key, index } = markerLabels(column);
  return [column.name, column.type, column.zone, key, index].filter(Boolean).join(" ");
}

export function ColumnTitle({ column, sort, isPinned, isFocused }: Props): ReactNode {
  const { name, type, zone, keyPosition } = column;
  const { key, index } = markerLabels(column);
  const [isHovered, setIsHovered] = useState(false);
  return (
    <>
      <span className="column-name">
        <span title={name}>{name}</span>
        {sort && (
          <span className="sort-mark">
            {sort.isDescending ? <ArrowDown /> : <ArrowUp />}
            {sort.rank}
          </span>
        )}
      </span>
      <span className="column-type">
        {zone === null ? type : `${type} ${zone}`}
        {(key || index) && (
          <span
            className="markers"
            onPointerEnter={() => setIsHovered(true)}
            onPointerLeave={() => setIsHovered(false)}
          >
            {key && (
              <span className="marker" role="img" aria-label={key}>
                <KeyRound />
                {keyPosition}
              </span>
            )}
            {index && (
              <span className="marker index" role="img" aria-label={index}>
                <Zap />
              </span>
            )}
            {(isHovered || isFocused) && (
              <Hint>
                {key && (
                  <span>
                    <strong>{key}.</strong> The rows are sorted by the key, so lookups and joins on it need no scan.{" "}
                    <code>setkey()</code> sets it.
                  </span>
                )}
                {index && (
                  <span>
                    <strong>{index}.</strong> An index remembers an order without moving the rows, for fast lookups.{" "}
                    <code>setindex()</code> adds one, and so may a filter.
                  </span>
                )}
              </Hint>
            )}
          </span>
        )}
        {isPinned && <Pin className="pin-mark" />}
      </span>
    </>
  );
}
