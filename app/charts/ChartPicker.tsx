import { type ReactNode, useEffect, useMemo, useState } from "react";
import type { TableView } from "../../engine/workspace/protocol.ts";
import { CodeText } from "../editor/CodeText.tsx";
import { type Start, startOf } from "../explorer/source.ts";
import { runInView } from "../notebook/run-in-view.ts";
import { allCells } from "../notebook/store.ts";
import { Popover } from "../ui/Popover.tsx";
import { messageOf } from "../ui/toast.ts";
import { ColumnChoice, chosenFields, NONE_CHOSEN } from "./ColumnChoice.tsx";
import { CHART_ICONS } from "./icons.ts";
import { fieldsOf, NO_CHART, suggestCharts } from "./suggest.ts";
import "./picker.css";

const MAX_TABLE_CODE = 24;

interface Props {
  readonly table: TableView;
  readonly anchor: HTMLElement;
  readonly onClose: () => void;
}

export function ChartPicker({ table, anchor, onClose }: Props): ReactNode {
  const [start, setStart] = useState<Start | string | null>(null);
  const [names, setNames] = useState(NONE_CHOSEN);
  useEffect(() => {
    startOf(table).then(setStart, (error) => setStart(messageOf(error)));
  }, [table]);

  const fields = useMemo(() => fieldsOf(table), [table]);
  const chosen = chosenFields(fields, names);
  const isReady = start !== null && typeof start !== "string";
  const suggestions = isReady ? suggestCharts(start.source.code, table.rowCount, fields, chosen) : [];

  const add = (code: string): void => {
    const shows = allCells().find(({ result }) =>
      result?.outputs.some((output) => output.kind === "table" && output.table.handle === table.handle),
    );
    onClose();
    void runInView(code, "start", shows?.id);
  };

  return (
    <Popover label="Suggested charts" anchor={anchor} align="end" className="chart-picker" onClose={onClose}>
      <ColumnChoice fields={fields} names={names} onChange={setNames} />
      {start === null && <p>Waiting for the engine…</p>}
      {typeof start === "string" && <p role="alert">{start}</p>}
      {isReady && start.isOutdated && <p>This table's code gives other rows by now. The chart will show those.</p>}
      {isReady && suggestions.length === 0 && <p>{NO_CHART}</p>}
      {suggestions.map(({ kind, title, code }) => {
        const Icon = CHART_ICONS[kind];
        return (
          <button key={title} type="button" className="chart-suggestion" aria-label={title} onClick={() => add(code)}>
            <Icon />
            <span>{title}</span>
            <CodeText code={briefly(code, isReady ? start.source.code : "")} />
          </button>
        );
      })}
    </Popover>
  );
}

/** On one line, and without a long query, which would hide what tells one suggestion from the next. */
function briefly(code: string, table: string): string {
  return (table.length > MAX_TABLE_CODE ? code.replace(table, "…") : code).replace(/\n +/g, " ");
}
