import type { ReactNode, RefObject } from "react";
import type { Cell } from "../../notebook/store.ts";
import { useAssistance } from "../assistance.ts";
import { useIsPreviewOn } from "./setting.ts";

/** The preview of a cell, for as long as its code is not what last ran. */
export function PreviewSlot({ cell, input }: { cell: Cell; input: RefObject<HTMLElement | null> }): ReactNode {
  const Preview = useAssistance((assistance) => assistance?.Preview);
  const isOn = useIsPreviewOn();
  const { code, activity, result } = cell;
  if (!Preview || !isOn || activity !== "idle" || result?.code === code) return null;
  return <Preview code={code} input={input} />;
}
