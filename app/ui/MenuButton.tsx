import { lazy, type ReactNode, useState } from "react";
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
  return (
    <>
      <button
        type="button"
        className={className}
        title={label}
        aria-label={label}
        aria-haspopup="menu"
        aria-expanded={anchor !== null}
        onClick={({ currentTarget }) => setAnchor(anchor ? null : currentTarget)}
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
