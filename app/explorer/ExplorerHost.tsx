import type { ReactNode } from "react";
import { Boundary } from "../ui/Boundary.tsx";
import { useExplorerPane } from "./open-explorer.ts";

/** Shows the explorer over the page, which is out of reach for as long as it is covered. */
export function ExplorerHost({ children }: { children: ReactNode }): ReactNode {
  const { content, fillsWindow } = useExplorerPane();
  return (
    <>
      <div style={{ display: "contents" }} inert={content !== null && fillsWindow}>
        {children}
      </div>
      {content && <Boundary what="The explorer">{content}</Boundary>}
    </>
  );
}
