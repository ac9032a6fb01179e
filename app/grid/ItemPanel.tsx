import { ChevronRight, X } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useEffect, useRef } from "react";
import type { ItemView, Position } from "../../engine/workspace/protocol.ts";
import { CopyButton } from "../shell/CopyButton.tsx";
import { IconButton } from "../shell/IconButton.tsx";
import { Grid, type GridHandle } from "./Grid.tsx";
import type { OpenedItem } from "./use-item.ts";
import "./item.css";

interface Props {
  readonly rootName: string;
  readonly opened: OpenedItem;
  readonly onClose: () => void;
}

/** The content of a list cell, under its table. Opening a cell in here goes a level deeper, and Escape a level up. */
export function ItemPanel({ rootName, opened: { path, item, failure, goTo }, onClose }: Props): ReactNode {
  const panel = useRef<HTMLElement>(null);
  const grid = useRef<GridHandle>(null);
  const goToDepth = (depth: number): void => (depth === 0 ? onClose() : goTo(path.slice(0, depth)));
  const onKeyDown = (event: KeyboardEvent): void => {
    // Keys come up from the grid's popups too, which lie elsewhere in the page.
    const isOwn = !event.defaultPrevented && event.currentTarget.contains(event.target as Node);
    if (event.key !== "Escape" || !isOwn) return;
    event.stopPropagation();
    goToDepth(path.length - 1);
  };

  // An item that is only brought up to date keeps its place, and so takes neither the focus nor the view.
  const place = item && JSON.stringify(item.path);
  useEffect(() => {
    if (place === null) return;
    (grid.current ?? panel.current)?.focus({ preventScroll: true });
    panel.current?.scrollIntoView({ block: "nearest" });
  }, [place]);

  const crumbs = [rootName, ...(item?.labels ?? [])];
  return (
    <section className="item-panel" ref={panel} aria-label="Opened cell" tabIndex={-1} onKeyDown={onKeyDown}>
      <header>
        <nav aria-label="Breadcrumb">
          {crumbs.map((label, depth) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: a crumb is its depth
            <span key={depth}>
              {depth > 0 && <ChevronRight />}
              <button
                type="button"
                title={label}
                aria-current={depth > 0 && depth === crumbs.length - 1 ? "location" : undefined}
                onClick={() => goToDepth(depth)}
              >
                {label}
              </button>
            </span>
          ))}
        </nav>
        <IconButton icon={X} label="Close" onClick={onClose} />
      </header>
      {failure !== null && (
        <p className="table-failure" role="alert">
          This cell cannot be shown: {failure}
        </p>
      )}
      {failure === null && !item && <p className="item-waiting">Waiting for the engine…</p>}
      {item?.text != null && <pre>{item.text}</pre>}
      {item?.table && (
        <Grid
          key={place}
          ref={grid}
          table={item.table}
          isDetached={false}
          onOpen={(cell: Position) => goTo([...item.path, cell])}
        />
      )}
      {item && <ItemCaption item={item} rootName={rootName} />}
    </section>
  );
}

function ItemCaption({ item, rootName }: { item: ItemView; rootName: string }): ReactNode {
  return (
    <footer>
      <span className="item-code">
        <code>{item.code}</code>
        <CopyButton key={item.code} label="Copy the expression" text={item.code} />
      </span>
      <span>{item.summary}</span>
      {item.isReassigned && <span className="outdated">{rootName} no longer names this table</span>}
    </footer>
  );
}
