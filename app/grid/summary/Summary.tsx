// biome-ignore-all lint/a11y/useKeyWithClickEvents: the grid takes the keys
// biome-ignore-all lint/a11y/noStaticElementInteractions: the grid takes the keys
import { type MouseEvent, type ReactNode, useEffect, useRef, useState } from "react";
import type { ColumnProfile } from "../../../engine/workspace/protocol.ts";
import { HEADER_ROW, only } from "../selection.ts";
import type { GridModel } from "../use-grid.ts";
import { counted, share } from "../wording.ts";
import { Bars } from "./Bars.tsx";
import { type Picking, useSummary } from "./use-summary.ts";
import { Values } from "./Values.tsx";
import "./summary.css";

const SHOWN_VALUES = 3;
const COMPACT = new Intl.NumberFormat("en", { notation: "compact" });

/** What a header shows of its column's values. It is asked for once the column is in view. */
export function Summary({ grid, slot }: { grid: GridModel; slot: number }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const [isInView, setIsInView] = useState(false);
  const { value: profile, failure, isCurrent, name, picks, onPick } = useSummary(grid, slot, isInView);

  useEffect(() => {
    const observer = new IntersectionObserver((changes) => setIsInView(changes.at(-1)?.isIntersecting ?? false), {
      rootMargin: "200% 0px",
    });
    observer.observe(element.current as HTMLElement);
    return () => observer.disconnect();
  }, []);

  const open = (): void => {
    grid.select(only({ row: HEADER_ROW, slot }));
    grid.open("summary", { row: HEADER_ROW, slot });
  };
  const shape = profile?.shape;
  const distinctCount = shape?.kind === "top" ? shape.distinctCount : null;
  return (
    <div ref={element} className="summary" aria-busy={!isCurrent} onClick={open}>
      {failure !== null && (
        <p className="summary-note" title={failure}>
          No summary
        </p>
      )}
      {profile && (
        <>
          <Shape name={name} profile={profile} picks={picks} onPick={onPick} onOpen={open} />
          <div className="summary-foot">
            <Missing profile={profile} picks={picks} onPick={onPick} />
            <button type="button" tabIndex={-1} aria-haspopup="dialog" title={`Summary of ${name}`}>
              {distinctCount !== null ? `${COMPACT.format(distinctCount)} distinct` : "details"}
            </button>
          </div>
        </>
      )}
    </div>
  );
}

interface ShapeProps extends Picking {
  readonly name: string;
  readonly profile: ColumnProfile;
  readonly onOpen: () => void;
}

function Shape({ profile: { shape, rowCount, missingCount }, name, onOpen, ...picking }: ShapeProps): ReactNode {
  if (!shape) {
    return (
      <p className="summary-note">{rowCount === 0 ? "No rows" : missingCount === rowCount ? "All missing" : ""}</p>
    );
  }
  if (shape.kind === "histogram")
    return <Bars name={name} histogram={shape} rowCount={rowCount} onOpen={onOpen} {...picking} />;
  const distinctCount = shape.distinctCount ?? 0;
  const size = rowCount - missingCount;
  // The top values of an identifier say nothing.
  if (distinctCount > SHOWN_VALUES && distinctCount > 0.95 * size) {
    return <p className="summary-note">{distinctCount === size ? "All distinct" : "Nearly all distinct"}</p>;
  }
  return <Values values={shape.values.slice(0, SHOWN_VALUES)} rowCount={rowCount} isInHeader {...picking} />;
}

function Missing({
  profile: { missingCount, rowCount },
  picks,
  onPick,
}: Picking & { profile: ColumnProfile }): ReactNode {
  const text = `${share(missingCount, rowCount)} NA`;
  const props = {
    title: `${counted(missingCount, "row")} missing`,
    className: missingCount > 0 ? "has-missing" : undefined,
  };
  if (!onPick || missingCount === 0) return <span {...props}>{text}</span>;
  const onClick = (event: MouseEvent): void => {
    event.stopPropagation();
    onPick({ kind: "missing" }, event.shiftKey);
  };
  const isPicked = picks.some(({ kind }) => kind === "missing");
  return (
    <button {...props} type="button" tabIndex={-1} aria-pressed={isPicked} onClick={onClick}>
      {text}
    </button>
  );
}
