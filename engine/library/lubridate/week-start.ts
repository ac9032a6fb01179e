import { DAY_NAMES } from "../../kernel/time/clock.ts";
import { session } from "../../language/session.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asInteger } from "../../vector/coerce.ts";
import * as arg from "../parameters.ts";

/** A name may be shortened, as long as it fits one day only. */
function dayNamed(text: string): number {
  const fitting = DAY_NAMES.filter((name) => name.toLowerCase().startsWith(text.toLowerCase()));
  return fitting.length === 1 ? DAY_NAMES.indexOf(fitting[0]) || 7 : 0;
}

const givenWeekStart = arg.parameter<number>("a day from 1 (Monday) to 7 (Sunday), or its name", (given) => {
  if (given.length !== 1) return undefined;
  const day = given instanceof CharacterVector ? dayNamed(given.toStrings()[0]) : asInteger(given).values[0];
  return day >= 1 && day <= 7 ? day : undefined;
});

export const weekStart = new arg.Parameter<number>(
  (given, name, site) =>
    givenWeekStart.optional.read(given, name, site) ?? session().scalarOption("lubridate.week.start", 7),
  false,
  "7",
);
