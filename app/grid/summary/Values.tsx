import type { CSSProperties, MouseEvent, ReactNode } from "react";
import type { CountedValue } from "../../../engine/workspace/protocol.ts";
import { counted, grouped, share } from "../wording.ts";
import type { Picking } from "./use-summary.ts";

interface Props extends Picking {
  readonly values: readonly CountedValue[];
  readonly rowCount: number;
  /** A header has no room for the counts, and leaves the focus to the grid. */
  readonly isInHeader?: boolean;
}

/** Frequent values, each over a bar as long as its share of the rows. */
export function Values({ values, rowCount, isInHeader, picks, onPick }: Props): ReactNode {
  const row = ({ label, code, count }: CountedValue, key: number): ReactNode => {
    const props = {
      className: "counted-value",
      title: `${label}: ${counted(count, "row")}`,
      style: { "--share": `${(100 * count) / rowCount}%` } as CSSProperties,
    };
    const content = (
      <>
        <span>{label}</span> {!isInHeader && <small>{grouped(count)}</small>} <small>{share(count, rowCount)}</small>
      </>
    );
    if (!onPick || code === null) {
      return (
        <div key={key} {...props}>
          {content}
        </div>
      );
    }
    const onClick = (event: MouseEvent): void => {
      event.stopPropagation();
      onPick({ kind: "value", value: { code, label } }, event.shiftKey);
    };
    const isPicked = picks.some((pick) => pick.kind === "value" && pick.value.code === code);
    return (
      <button
        key={key}
        {...props}
        type="button"
        tabIndex={isInHeader ? -1 : 0}
        aria-pressed={isPicked}
        onClick={onClick}
      >
        {content}
      </button>
    );
  };
  return <div className="counted-values">{values.map(row)}</div>;
}
