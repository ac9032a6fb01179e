import { useEffect, useState } from "react";
import type { TableView } from "../../engine/workspace/protocol.ts";
import { type Peeked, peekTable } from "./ask.ts";

const NONE: ReadonlyMap<string, TableView> = new Map();

/** The tables that some queries give, by code, as they arrive. They are made again when `epoch` changes. */
export function usePeeks(codes: readonly string[], epoch: unknown): ReadonlyMap<string, TableView> {
  const [held] = useState(() => new Map<string, { readonly peeked: Peeked; readonly epoch: unknown }>());
  const [tables, setTables] = useState(NONE);
  const wanted = JSON.stringify(codes);

  useEffect(() => {
    const controller = new AbortController();
    const codes: string[] = JSON.parse(wanted);
    const publish = (): void => setTables(new Map([...held].map(([code, { peeked }]) => [code, peeked.table])));
    for (const [code, each] of held) {
      if (codes.includes(code) && each.epoch === epoch) continue;
      each.peeked.release();
      held.delete(code);
    }
    publish();
    for (const code of new Set(codes.filter((each) => !held.has(each)))) {
      const keep = (peeked: Peeked): void => {
        held.set(code, { peeked, epoch });
        publish();
      };
      // The view's own query fails in the same way, and says why.
      peekTable(code, controller.signal).then(keep, () => {});
    }
    return () => controller.abort();
  }, [held, wanted, epoch]);

  useEffect(
    () => () => {
      for (const { peeked } of held.values()) peeked.release();
      held.clear();
    },
    [held],
  );

  return tables;
}
