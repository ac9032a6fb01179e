import { Check, Search } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { headPosition, selectAt } from "../notebook/selection.ts";
import { Keys } from "../ui/Keys.tsx";
import { type Command, runCommand } from "./command.ts";
import { COMMAND_GROUPS } from "./commands.ts";
import { usePalette } from "./palette-state.ts";
import { searchCommands } from "./search.ts";
import "./palette.css";

const STEPS = new Map([
  ["ArrowDown", 1],
  ["ArrowUp", -1],
  ["PageDown", 10],
  ["PageUp", -10],
]);

/** It is not loaded on demand: what is typed straight after Ctrl+K must not land in a cell. */
export function Palette(): ReactNode {
  return usePalette((palette) => palette.isOpen) && <OpenPalette />;
}

function OpenPalette(): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const [query, setQuery] = useState("");
  const [active, setActive] = useState(0);
  const all = COMMAND_GROUPS.flatMap((group) => group.commands);
  const groups = query.trim() === "" ? COMMAND_GROUPS : [{ name: "Matches", commands: searchCommands(all, query) }];
  const listed = groups.flatMap((group) => group.commands);

  useLayoutEffect(() => dialog.current?.showModal(), []);

  const close = (): void => {
    dialog.current?.close();
    usePalette.setState({ isOpen: false });
    // What had the focus may be gone, as the editor of a Markdown cell is.
    if (document.activeElement?.matches("body, .palette *")) selectAt(headPosition());
  };
  const choose = (command: Command | undefined): void => {
    if (!command || command.isEnabled?.() === false) return;
    close();
    void runCommand(command);
  };
  const reveal = (position: number): void => {
    setActive(position);
    document.getElementById(`command-${position}`)?.scrollIntoView({ block: "nearest" });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = STEPS.get(event.key);
    if (event.nativeEvent.isComposing) return;
    if (step) reveal((((active + step) % listed.length) + listed.length) % listed.length || 0);
    else if (event.key === "Enter") choose(listed[active]);
    else if (event.key === "Escape" || (event.key === "k" && (event.ctrlKey || event.metaKey))) close();
    else if (event.key !== "Tab") return;
    event.preventDefault();
  };
  return (
    <dialog
      ref={dialog}
      className="palette"
      aria-label="Command palette"
      onCancel={close}
      onKeyDown={onKeyDown}
      onClick={({ target }) => target === dialog.current && close()}
    >
      <div className="palette-search">
        <Search />
        <input
          role="combobox"
          aria-label="Search commands"
          aria-expanded={listed.length > 0}
          aria-controls="commands"
          aria-activedescendant={listed.length > 0 ? `command-${active}` : undefined}
          placeholder="Search commands"
          autoComplete="off"
          spellCheck={false}
          value={query}
          onChange={({ target }) => {
            setQuery(target.value);
            reveal(0);
          }}
        />
      </div>
      <div id="commands" role="listbox" aria-label="Commands" hidden={listed.length === 0}>
        {groups.map(({ name, commands }) => (
          // biome-ignore lint/a11y/useSemanticElements: a listbox cannot hold a fieldset
          <div key={name} role="group" aria-label={name} className="palette-group">
            {commands.map((command) => (
              <Option
                key={command.title}
                command={command}
                position={listed.indexOf(command)}
                isActive={command === listed[active]}
                onPoint={setActive}
                onChoose={choose}
              />
            ))}
          </div>
        ))}
      </div>
      {listed.length === 0 && <p className="palette-empty">No command matches.</p>}
      <p className="palette-foot">
        Single keys act on the selected cell: <Keys keys="Escape" /> leaves its editor, and <Keys keys="Enter" />{" "}
        returns.
      </p>
    </dialog>
  );
}

interface OptionProps {
  readonly command: Command;
  readonly position: number;
  readonly isActive: boolean;
  readonly onPoint: (position: number) => void;
  readonly onChoose: (command: Command) => void;
}

function Option({ command, position, isActive, onPoint, onChoose }: OptionProps): ReactNode {
  const isChecked = command.isChecked?.();
  const Icon = isChecked ? Check : command.icon;
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the search field has the focus and the keys
    <div
      id={`command-${position}`}
      role="option"
      aria-selected={isActive}
      aria-disabled={command.isEnabled?.() === false}
      onPointerMove={() => onPoint(position)}
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => onChoose(command)}
    >
      {Icon ? <Icon /> : <span className="lucide" />}
      <span className="palette-title">{command.title}</span>
      {isChecked !== undefined && <small>{isChecked ? "On" : "Off"}</small>}
      {command.keys?.map((keys) => (
        <Keys key={keys} keys={keys} />
      ))}
    </div>
  );
}
