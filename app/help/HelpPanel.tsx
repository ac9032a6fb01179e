import { ChevronRight } from "lucide-react";
import { type ReactNode, useDeferredValue, useMemo, useState } from "react";
import { create } from "zustand";
import { EntryView } from "./EntryView.tsx";
import type { HelpEntry } from "./entries.ts";
import { allHelp } from "./reference.ts";
import { isNamedBy, searchHelp } from "./search.ts";
import "./help.css";

const MAX_RESULTS = 50;

/** It stays while the panel is closed. */
const useHelpSearch = create<string>(() => "");

const keyOf = (entry: HelpEntry): string => `${entry.package} ${entry.kind} ${entry.name}`;

export function HelpPanel(): ReactNode {
  const typed = useHelpSearch();
  const search = useDeferredValue(typed).trim();
  return (
    <div className="help">
      <div className="help-search">
        <input
          className="input"
          type="search"
          aria-label="Search the help"
          placeholder="A name, or what you want to do"
          spellCheck={false}
          autoCapitalize="off"
          value={typed}
          onChange={({ target }) => useHelpSearch.setState(target.value, true)}
        />
      </div>
      {search === "" ? <Index /> : <Results key={search} search={search} />}
    </div>
  );
}

function Results({ search }: { search: string }): ReactNode {
  const found = useMemo(() => searchHelp(allHelp(), search), [search]);
  const count = found.length > MAX_RESULTS ? `The best ${MAX_RESULTS} of ${found.length}` : `${found.length} found`;
  return (
    <>
      <p className="help-count" aria-live="polite">
        {found.length > 0 ? count : `Nothing matches “${search}”. Try fewer words, or a part of a name.`}
      </p>
      <ul>
        {found.slice(0, MAX_RESULTS).map((entry, place) => (
          <EntryView
            key={keyOf(entry)}
            entry={entry}
            startsOpen={place === 0 && (found.length === 1 || isNamedBy(entry, search))}
          />
        ))}
      </ul>
    </>
  );
}

function Index(): ReactNode {
  const sections = (titleOf: (entry: HelpEntry) => string | undefined): ReactNode =>
    [...new Set(allHelp().map(titleOf))].map(
      (title) =>
        title && <Section key={title} title={title} entries={allHelp().filter((each) => titleOf(each) === title)} />,
    );
  return (
    <>
      <h3>By topic</h3>
      {sections((entry) => entry.topic)}
      <h3>By package</h3>
      {sections((entry) => (entry.kind === "argument" ? undefined : entry.package))}
    </>
  );
}

/** A package can have hundreds of entries, which are drawn only when it is unfolded. */
function Section({ title, entries }: { title: string; entries: readonly HelpEntry[] }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <div className="help-section">
      <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        <ChevronRight />
        {title} <small>{entries.length}</small>
      </button>
      {isOpen && (
        <ul>
          {entries.map((entry) => (
            <EntryView key={keyOf(entry)} entry={entry} />
          ))}
        </ul>
      )}
    </div>
  );
}
