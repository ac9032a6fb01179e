import { CircleHelp, Files, type LucideIcon } from "lucide-react";
import { type ComponentType, lazy } from "react";
import { create } from "zustand";

export type PanelName = "Contents" | "Workspace" | "Files" | "Notebooks" | "Help";

export interface Panel {
  readonly name: PanelName;
  readonly icon: LucideIcon;
  /** The shell supplies the heading, the close button and the scrolling. */
  readonly Content: ComponentType;
}

/** In the order of the rail. */
export const PANELS: readonly Panel[] = [
  {
    name: "Files",
    icon: Files,
    Content: lazy(async () => ({ default: (await import("../files/FilesPanel.tsx")).FilesPanel })),
  },
  {
    name: "Help",
    icon: CircleHelp,
    Content: lazy(async () => ({ default: (await import("../help/HelpPanel.tsx")).HelpPanel })),
  },
];

export const usePanel = create<{ readonly open: PanelName | null }>(() => ({ open: null }));

export function openPanel(name: PanelName): void {
  usePanel.setState({ open: name });
}

export function closePanel(): void {
  usePanel.setState({ open: null });
}

/** For a panel whose action shows in the notebook, which it covers on a narrow screen. */
export function closePanelIfCovering(): void {
  if (matchMedia("(width < 900px)").matches) closePanel();
}
