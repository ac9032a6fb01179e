import { X } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../shell/IconButton.tsx";
import "./side-panel.css";

interface Props {
  readonly title: string;
  /** What the close button calls it. */
  readonly noun: "form" | "chart";
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** It stands beside the grid, or on a phone over its lower part. */
export function SidePanel({ title, noun, onClose, children }: Props): ReactNode {
  return (
    <aside className="explorer-panel" data-holds={noun} aria-label={title}>
      <div className="explorer-panel-head">
        <h3>{title}</h3>
        <IconButton icon={X} label={`Close the ${noun}`} onClick={onClose} />
      </div>
      {children}
    </aside>
  );
}
