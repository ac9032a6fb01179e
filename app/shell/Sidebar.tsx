import { X } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useRef } from "react";
import { useFiles } from "../engine/engine.ts";
import { Boundary } from "../ui/Boundary.tsx";
import { IconButton } from "./IconButton.tsx";
import { closePanel, focusPanel, PANELS, usePanel } from "./panels.ts";
import { ThemeSwitch } from "./ThemeSwitch.tsx";
import "./sidebar.css";

/** The rail of buttons, and the panel that one of them has opened. */
export function Sidebar(): ReactNode {
  const { open } = usePanel();
  const fileCount = useFiles(({ files }) => files.length);
  const rail = useRef<HTMLElement>(null);
  const panel = PANELS.find(({ name }) => name === open);

  const close = (): void => {
    rail.current?.querySelector<HTMLElement>("[aria-expanded=true]")?.focus();
    closePanel();
  };
  const closeOnEscape = (event: KeyboardEvent): void => {
    if (!panel || event.key !== "Escape" || event.defaultPrevented) return;
    // React also brings the keys of popups that the panel has opened.
    if (!event.currentTarget.contains(event.target as Node)) return;
    event.preventDefault();
    close();
  };
  return (
    <div className="sidebar">
      <nav ref={rail} className="rail" aria-label="Panels" onKeyDown={closeOnEscape}>
        {PANELS.map(({ name, icon: Icon }) => (
          <button
            key={name}
            type="button"
            className="icon-button"
            aria-expanded={name === open}
            onClick={() => (name === open ? closePanel() : focusPanel(name))}
          >
            <Icon />
            <span className="rail-label">{name}</span>
            {name === "Files" && fileCount > 0 && <small className="count"> {fileCount}</small>}
          </button>
        ))}
        <ThemeSwitch />
      </nav>
      {panel && (
        <aside
          key={panel.name}
          className="panel"
          tabIndex={-1}
          data-panel={open}
          aria-label={panel.name}
          onKeyDown={closeOnEscape}
        >
          <header>
            <h2>{panel.name}</h2>
            <IconButton icon={X} label="Close the panel" onClick={close} />
          </header>
          <div className="panel-body">
            <Boundary what="This panel">
              <panel.Content />
            </Boundary>
          </div>
        </aside>
      )}
    </div>
  );
}
