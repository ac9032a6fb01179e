import { type MouseEvent, type ReactNode, useLayoutEffect, useRef } from "react";
import { toast } from "../../ui/toast.ts";
import { allCells } from "../store.ts";
import { goToEntry, outlineOf } from "./outline.ts";
import { markdown, slugOf } from "./parser.ts";
import { renderMarkdown } from "./render.ts";
import "./prose.css";

function followHeadingLink(event: MouseEvent): void {
  const address = (event.target as Element).closest("a")?.getAttribute("href");
  if (!address?.startsWith("#") || address.startsWith("#demo=")) return;
  event.preventDefault();
  const slug = slugOf(markdown.normalizeLinkText(address));
  const entry = outlineOf(allCells()).find(({ text }) => slugOf(text) === slug);
  if (entry) goToEntry(entry);
  else toast("This notebook has no such heading");
}

export function Prose({ text }: { text: string }): ReactNode {
  const element = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const prose = element.current as HTMLElement;
    prose.innerHTML = renderMarkdown(text);
    // It may scroll sideways, which the keys must be able to do too.
    for (const table of prose.querySelectorAll("table")) table.tabIndex = 0;
  }, [text]);

  // biome-ignore lint/a11y: the clicks come from links, which Enter clicks too
  return <div ref={element} className="prose" onClick={followHeadingLink} onAuxClick={followHeadingLink} />;
}
