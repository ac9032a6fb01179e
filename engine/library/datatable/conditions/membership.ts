import { groupRows, layOutGroups } from "../../../kernel/grouping/group.ts";
import { orderRows } from "../../../kernel/sorting/sort.ts";
import { RSymbol } from "../../../language/syntax.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { asPositions, findElements, membership } from "../../base/matching/match.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";

const onlyText = arg.parameter("text", (given) => {
  if (given instanceof RSymbol) return CharacterVector.of(given.name);
  return given instanceof CharacterVector ? given : given.length === 0 ? CharacterVector.from([]) : undefined;
});

export const builtins: Definitions = [
  define(
    "chmatch",
    { x: onlyText, table: onlyText, nomatch: arg.integers.defaulting("NA_integer_") },
    ({ x, table, nomatch }) => asPositions(findElements(x, table), nomatch?.length ? nomatch.get(0) : null),
  ),
  define("%chin%", { x: onlyText, table: onlyText }, ({ x, table }) => membership(x, table)),
  define("%notin%", { x: arg.vector, table: arg.vector }, ({ x, table }) => membership(x, table, false)),
  define("chorder", { x: onlyText }, ({ x }) => IntegerVector.fromRows(orderRows([{ column: x }]))),
  define("chgroup", { x: onlyText }, ({ x }) => IntegerVector.fromRows(layOutGroups(groupRows([x])).rows)),
];
