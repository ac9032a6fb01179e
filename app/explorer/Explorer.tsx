import { type KeyboardEvent, lazy, type ReactNode, startTransition, useEffect, useMemo, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { useStore } from "zustand";
import { arranged, columnIds, PLAIN_LAYOUT } from "../grid/layout.ts";
import { Boundary } from "../ui/Boundary.tsx";
import { toast } from "../ui/toast.ts";
import { ExplorerBar } from "./ExplorerBar.tsx";
import { Exploration } from "./exploration.ts";
import { FormPanel } from "./forms/FormPanel.tsx";
import type { FormRequest } from "./forms/forms.ts";
import { Gestures } from "./gestures.ts";
import { Notices } from "./Notices.tsx";
import { closeExplorer, type ExplorerSource, type FirstSort, useExplorerPane } from "./open-explorer.ts";
import { QueryBar } from "./QueryBar.tsx";
import { isAtomic } from "./query/columns.ts";
import { StepChips } from "./StepChips.tsx";
import { ViewGrid } from "./ViewGrid.tsx";
import "./explorer.css";

const ChartPanel = lazy(async () => ({ default: (await import("./ChartPanel.tsx")).ChartPanel }));

export function explore(source: ExplorerSource, sort?: FirstSort): void {
  const exploration = new Exploration(source);
  if (sort) sortFirstView(exploration, sort);
  show(exploration);
}

function sortFirstView(exploration: Exploration, { columnId, isDescending }: FirstSort): void {
  const stop = exploration.store.subscribe(({ start, view }) => {
    if (!start || !view) return;
    stop();
    const column = view.columns[columnIds(view.table.columns).indexOf(columnId)];
    if (column && isAtomic(column))
      new Gestures(exploration, start.source, view).sortBy([{ column: column.name, isDescending }]);
    else exploration.tell({ text: "That column cannot be sorted by.", tone: "note" });
  });
}

function show(exploration: Exploration): void {
  const opener = document.activeElement as HTMLElement | null;
  useExplorerPane.setState({ content: <Explorer key={exploration.id} exploration={exploration} opener={opener} /> });
}

interface Props {
  readonly exploration: Exploration;
  /** Gets the focus back. */
  readonly opener: HTMLElement | null;
}

function Explorer({ exploration, opener }: Props): ReactNode {
  const state = useStore(exploration.store);
  const { start, view, isBusy, epoch } = state;
  const fillsWindow = useExplorerPane((pane) => pane.fillsWindow);
  const [layout, setLayout] = useState(PLAIN_LAYOUT);
  const [form, setForm] = useState<(FormRequest & { readonly key: number }) | null>(null);
  const [hasChart, setHasChart] = useState(false);
  const pane = useRef<HTMLElement>(null);
  const formOpener = useRef<Element | null>(null);
  const gestures = start && view && new Gestures(exploration, start.source, view);
  const shownColumns = useMemo(() => (view ? arranged(columnIds(view.table.columns), layout) : []), [view, layout]);

  useEffect(() => exploration.follow(), [exploration]);
  useEffect(() => pane.current?.focus(), []);

  const openForm = (request: FormRequest): void => {
    formOpener.current = document.activeElement;
    // A transition renders in slices, which a form on thousands of columns needs.
    startTransition(() => setForm({ ...request, key: (form?.key ?? 0) + 1 }));
  };
  const closeForm = (): void => {
    setForm(null);
    const before = formOpener.current;
    (before instanceof HTMLElement && pane.current?.contains(before) ? before : pane.current)?.focus();
  };
  const closeChart = (): void => {
    setHasChart(false);
    pane.current?.focus();
  };
  const toggleChart = (): void => {
    startTransition(() => {
      setHasChart(form !== null || !hasChart);
      setForm(null);
    });
  };
  const close = (): void => {
    flushSync(closeExplorer);
    opener?.focus({ preventScroll: true });
    if (state.steps.length === 0) return;
    toast("The explorer was closed.", { action: { label: "Reopen", run: () => show(exploration) } });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const target = event.target as HTMLElement;
    // The keys of a menu come here too, though it stands elsewhere in the page.
    if (event.defaultPrevented || !pane.current?.contains(target)) return;
    const isUndo = event.key === "z" && (event.ctrlKey || event.metaKey) && !target.closest("input, form");
    if (isUndo) exploration.undo();
    else if (event.key === "Escape") (form ? closeForm : hasChart ? closeChart : close)();
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  return (
    <section
      ref={pane}
      className="explorer"
      role="dialog"
      aria-label="Explorer"
      aria-busy={isBusy}
      tabIndex={-1}
      data-docked={!fillsWindow || undefined}
      onKeyDown={onKeyDown}
    >
      <ExplorerBar
        exploration={exploration}
        shownColumns={shownColumns}
        openForm={openForm}
        hasChart={hasChart && !form}
        onChart={toggleChart}
        onClose={close}
      />
      <div className="explorer-query">
        <StepChips
          exploration={exploration}
          editing={form?.editing}
          openForm={openForm}
          onRemove={() => form?.editing !== undefined && setForm(null)}
        />
        {view && <QueryBar code={view.code} />}
        <Notices exploration={exploration} />
      </div>
      <div className="explorer-body">
        <div className="explorer-view">
          {gestures && <ViewGrid {...{ gestures, epoch, layout, openForm }} onLayout={setLayout} />}
        </div>
        {view && hasChart && (
          <Boundary what="The chart" resetKey={view} isFloating>
            <ChartPanel view={view} onClose={closeChart} />
          </Boundary>
        )}
        {gestures && form && <FormPanel key={form.key} request={form} gestures={gestures} onClose={closeForm} />}
      </div>
    </section>
  );
}
