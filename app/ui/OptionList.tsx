import type { ReactNode } from "react";
import { useGradually } from "./use-gradually.ts";

export type Options<T extends string> = readonly (readonly [value: T, label: string])[];

/** The options of a `select`, however many. The chosen one is there from the start. */
export function OptionList({ options, chosen }: { options: Options<string>; chosen: string }): ReactNode {
  const { length } = useGradually(options);
  return options
    .filter(([value], at) => at < length || value === chosen)
    .map(([value, label]) => (
      <option key={value} value={value}>
        {label}
      </option>
    ));
}
