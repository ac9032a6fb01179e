import { Plus } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { ChartOutput } from "../charts/ChartOutput.tsx";
import { ColumnChoice, chosenFields, NONE_CHOSEN } from "../charts/ColumnChoice.tsx";
import { CHART_ICONS } from "../charts/icons.ts";
import { fieldsOf, NO_CHART, suggestCharts } from "../charts/suggest.ts";
import { CodeText } from "../editor/CodeText.tsx";
import { useAnswer } from "../engine/use-answer.ts";
import { runInView } from "../notebook/run-in-view.ts";
import { toast } from "../ui/toast.ts";
import { ask } from "./ask.ts";
import { SidePanel } from "./SidePanel.tsx";
import type { View } from "./trail.ts";
import "./chart-panel.css";

interface Props {
  readonly view: View;
  readonly onClose: () => void;
}

/** A chart of the view, which follows its steps. Like the grid, it shows what its own code gives. */
export function ChartPanel({ view, onClose }: Props): ReactNode {
  const [names, setNames] = useState(NONE_CHOSEN);
  // A choice outlasts filters and sorts, but a table of other columns has other best charts.
  const shape = JSON.stringify(view.columns.map(({ name }) => name));
  const [wanted, setWanted] = useState({ shape, title: "" });
  const { rowCount } = view.table;
  const fields = useMemo(() => fieldsOf(view.table), [view]);
  const suggestions = useMemo(
    () => (rowCount === 0 ? [] : suggestCharts(view.code, rowCount, fields, chosenFields(fields, names))),
    [view, rowCount, fields, names],
  );
  const shown =
    suggestions.find(({ title }) => title === wanted.title && shape === wanted.shape) ?? suggestions.at(0) ?? null;
  const {
    value: chart,
    failure,
    isCurrent,
  } = useAnswer(shown, async (signal) => shown && ask("drawChart", [shown.code], signal));

  return (
    <SidePanel title="Chart" noun="chart" onClose={onClose}>
      <div className="view-chart">
        <ColumnChoice fields={fields} names={names} onChange={setNames} />
        <div className="chart-kinds">
          {suggestions.map(({ kind, title }) => {
            const Icon = CHART_ICONS[kind];
            return (
              <button
                key={title}
                type="button"
                className="button quiet"
                aria-pressed={title === shown?.title}
                onClick={() => setWanted({ shape, title })}
              >
                <Icon />
                <span>{title}</span>
              </button>
            );
          })}
        </div>
        {shown ? (
          <div aria-busy={!isCurrent}>
            {chart && <ChartOutput chart={chart} />}
            {failure !== null && <p role="alert">This chart cannot be drawn: {failure}</p>}
            {!chart && failure === null && <p className="hint">Drawing…</p>}
          </div>
        ) : (
          <p className="hint">{rowCount === 0 ? "There are no rows to draw." : NO_CHART}</p>
        )}
      </div>
      {shown && (
        <div className="view-chart-code">
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: long code scrolls */}
          <section aria-label="Code of the chart" tabIndex={0}>
            <CodeText code={shown.code} />
          </section>
          <button type="button" className="button" onClick={() => keep(shown.code)}>
            <Plus />
            Keep the chart
          </button>
        </div>
      )}
    </SidePanel>
  );
}

function keep(code: string): void {
  void runInView(code, "start");
  toast("The chart was added to the notebook as a cell.");
}
