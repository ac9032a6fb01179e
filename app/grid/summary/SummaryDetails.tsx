import { X } from "lucide-react";
import type { MouseEvent, ReactNode } from "react";
import { engine } from "../../engine/engine.ts";
import { useAnswer } from "../../engine/use-answer.ts";
import { IconButton } from "../../shell/IconButton.tsx";
import { Popover } from "../../ui/Popover.tsx";
import type { PopupProps } from "../popups/GridPopup.tsx";
import { sourceOf } from "../use-grid.ts";
import { Bars } from "./Bars.tsx";
import { useSummary } from "./use-summary.ts";
import { Values } from "./Values.tsx";
import "./summary.css";

export function SummaryDetails({ grid, place, anchor }: PopupProps): ReactNode {
  const { value: profile, name, source, picks, onPick } = useSummary(grid, place.slot, true);
  const { table, column } = source;
  const { value: details, failure } = useAnswer(table.columns[column], (signal) =>
    engine.inBackground("detailColumn", [sourceOf(table), column], signal),
  );
  const pickMissing = (event: MouseEvent): void => onPick?.({ kind: "missing" }, event.shiftKey);
  return (
    <Popover label={`Summary of ${name}`} anchor={anchor} className="summary-details" onClose={grid.closePopup}>
      <header>
        <strong>{name}</strong> <code>{table.columns[column].type}</code>
        <IconButton icon={X} label="Close" onClick={grid.closePopup} />
      </header>
      {profile?.shape?.kind === "histogram" && (
        <Bars name={name} histogram={profile.shape} rowCount={profile.rowCount} picks={picks} onPick={onPick} />
      )}
      {failure !== null && (
        <p className="table-failure" role="alert">
          This column cannot be summarised: {failure}
        </p>
      )}
      {!details && failure === null && <p className="hint">Counting…</p>}
      {details && (
        <div className="figures">
          {details.figures.map((group) => (
            <dl key={group[0].name}>
              {group.map((figure) => (
                <div key={figure.name}>
                  <dt>{figure.name}</dt>
                  <dd>{figure.text}</dd>
                </div>
              ))}
            </dl>
          ))}
        </div>
      )}
      {profile && details && details.frequent.length > 0 && (
        <section>
          <p className="hint">Most frequent</p>
          <Values values={details.frequent} rowCount={profile.rowCount} picks={picks} onPick={onPick} />
        </section>
      )}
      {onPick && (
        <footer>
          {profile !== null && profile.missingCount > 0 && (
            <button type="button" className="button" onClick={pickMissing}>
              Filter to missing
            </button>
          )}
          {picks.length > 0 && (
            <button type="button" className="button" onClick={() => onPick(null, false)}>
              Clear the filter
            </button>
          )}
        </footer>
      )}
    </Popover>
  );
}
