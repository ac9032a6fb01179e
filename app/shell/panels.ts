import { CircleHelp, Files, ListTree, type LucideIcon, NotebookText, Table2 } from "lucide-react";
import { type ComponentType, lazy } from "react";
import { flushSync } from "react-dom";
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
    name: "Contents",
    icon: ListTree,
    Content: lazy(async () => ({ default: (await import("../notebook/markdown/ContentsPanel.tsx")).ContentsPanel })),
  },
  {
    name: "Workspace",
    icon: Table2,
    Content: lazy(async () => ({ default: (await import("../workspace/WorkspacePanel.tsx")).WorkspacePanel })),
  },
  {
    name: "Files",
    icon: Files,
    Content: lazy(async () => ({ default: (await import("../files/FilesPanel.tsx")).FilesPanel })),
  },
  {
    name: "Notebooks",
    icon: NotebookText,
    Content: lazy(async () => ({ default: (await import("../storage/panel/NotebooksPanel.tsx")).NotebooksPanel })),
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

/** Opens a panel and takes the keyboard there. */
export function focusPanel(name: PanelName): void {
  flushSync(() => openPanel(name));
  const panel = document.querySelector<HTMLElement>(".panel");
  if (!panel?.matches(":focus-within")) panel?.focus();
}

export function closePanel(): void {
  usePanel.setState({ open: null });
}

/** For a panel whose action shows in the notebook, which it covers on a narrow screen. */
export function closePanelIfCovering(): void {
  if (matchMedia("(width < 900px)").matches) closePanel();
}
