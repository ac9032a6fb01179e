import { ArrowDown, ArrowUp, Ellipsis, GripVertical, Pencil, Plus, Trash2, Type } from "lucide-react";
import { memo, type ReactNode } from "react";
import { CELL_MENU } from "../commands/cell-commands.ts";
import { menuOf } from "../commands/command.ts";
import { IconButton } from "../shell/IconButton.tsx";
import { MenuButton } from "../ui/MenuButton.tsx";
import { addCell, editAt, moveSelected } from "./arrange.ts";
import { deleteSelected } from "./deletions.ts";
import { startDrag } from "./drag.ts";
import { markSelected, selectedRange, useSelection } from "./selection.ts";
import { type CellId, type CellKind, positionOf } from "./store.ts";

/** What shows around a cell under the pointer or with the focus. */
export const CellActions = memo(function CellActions({ id, kind }: { id: CellId; kind: CellKind }): ReactNode {
  // Safari gives a clicked button no focus, which elsewhere selects its cell.
  const select = (): void => {
    if (!useSelection.getState().several.has(id)) markSelected(id);
  };
  return (
    <>
      <div className="cell-actions" onClickCapture={select}>
        {kind === "markdown" && <IconButton icon={Pencil} label="Edit text" onClick={() => editAt(positionOf(id))} />}
        <IconButton icon={ArrowUp} label="Move cell up" onClick={() => moveSelected(selectedRange()[0] - 1)} />
        <IconButton icon={ArrowDown} label="Move cell down" onClick={() => moveSelected(selectedRange()[1] + 1)} />
        <IconButton icon={Plus} label="Add cell below" onClick={() => addCell(positionOf(id) + 1)} />
        <IconButton icon={Trash2} label="Delete cell" onClick={() => deleteSelected()} />
        <MenuButton label="More cell actions" align="end" items={() => menuOf(CELL_MENU)}>
          <Ellipsis />
        </MenuButton>
      </div>
      {/* These two are for the pointer. The keys and the menu do the same. */}
      <div
        className="cell-grip"
        title="Drag to move"
        aria-hidden
        draggable
        onDragStart={(event) => startDrag(event, id)}
      >
        <GripVertical />
      </div>
      <div className="cell-gap" aria-hidden>
        <button type="button" tabIndex={-1} onClick={() => addCell(positionOf(id) + 1)}>
          <Plus /> R
        </button>
        <button type="button" tabIndex={-1} onClick={() => addCell(positionOf(id) + 1, "markdown")}>
          <Type /> Markdown
        </button>
      </div>
    </>
  );
});
