import { Popover as Base } from "@base-ui/react/popover";
import type { ReactNode } from "react";
import { type Anchor, isOnToggle, type Placement } from "./anchor.ts";
import "./popups.css";

interface Props extends Placement {
  readonly label: string;
  readonly anchor: Anchor;
  readonly className?: string;
  readonly children: ReactNode;
  readonly onClose: () => void;
}

/** A small form or card beside its anchor, open for as long as it is rendered. Escape or a click outside closes it. */
export function Popover({ label, anchor, side, align = "start", className = "", children, onClose }: Props): ReactNode {
  return (
    <Base.Root open onOpenChange={(_, { event }) => isOnToggle(anchor, event) || onClose()}>
      <Base.Portal>
        <Base.Positioner className="positioner" anchor={anchor} side={side} align={align} sideOffset={4}>
          <Base.Popup className={`popup popover ${className}`} aria-label={label}>
            {children}
          </Base.Popup>
        </Base.Positioner>
      </Base.Portal>
    </Base.Root>
  );
}
