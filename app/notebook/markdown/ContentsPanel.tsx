import { type ReactNode, useEffect, useState } from "react";
import { useShallow } from "zustand/shallow";
import { closePanelIfCovering } from "../../shell/panels.ts";
import { useNotebook } from "../store.ts";
import { type Entry, elementOfEntry, goToEntry, outlineOf } from "./outline.ts";
import "./contents.css";

/** A heading counts as reached a little below where a click on it puts it. */
const READING_LINE = 130;

function isReached(entry: Entry): boolean {
  return (elementOfEntry(entry)?.getBoundingClientRect().top ?? Infinity) <= READING_LINE;
}

export function ContentsPanel(): ReactNode {
  const outline = useNotebook(useShallow(({ cells }) => outlineOf(cells)));
  const [current, setCurrent] = useState(0);

  useEffect(() => {
    const follow = (): void => setCurrent(Math.max(0, outline.findLastIndex(isReached)));
    follow();
    addEventListener("scroll", follow, { passive: true });
    return () => removeEventListener("scroll", follow);
  }, [outline]);

  if (outline.length === 0) {
    return (
      <p className="panel-note">
        No headings yet. Start a line of a Markdown cell with <code>#</code> or <code>##</code>, and it shows here.
      </p>
    );
  }
  const topLevel = outline.reduce((least, { level }) => Math.min(least, level), Infinity);
  return (
    <nav className="contents" aria-label="Table of contents">
      <ol>
        {outline.map((entry, position) => (
          <li key={`${entry.cell} ${entry.place}`}>
            <a
              ref={position === current ? keepInPanel : undefined}
              href={location.hash || "#"}
              data-depth={entry.level - topLevel}
              style={{ paddingLeft: 10 + 14 * (entry.level - topLevel) }}
              aria-current={position === current ? "location" : undefined}
              onClick={(event) => {
                event.preventDefault();
                closePanelIfCovering();
                goToEntry(entry);
              }}
            >
              {entry.text}
            </a>
          </li>
        ))}
      </ol>
    </nav>
  );
}

/** Scrolls the panel alone, where `scrollIntoView` would disturb the scrolling of the page. */
function keepInPanel(link: HTMLElement | null): void {
  const panel = link?.offsetParent;
  if (!link || !panel) return;
  const lowest = link.offsetTop + link.offsetHeight - panel.clientHeight;
  panel.scrollTop = Math.min(link.offsetTop, Math.max(panel.scrollTop, lowest));
}
