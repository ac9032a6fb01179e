import { ChartCandlestick, ChartColumn, ChartLine, ChartNoAxesColumn, ChartScatter } from "lucide-react";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import type { TableView } from "../../engine/workspace/protocol.ts";
import { CodeText } from "../editor/CodeText.tsx";
import { useExplorerPane } from "../explorer/open-explorer.ts";
import { type Start, startOf } from "../explorer/source.ts";
import { addAndRun } from "../notebook/runner.ts";
import { allCells } from "../notebook/store.ts";
import { Popover } from "../ui/Popover.tsx";
import { messageOf } from "../ui/toast.ts";
import { fieldsOf, suggestCharts } from "./suggest.ts";
import "../ui/forms.css";
import "./picker.css";

const ICONS = {
  bars: ChartColumn,
  histogram: ChartNoAxesColumn,
  line: ChartLine,
  scatter: ChartScatter,
  boxes: ChartCandlestick,
};

interface Props {
  readonly table: TableView;
  readonly anchor: HTMLElement;
  readonly onClose: () => void;
}

export function ChartPicker({ table, anchor, onClose }: Props): ReactNode {
  const [start, setStart] = useState<Start | string | null>(null);
  const [names, setNames] = useState(["", ""]);
  useEffect(() => {
    startOf(table).then(setStart, (error) => setStart(messageOf(error)));
  }, [table]);

  const fields = useMemo(() => fieldsOf(table), [table]);
  const chosen = names.flatMap((name) => fields.find((field) => field.name === name) ?? []);
  const isReady = start !== null && typeof start !== "string";
  const suggestions = isReady ? suggestCharts(start.source.code, table.rowCount, fields, chosen) : [];

  const add = (code: string): void => {
    const shows = allCells().find(({ result }) =>
      result?.outputs.some((output) => output.kind === "table" && output.table.handle === table.handle),
    );
    onClose();
    useExplorerPane.setState({ fillsWindow: false });
    void addAndRun(code, shows?.id);
  };

  return (
    <Popover label="Suggested charts" anchor={anchor} align="end" className="chart-picker" onClose={onClose}>
      <div className="chart-columns">
        {["Show", "By"].map((label, slot) => (
          <label key={label} className="field">
            {label}
            <select
              className="input"
              value={names[slot]}
              onChange={({ target }) => setNames(names.with(slot, target.value))}
            >
              <option value="">Any column</option>
              {fields.map(({ name }) => (
                <option key={name} value={name}>
                  {name}
                </option>
              ))}
            </select>
          </label>
        ))}
      </div>
      {start === null && <p>Waiting for the engine…</p>}
      {typeof start === "string" && <p role="alert">{start}</p>}
      {isReady && start.isOutdated && <p>This table's code gives other rows by now. The chart will show those.</p>}
      {isReady && suggestions.length === 0 && (
        <p>No chart suits these columns. A chart needs numbers, dates or text.</p>
      )}
      {suggestions.map(({ kind, title, code }) => {
        const Icon = ICONS[kind];
        return (
          <button key={title} type="button" className="chart-suggestion" aria-label={title} onClick={() => add(code)}>
            <Icon />
            <span>{title}</span>
            <CodeText code={code.replace(/\n +/g, " ")} />
          </button>
        );
      })}
    </Popover>
  );
}
