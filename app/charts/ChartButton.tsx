import { ChartColumn } from "lucide-react";
import { lazy, type ReactNode, useState } from "react";
import type { TableView } from "../../engine/workspace/protocol.ts";
import { Boundary } from "../ui/Boundary.tsx";

const ChartPicker = lazy(async () => ({ default: (await import("./ChartPicker.tsx")).ChartPicker }));

/** Offers charts of a table. The rest loads at the first click. */
export function ChartButton({ table }: { table: TableView }): ReactNode {
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  return (
    <>
      <button
        type="button"
        className="button quiet"
        disabled={table.rowCount === 0}
        aria-haspopup="dialog"
        aria-expanded={anchor !== null}
        onClick={({ currentTarget }) => setAnchor(anchor ? null : currentTarget)}
      >
        <ChartColumn />
        Chart
      </button>
      {anchor && (
        <Boundary what="The choice of charts" isFloating>
          <ChartPicker table={table} anchor={anchor} onClose={() => setAnchor(null)} />
        </Boundary>
      )}
    </>
  );
}
