import { ChartColumn, ChevronDown, Download, Maximize2, Minimize2, Table2, Undo2, X } from "lucide-react";
import type { ReactNode } from "react";
import { useStore } from "zustand";
import type { ExportFormat } from "../../engine/workspace/protocol.ts";
import { IconButton } from "../shell/IconButton.tsx";
import { download } from "../ui/download.ts";
import type { MenuItem } from "../ui/Menu.tsx";
import { MenuButton } from "../ui/MenuButton.tsx";
import { ask } from "./ask.ts";
import type { Exploration } from "./exploration.ts";
import { FORMS, type FormKind, type OpenForm } from "./forms/forms.ts";
import { useExplorerPane } from "./open-explorer.ts";

const IN_THE_BAR: readonly FormKind[] = ["filter", "sort", "group", "compute", "join"];
const RESHAPING: readonly FormKind[] = ["wider", "longer", "unnest"];
const CHANGING: readonly FormKind[] = ["rename", "convert", "delete", "key"];
const FORMATS: Record<ExportFormat, string> = { csv: "CSV", parquet: "Parquet", json: "JSON" };

interface Props {
  readonly exploration: Exploration;
  /** As the grid has arranged them. */
  readonly shownColumns: readonly number[];
  readonly openForm: OpenForm;
  readonly hasChart: boolean;
  readonly onChart: () => void;
  readonly onClose: () => void;
}

export function ExplorerBar({ exploration, shownColumns, openForm, hasChart, onChart, onClose }: Props): ReactNode {
  const { start, view, undos } = useStore(exploration.store);
  const fillsWindow = useExplorerPane((pane) => pane.fillsWindow);
  const name = start ? (start.variable ?? "Result") : "";

  const formItem = (kind: FormKind): MenuItem => ({
    label: `${FORMS[kind].title}…`,
    icon: FORMS[kind].icon,
    isDisabled: !view || (kind === "unnest" && !view.columns.some((column) => column.kind === "list")),
    run: () => openForm({ kind }),
  });
  const save = async (format: ExportFormat): Promise<void> => {
    if (!view) return;
    exploration.tell({ text: `Writing the ${FORMATS[format]} file…`, tone: "note" });
    download(`${name}.${format}`, await ask("exportTable", [view.table.handle, shownColumns, format]));
    exploration.tell(null);
  };
  const formatItems = (): MenuItem[] =>
    Object.entries(FORMATS).map(([format, label]) => ({
      label,
      isDisabled: !view || view.isLost() || shownColumns.length === 0,
      run: () => exploration.attempt(() => save(format as ExportFormat)),
    }));

  return (
    <div className="explorer-bar">
      <h2>
        <Table2 />
        <span>{name || "Explorer"}</span>
      </h2>
      <div className="explorer-gestures">
        {IN_THE_BAR.map((kind) => {
          const { title, icon: Icon } = FORMS[kind];
          return (
            <button
              key={kind}
              type="button"
              className="button quiet"
              title={title}
              disabled={!view}
              onClick={() => openForm({ kind })}
            >
              <Icon />
              <span className="label">{title}</span>
            </button>
          );
        })}
        <button type="button" className="button quiet" aria-pressed={hasChart} disabled={!view} onClick={onChart}>
          <ChartColumn />
          <span className="label">Chart</span>
        </button>
        <MenuButton
          label="More"
          className="button quiet"
          items={() => [...RESHAPING.map(formItem), "separator", ...CHANGING.map(formItem)]}
        >
          More
          <ChevronDown />
        </MenuButton>
      </div>
      <div className="explorer-actions">
        <button
          type="button"
          className="icon-button"
          aria-label="Undo the last gesture"
          title="Undo the last gesture"
          aria-disabled={undos.length === 0}
          onClick={() => exploration.undo()}
        >
          <Undo2 />
        </button>
        <MenuButton label="Download" items={formatItems} align="end">
          <Download />
        </MenuButton>
        <IconButton
          icon={fillsWindow ? Minimize2 : Maximize2}
          label={fillsWindow ? "Show the notebook too" : "Fill the window"}
          onClick={() => useExplorerPane.setState({ fillsWindow: !fillsWindow })}
        />
        <IconButton icon={X} label="Close the explorer" onClick={onClose} />
      </div>
    </div>
  );
}
