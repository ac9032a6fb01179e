import { ChevronDown, ChevronUp, X } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useEffect, useEffectEvent, useMemo, useRef, useState } from "react";
import type { Direction, Found, Position, Search } from "../../engine/workspace/protocol.ts";
import { engine } from "../engine/engine.ts";
import { IconButton } from "../shell/IconButton.tsx";
import { messageOf } from "../ui/toast.ts";
import { type GridModel, sourceOf } from "./use-grid.ts";
import { grouped } from "./wording.ts";
import "./search.css";

const TYPING_MILLISECONDS = 150;

interface Props {
  readonly grid: GridModel;
  /** Gets the matches among the rows that the page holds. */
  readonly onMatches: (matches: readonly Position[]) => void;
}

interface Outcome {
  readonly search: Search;
  readonly found: Found | string;
}

export function SearchBar({ grid, onMatches }: Props): ReactNode {
  const { table, held, columns, searchRequest } = grid;
  const field = useRef<HTMLInputElement>(null);
  const [query, setQuery] = useState("");
  /** The steps yet to be taken, so that no quick press of Enter is lost. */
  const [steps, setSteps] = useState<readonly { direction: Direction }[]>([]);
  const [outcome, setOutcome] = useState<Outcome | null>(null);
  // biome-ignore lint/correctness/useExhaustiveDependencies: another table makes it another search
  const search = useMemo(() => ({ query, columns: columns.shown }), [query, columns.shown, table]);
  const found = outcome?.search === search ? outcome.found : null;
  const hasMatches = typeof found === "object" && Boolean(found?.count);
  const step = found === null ? null : steps[0];

  // biome-ignore lint/correctness/useExhaustiveDependencies: each request brings the focus back
  useEffect(() => field.current?.select(), [searchRequest]);

  const ask = useEffectEvent(async (direction: Direction, signal: AbortSignal) => {
    const from = grid.cellAt({ ...grid.cursor, row: Math.max(0, grid.cursor.row) });
    const answer = await engine
      .inBackground("findMatch", [sourceOf(table), search, from, direction], signal)
      .catch(messageOf);
    if (signal.aborted || answer === null) return;
    setOutcome({ search, found: answer });
    if (direction !== "here") setSteps((all) => all.slice(1));
    const match = typeof answer === "string" ? null : answer.match;
    // A change to the table counts again, but leaves the view where it is.
    const isAsked = direction !== "here" || outcome?.search.query !== query;
    if (match && isAsked) grid.goTo({ row: match.row, slot: search.columns.indexOf(match.column) });
  });

  useEffect(() => {
    if (search.query === "" || step === undefined) return;
    const asking = new AbortController();
    const timer = setTimeout(() => ask(step?.direction ?? "here", asking.signal), step ? 0 : TYPING_MILLISECONDS);
    return () => {
      clearTimeout(timer);
      asking.abort();
    };
  }, [search, step]);

  useEffect(() => {
    if (!hasMatches) return;
    const asking = new AbortController();
    const block = { rows: held.rows, columns: [...held.cells.keys()] };
    engine.inBackground("listMatches", [sourceOf(table), search, block], asking.signal).then(
      (matches) => asking.signal.aborted || onMatches(matches ?? []),
      // The count has already said what is wrong, if anything is.
      () => {},
    );
    return () => asking.abort();
  }, [table, search, hasMatches, held, onMatches]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: the highlights go with their search
  useEffect(() => () => onMatches([]), [search, onMatches]);

  // Enter during the first count asks for no more than the first match, which is on its way.
  const go = (direction: Direction): void => setSteps(hasMatches ? [...steps, { direction }] : []);
  const close = (): void => {
    grid.setIsSearching(false);
    grid.focus();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Escape") close();
    else if (event.key === "Enter" && event.target === field.current) go(event.shiftKey ? "previous" : "next");
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  return (
    <search className="grid-search" aria-label={`Rows of ${table.name ?? "the result"}`} onKeyDown={onKeyDown}>
      <input
        ref={field}
        className="input"
        type="search"
        aria-label="Search all rows"
        placeholder="Text, number or date"
        value={query}
        onChange={({ target }) => {
          setQuery(target.value);
          setSteps([]);
        }}
      />
      <span role="status">{query === "" ? "" : statusOf(found)}</span>
      <IconButton icon={ChevronUp} label="Previous match" onClick={() => go("previous")} />
      <IconButton icon={ChevronDown} label="Next match" onClick={() => go("next")} />
      <IconButton icon={X} label="Close the search" onClick={close} />
    </search>
  );
}

function statusOf(found: Found | string | null): string {
  if (found === null) return "Searching…";
  if (typeof found === "string") return `The search failed: ${found}`;
  return found.match ? `${grouped(found.match.ordinal)} of ${grouped(found.count)}` : "No matches";
}
