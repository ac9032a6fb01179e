import { callBuiltin } from "../../language/call.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asDouble } from "../../vector/coerce.ts";
import { RError } from "../../vector/errors.ts";
import type { Definitions } from "../define.ts";
import { define } from "../define.ts";
import * as arg from "../parameters.ts";

function durationText(seconds: number): string {
  if (seconds < 60) return `${seconds.toFixed(seconds < 10 ? 3 : 1)}s`;
  return [seconds / 3600, (seconds / 60) % 60, seconds % 60]
    .map((part) => String(Math.floor(part)).padStart(2, "0"))
    .join(":");
}

const ELAPSED = 2;

export const builtins: Definitions = [
  define("timetaken", { "started.at": arg.numbers }, ({ "started.at": start }) => {
    if (!start.inherits("proc_time")) throw new RError("timetaken() needs what proc.time() gave at the start");
    const now = asDouble(callBuiltin("proc.time", []));
    return CharacterVector.of(`${durationText(now.values[ELAPSED] - start.values[ELAPSED])} elapsed`);
  }),
];
