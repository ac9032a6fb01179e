import { lazy, type MouseEvent, type ReactNode, useRef, useState } from "react";
import type { Placement } from "./anchor.ts";
import { Boundary } from "./Boundary.tsx";
import type { MenuEntry } from "./Menu.tsx";

const Menu = lazy(async () => ({ default: (await import("./Menu.tsx")).Menu }));

interface Props extends Placement {
  readonly label: string;
  readonly className?: string;
  /** Called when the menu opens. */
  readonly items: () => readonly MenuEntry[];
  readonly children: ReactNode;
}

/** A button with a menu. It loads the menu's code at the first click, so any code may import it. */
export function MenuButton({ label, className = "icon-button", items, children, ...placement }: Props): ReactNode {
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  // A press on the button of an open menu lands on the backdrop and closes it. The click that follows is not to reopen it.
  const wasPressed = useRef(false);
  const toggle = ({ currentTarget, detail }: MouseEvent<HTMLElement>): void => {
    const isByKey = detail === 0;
    if (isByKey || wasPressed.current) setAnchor(anchor ? null : currentTarget);
    wasPressed.current = false;
  };
  return (
    <>
      <button
        type="button"
        className={className}
        title={label}
        aria-label={label}
        aria-haspopup="menu"
        aria-expanded={anchor !== null}
        onPointerDown={() => {
          wasPressed.current = true;
        }}
        onClick={toggle}
      >
        {children}
      </button>
      {anchor && (
        <Boundary what="The menu" isFloating>
          <Menu label={label} anchor={anchor} items={items()} onClose={() => setAnchor(null)} {...placement} />
        </Boundary>
      )}
    </>
  );
}
