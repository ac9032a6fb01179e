import { lazy, type ReactNode } from "react";
import { Boundary } from "../ui/Boundary.tsx";
import { useExplorerPane } from "./open-explorer.ts";

const Explorer = lazy(async () => ({ default: (await import("./Explorer.tsx")).Explorer }));

export function ExplorerHost(): ReactNode {
  const exploration = useExplorerPane((pane) => pane.exploration);
  if (!exploration) return null;
  return (
    <Boundary key={exploration.id} what="The explorer" isFloating>
      <Explorer exploration={exploration} />
    </Boundary>
  );
}
