import { Quit } from "../../../language/conditions.ts";
import { session } from "../../../language/session.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { warn } from "../../../vector/errors.ts";
import { FALSE } from "../../../vector/logical.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";

const LOCALE = "en_US.UTF-8";
const category = arg.choice("LC_ALL", "LC_COLLATE", "LC_CTYPE", "LC_MONETARY", "LC_NUMERIC", "LC_TIME", "LC_MESSAGES");

export const builtins: Definitions = [
  define("Sys.getlocale", { category }, (given) => CharacterVector.of(given.category === "LC_NUMERIC" ? "C" : LOCALE)),
  define("Sys.setlocale", { category, locale: arg.text.or("") }, (given) => {
    const isLikeOurs = /^(C|POSIX)\b/.test(given.locale) && !["LC_ALL", "LC_COLLATE"].includes(given.category);
    if (isLikeOurs || /^($|en_|English)/.test(given.locale)) return CharacterVector.of(given.locale || LOCALE);
    warn(`the locale stays ${LOCALE}, the only one that Bracket has`);
    return CharacterVector.of("");
  }),

  define("interactive", {}, () => FALSE),
  define("commandArgs", { trailingOnly: arg.flag.or(false) }, ({ trailingOnly }) => {
    const { options = [], scriptArguments = [] } = session().host.commandLine ?? {};
    const lead = ["bracket", ...options, ...(scriptArguments.length > 0 ? ["--args"] : [])];
    return CharacterVector.from(trailingOnly ? scriptArguments : [...lead, ...scriptArguments]);
  }),
  ...["quit", "q"].map((name) =>
    define(name, { save: arg.choice("default", "no"), status: arg.integer.or(0) }, ({ status }) => {
      throw new Quit(status);
    }),
  ),
  // Nobody can answer, as in any R that is not interactive.
  define("readline", { prompt: arg.text.or("") }, ({ prompt }) => {
    session().write(`${prompt}\n`);
    return CharacterVector.of("");
  }),
];
