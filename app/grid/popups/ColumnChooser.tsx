import { type ReactNode, useState } from "react";
import { Popover } from "../../ui/Popover.tsx";
import { PLAIN_LAYOUT, withHidden } from "../layout.ts";
import { grouped } from "../wording.ts";
import type { PopupProps } from "./GridPopup.tsx";

const MAX_LISTED = 100;

export function ColumnChooser({ grid, anchor }: PopupProps): ReactNode {
  const { ids, layout, shown, setLayout, setSizing } = grid.columns;
  const [filter, setFilter] = useState("");
  // The button that opened it goes away with the last hidden column. Those hidden by then lead a list that is cut short.
  const [atOpening] = useState(() => ({ rectangle: anchor.getBoundingClientRect(), hidden: new Set(layout.hidden) }));
  const [place] = useState({ getBoundingClientRect: () => atOpening.rectangle });
  const hidden = new Set(layout.hidden);
  const found = grid.table.columns
    .map(({ name, type }, position) => ({ name, type, id: ids[position] }))
    .filter(({ name }) => name.toLowerCase().includes(filter.toLowerCase()));
  if (found.length > MAX_LISTED)
    found.sort((a, b) => Number(atOpening.hidden.has(b.id)) - Number(atOpening.hidden.has(a.id)));
  const close = (): void => {
    grid.closePopup();
    grid.focus();
  };
  const reset = (): void => {
    setLayout(PLAIN_LAYOUT);
    setSizing({});
  };
  return (
    <Popover label="Columns" anchor={place} className="column-chooser" onClose={close}>
      <input
        className="input"
        type="search"
        aria-label="Find a column"
        placeholder="Find a column"
        value={filter}
        onChange={({ target }) => setFilter(target.value)}
      />
      <div>
        {found.slice(0, MAX_LISTED).map(({ name, type, id }) => (
          <label key={id} className="check">
            <input
              type="checkbox"
              checked={!hidden.has(id)}
              disabled={shown.length === 1 && !hidden.has(id)}
              onChange={({ target }) => setLayout(withHidden(layout, id, !target.checked))}
            />
            <span>{name}</span> <code>{type}</code>
          </label>
        ))}
        {found.length > MAX_LISTED && (
          <p className="hint">Type to find the other {grouped(found.length - MAX_LISTED)}.</p>
        )}
        {found.length === 0 && <p className="hint">No column has that name.</p>}
      </div>
      <footer>
        <button type="button" className="button" onClick={() => setLayout({ ...layout, hidden: [] })}>
          Show all
        </button>
        <button type="button" className="button quiet" onClick={reset}>
          Reset layout
        </button>
      </footer>
    </Popover>
  );
}
