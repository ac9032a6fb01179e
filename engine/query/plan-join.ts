import { deparseLine } from "../language/deparse.ts";
import { describe } from "../language/describe.ts";
import { isCallTo, RSymbol } from "../language/syntax.ts";
import type { Join, JoinCondition } from "../table/join/join.ts";
import { Table } from "../table/table.ts";
import { CharacterVector } from "../vector/character.ts";
import { RError } from "../vector/errors.ts";
import { isDataTable } from "../vector/frame.ts";
import { ListVector } from "../vector/list.ts";
import type { RValue } from "../vector/value.ts";
import { assembleTable, itemsOf } from "./assemble.ts";
import { blaming, evaluateOutside, isListCall, withoutEval } from "./inspect-code.ts";
import type { Code, Query } from "./plan.ts";
import { positionsOfNames } from "./select-columns.ts";

/** One condition by name. `i` is `null` where only one column was named. */
interface Clause {
  readonly x: string;
  readonly operator: string;
  readonly i: string | null;
}

const OPERATORS = ["==", "<=", ">=", "<", ">"];

/** The join of `x` to a table, a list of columns or one column. */
export function planJoin({ x, on, roll, multiple }: Query, value: RValue): Join {
  const list = value instanceof ListVector ? value : new ListVector([value]);
  const i = Table.of(isDataTable(list) ? list : assembleTable(itemsOf(list)));
  const conditions = on
    ? blaming(on, () => namedConditions(x, i, clausesOf(on, x, i), !list.names()))
    : keyConditions(x, i);
  return { x, i, conditions, roll, multiple };
}

function keyConditions(x: Table, i: Table): JoinCondition[] {
  if (x.key.length === 0) {
    throw new RError(
      "to look rows up by value, name the columns to match with `on =`, or give the table a key with setkey()",
    );
  }
  if (i.columns.length === 0) throw new RError("`i` has no columns to join by");
  const iPositions = i.key.length > 0 ? positionsOfNames(i.names, i.key, "the key") : [...i.columns.keys()];
  return x.key
    .slice(0, iPositions.length)
    .map((name, k) => ({ x: x.names.indexOf(name), operator: "==", i: iPositions[k] }));
}

function namedConditions(x: Table, i: Table, clauses: readonly Clause[], byPosition: boolean): JoinCondition[] {
  if (clauses.length === 0) throw new RError("`on` names no columns to join by");
  let unnamedCount = 0;
  return clauses.map((clause) => {
    if (!OPERATORS.includes(clause.operator))
      throw new RError(`\`on\` can compare with ${OPERATORS.join(" ")}, but not with ${clause.operator}`);
    const iName = clause.i ?? (byPosition ? `V${++unnamedCount}` : clause.x);
    return {
      x: positionsOfNames(x.names, [clause.x], "for the table before the bracket, `on`")[0],
      operator: clause.operator as JoinCondition["operator"],
      i: positionsOfNames(i.names, [iName], "for the table in `i`, `on`")[0],
    };
  });
}

function clausesOf(on: Code, x: Table, i: Table): Clause[] {
  const { code, environment } = withoutEval(on, () => false);
  if (code instanceof RSymbol && code.name === ".NATURAL") {
    const shared = x.names.filter((name) => i.names.includes(name));
    if (shared.length === 0) throw new RError("a natural join needs a column name that both tables have");
    return shared.map((name) => ({ x: name, operator: "==", i: name }));
  }
  const isPlainName = (text: string): boolean => x.names.includes(text) || i.names.includes(text);
  if (isListCall(code)) return code.args.map((each, k) => codeClause(each, code.argumentNames?.[k] ?? "", isPlainName));
  const texts = evaluateOutside({ code, environment });
  if (!(texts instanceof CharacterVector))
    throw new RError(`\`on\` must be column names or .(...), not ${describe(texts)}`);
  return texts.toStrings().map((text, k) => textClause(text, texts.nameList()?.[k] ?? "", isPlainName));
}

function codeClause(code: RValue, label: string, isPlainName: (text: string) => boolean): Clause {
  if (code instanceof RSymbol) return clause(label, code.name);
  if (code instanceof CharacterVector) return textClause(code.toStrings()[0], label, isPlainName);
  if (!isCallTo(code, ...OPERATORS, "!=") || label !== "")
    throw new RError(`\`on\` compares columns, and \`${deparseLine(code)}\` is no such comparison`);
  const [x, i] = code.args.map((side) => (side instanceof CharacterVector ? side.toStrings()[0] : deparseLine(side)));
  return { x, operator: code.calleeName as string, i };
}

function textClause(text: string, label: string, isPlainName: (text: string) => boolean): Clause {
  if (isPlainName(text)) return clause(label, text);
  const unquoted = (name: string): string => name.trim().replace(/^`(.*)`$/, "$1");
  const parts = /^((?:`[^`]*`|[^`<>=!])*)(==|<=|>=|!=|<|>)(.*)$/.exec(text);
  if (!parts) return clause(label, unquoted(text));
  return { x: unquoted(parts[1]) || label, operator: parts[2], i: unquoted(parts[3]) };
}

function clause(label: string, name: string): Clause {
  return label === "" ? { x: name, operator: "==", i: null } : { x: label, operator: "==", i: name };
}
