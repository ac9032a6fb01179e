import { KeyRound, Zap } from "lucide-react";
import type { ReactNode } from "react";
import type { ColumnView } from "../../engine/workspace/protocol.ts";

export function ColumnTitle({ column }: { column: ColumnView }): ReactNode {
  const { name, type, zone, keyPosition, indices } = column;
  const keyLabel = `Key column ${keyPosition}`;
  const indexLabel = `Indexed by ${indices.map((names) => names.join(", ")).join(" and by ")}`;
  return (
    <>
      <span className="column-name" title={name}>
        {name}
      </span>
      <span className="column-type">
        {zone === null ? type : `${type} ${zone}`}
        {keyPosition !== null && (
          <span
            className="marker"
            role="img"
            aria-label={keyLabel}
            title={`${keyLabel}: the rows are sorted by the key`}
          >
            <KeyRound />
            {keyPosition}
          </span>
        )}
        {indices.length > 0 && (
          <span className="marker index" role="img" aria-label={indexLabel} title={`${indexLabel}, for fast lookups`}>
            <Zap />
          </span>
        )}
      </span>
    </>
  );
}
