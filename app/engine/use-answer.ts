import { useEffect, useEffectEvent, useState } from "react";
import { EngineGone } from "./connection.ts";

export interface Answer<T> {
  /** The last to arrive, which may be for an earlier question. */
  readonly value: T | null;
  readonly failure: string | null;
  readonly isCurrent: boolean;
}

/** Asks the engine once for each `question`, which is `null` while nothing is wanted. */
export function useAnswer<T>(question: object | null, ask: (signal: AbortSignal) => Promise<T | null>): Answer<T> {
  const [last, setLast] = useState<{ question: object; value: T | null; failure: string | null } | null>(null);
  const askIfNew = useEffectEvent((signal: AbortSignal) => (last?.question === question ? null : ask(signal)));

  useEffect(() => {
    if (!question) return;
    const asking = new AbortController();
    const { signal } = asking;
    askIfNew(signal)?.then(
      (value) => value !== null && !signal.aborted && setLast({ question, value, failure: null }),
      (error: Error) =>
        !signal.aborted && !(error instanceof EngineGone) && setLast({ question, value: null, failure: error.message }),
    );
    return () => asking.abort();
  }, [question]);

  return { value: last?.value ?? null, failure: last?.failure ?? null, isCurrent: last?.question === question };
}
