import { type RefObject, useEffect, useState } from "react";
import type { PeekOutcome } from "../../../engine/workspace/protocol.ts";
import { engine } from "../../engine/engine.ts";
import { currentVariables } from "../assist/knowledge.ts";
import { parse } from "../syntax/parse.ts";
import { isWorthPreviewing } from "./worth-previewing.ts";

export type Glimpse = Extract<PeekOutcome, { kind: "table" | "text" }> & { readonly code: string };

const PAUSE_MILLISECONDS = 250;
/** Between two keys code is often wrong. The last rows stay this long, so that the page does not bounce. */
const LINGER_MILLISECONDS = 900;
/** Without shared memory a real run cannot interrupt a preview, and so may have to wait this long. */
const BUDGET_MILLISECONDS = crossOriginIsolated ? 1000 : 100;
/** A mouse that has moved further than this is on its way somewhere. */
const JITTER_PIXELS = 24;

async function glimpseOf(code: string, signal: AbortSignal): Promise<Glimpse | null> {
  if (!isWorthPreviewing(parse(code), currentVariables())) return null;
  const outcome = await engine.inBackground("peek", [code, BUDGET_MILLISECONDS], signal).catch(() => null);
  if (outcome?.kind === "table") engine.release([outcome.table.handle]);
  return outcome?.kind === "table" || (outcome?.kind === "text" && outcome.text !== "") ? { ...outcome, code } : null;
}

/** What the code gave at the last pause in typing. */
export function usePreview(code: string, input: RefObject<HTMLElement | null>): Glimpse | null {
  const [glimpse, setGlimpse] = useState<Glimpse | null>(null);

  useEffect(() => {
    const box = input.current;
    const hasFocus = (): boolean => box?.querySelector(".cm-content") === document.activeElement;
    if (!box || !hasFocus()) return;
    const edit = new AbortController();
    const { signal } = edit;

    // Whatever the user turns to next must stay where it is, so from then on nothing changes.
    let start: PointerEvent | undefined;
    const watchPointer = (event: PointerEvent): void => {
      start ??= event;
      const hasLeft = Math.hypot(event.screenX - start.screenX, event.screenY - start.screenY) > JITTER_PIXELS;
      if ((hasLeft || event.buttons !== 0) && event.clientY > box.getBoundingClientRect().bottom) edit.abort();
    };
    addEventListener("pointermove", watchPointer, { signal });
    addEventListener("pointerdown", watchPointer, { signal });
    const isWanted = (): boolean => !signal.aborted && hasFocus();

    let timer = setTimeout(async () => {
      const next = isWanted() ? await glimpseOf(code, signal) : null;
      if (!isWanted()) return;
      if (next || code.trim() === "") setGlimpse(next);
      else timer = setTimeout(() => isWanted() && setGlimpse(null), LINGER_MILLISECONDS);
    }, PAUSE_MILLISECONDS);

    return () => {
      clearTimeout(timer);
      edit.abort();
    };
  }, [code, input]);

  return glimpse;
}
