import { type ReactNode, type SyntheticEvent, useState } from "react";
import { Popover } from "../../ui/Popover.tsx";
import { grouped } from "../wording.ts";
import type { PopupProps } from "./GridPopup.tsx";

export function GoToRow({ grid, anchor }: PopupProps): ReactNode {
  const [text, setText] = useState("");
  const [isRefused, setIsRefused] = useState(false);
  const { rows } = grid.size;
  const onSubmit = (event: SyntheticEvent): void => {
    event.preventDefault();
    const row = Number(text.replace(/[,_\s]/g, ""));
    if (Number.isInteger(row) && row >= 1 && row <= rows) {
      grid.closePopup();
      grid.goTo({ row: row - 1, slot: grid.cursor.slot });
      grid.focus();
    } else {
      setIsRefused(true);
    }
  };
  return (
    <Popover label="Go to row" anchor={anchor} align="end" className="go-to-row" onClose={grid.closePopup}>
      <form onSubmit={onSubmit}>
        <input
          className="input"
          inputMode="numeric"
          aria-label="Row number"
          aria-invalid={isRefused}
          placeholder={`Row 1 to ${grouped(rows)}`}
          value={text}
          onChange={({ target }) => {
            setText(target.value);
            setIsRefused(false);
          }}
        />
        <button type="submit" className="button primary">
          Go
        </button>
      </form>
      {isRefused && (
        <p role="alert">{rows === 0 ? "This table has no rows." : `Give a row from 1 to ${grouped(rows)}.`}</p>
      )}
    </Popover>
  );
}
