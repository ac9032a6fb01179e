// biome-ignore-all lint/a11y/useAriaPropsSupportedByRole: the role depends on the place, and the properties follow it
// biome-ignore-all lint/a11y/noStaticElementInteractions: in a header the grid takes the keys
import { type KeyboardEvent, type MouseEvent, memo, type ReactNode, useId, useRef, useState } from "react";
import type { Histogram } from "../../../engine/workspace/protocol.ts";
import { within } from "../geometry.ts";
import { Hint } from "../Hint.tsx";
import { type Point, useDrag } from "../use-drag.ts";
import { counted, share } from "../wording.ts";
import { isPicked, pickOfBins, spanLabel } from "./brush.ts";
import type { Picking } from "./use-summary.ts";

interface Props extends Picking {
  readonly name: string;
  readonly histogram: Histogram;
  readonly rowCount: number;
  /** In a header, a click opens the details. Without this the bars take the keys, and a click picks one. */
  readonly onOpen?: () => void;
}

/** The bars under the pointer or the keys, from where that began to where it is. */
type Stretch = readonly [anchor: number, end: number];

export function Bars({ name, histogram, rowCount, picks, onPick, onOpen }: Props): ReactNode {
  const { bins, isDiscrete, ends } = histogram;
  const id = useId();
  const area = useRef<HTMLDivElement>(null);
  const [touched, setTouched] = useState<Stretch | null>(null);
  const [isBrushing, setIsBrushing] = useState(false);
  const stretch = touched && Math.max(...touched) < bins.length ? touched : null;
  const tallest = Math.max(...bins.map((bin) => bin.count));

  const binAt = ({ clientX }: Point): number => {
    const { left, width } = (area.current as HTMLElement).getBoundingClientRect();
    return within(Math.floor(((clientX - left) / width) * bins.length), bins.length);
  };
  const touch = (anchor: number, end: number): void => {
    if (stretch?.[0] !== anchor || stretch[1] !== end) setTouched([anchor, end]);
  };
  const drag = useDrag<number>(
    (anchor, point) => {
      setIsBrushing(true);
      touch(anchor, binAt(point));
    },
    (anchor, point) => {
      setIsBrushing(false);
      setTouched(null);
      if (point) onPick?.(pickOfBins(histogram, anchor, binAt(point)), false);
    },
  );
  const onClick = (event: MouseEvent): void => {
    event.stopPropagation();
    if (drag.endedDrag()) return;
    setTouched(null);
    if (onOpen) onOpen();
    else onPick?.(pickOfBins(histogram, binAt(event), binAt(event)), false);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const [anchor, end] = stretch ?? [0, 0];
    const target = { ArrowLeft: end - 1, ArrowRight: end + 1, Home: 0, End: bins.length }[event.key];
    if (target !== undefined) touch(event.shiftKey ? anchor : within(target, bins.length), within(target, bins.length));
    else if (event.key === "Enter" || event.key === " ") onPick?.(pickOfBins(histogram, anchor, end), false);
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  const describe = ([one, other]: Stretch): string => {
    const count = bins.slice(Math.min(one, other), Math.max(one, other) + 1).reduce((sum, bin) => sum + bin.count, 0);
    return `${spanLabel(histogram, one, other)}: ${counted(count, "row")} (${share(count, rowCount)})`;
  };
  const isTouched = (i: number): boolean => stretch !== null && i >= Math.min(...stretch) && i <= Math.max(...stretch);
  const isChosen = (i: number): boolean => picks.some((pick) => isPicked(bins[i], isDiscrete, pick));
  const isList = !onOpen;
  return (
    <div className="histogram">
      <div
        ref={area}
        className="bars"
        role={isList ? "listbox" : "img"}
        tabIndex={isList ? 0 : undefined}
        aria-label={`Histogram of ${name}, from ${ends[0]} to ${ends[1]}`}
        aria-orientation={isList ? "horizontal" : undefined}
        aria-multiselectable={isList || undefined}
        aria-activedescendant={isList && stretch ? `${id}-${stretch[1]}` : undefined}
        data-brushable={onPick ? true : undefined}
        data-narrowed={isBrushing || picks.length > 0 || undefined}
        onPointerDown={(event) => onPick && drag.start(event, binAt(event))}
        onPointerMove={(event) => isBrushing || touch(binAt(event), binAt(event))}
        onPointerLeave={() => isBrushing || setTouched(null)}
        onFocus={({ target }) => target.matches(":focus-visible") && touch(0, 0)}
        onBlur={() => setTouched(null)}
        onClick={onClick}
        onKeyDown={onKeyDown}
      >
        {bins.map(({ from, to, count }, i) => (
          <Bar
            key={from?.at ?? "least"}
            id={`${id}-${i}`}
            label={isList ? describe([i, i]) : null}
            height={count / tallest}
            isOuter={!from || !to}
            isTouched={isTouched(i)}
            isPicked={isBrushing ? isTouched(i) : isChosen(i)}
          />
        ))}
      </div>
      <div className="axis" aria-hidden>
        {isList && stretch ? (
          <strong>{describe(stretch)}</strong>
        ) : (
          <>
            <span>{ends[0]}</span>
            <span>{ends[1]}</span>
          </>
        )}
      </div>
      {!isList && stretch && (
        <Hint>
          {describe(stretch)}
          {!isBrushing && <small>{onPick ? "Drag to filter, click for quantiles" : "Click for quantiles"}</small>}
        </Hint>
      )}
    </div>
  );
}

interface BarProps {
  readonly id: string;
  /** A bar that has one is an option of a list. */
  readonly label: string | null;
  /** From 0 to 1. */
  readonly height: number;
  readonly isOuter: boolean;
  readonly isTouched: boolean;
  readonly isPicked: boolean;
}

/** Hundreds are on show, and a scroll changes none of them. */
const Bar = memo(function Bar({ id, label, height, isOuter, isTouched, isPicked }: BarProps): ReactNode {
  return (
    <span
      {...(label !== null && { id, role: "option", "aria-label": label, "aria-selected": isPicked })}
      data-outer={isOuter || undefined}
      data-touched={isTouched || undefined}
      data-picked={isPicked || undefined}
    >
      {height > 0 && <i style={{ height: `${100 * height}%` }} />}
    </span>
  );
});
