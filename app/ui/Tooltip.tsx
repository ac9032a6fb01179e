import { Tooltip as Base } from "@base-ui/react/tooltip";
import type { ReactElement, ReactNode } from "react";
import type { Placement } from "./anchor.ts";
import "./popups.css";

interface Props extends Placement {
  readonly content: ReactNode;
  /** One element that takes a ref, and has a name of its own. */
  readonly children: ReactElement;
}

export function Tooltip({ content, side, align, children }: Props): ReactNode {
  return (
    <Base.Root>
      <Base.Trigger delay={350} render={children} />
      <Base.Portal>
        <Base.Positioner className="positioner" side={side} align={align} sideOffset={6}>
          <Base.Popup className="popup tooltip">{content}</Base.Popup>
        </Base.Positioner>
      </Base.Portal>
    </Base.Root>
  );
}
