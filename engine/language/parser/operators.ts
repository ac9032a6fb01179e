/** How tightly operators bind, loosest first. The parser and the deparser both go by this. */
export const Precedence = {
  help: 1,
  equals: 2,
  /** The body of `if`, `for`, `while`, `repeat` and `function` takes in all that follows. */
  control: 3,
  leftAssign: 4,
  rightAssign: 5,
  formula: 6,
  or: 7,
  and: 8,
  not: 9,
  comparison: 10,
  sum: 11,
  product: 12,
  special: 13,
  range: 14,
  sign: 15,
  power: 16,
  postfix: 17,
  namespace: 18,
} as const;

export interface BinaryOperator {
  readonly precedence: number;
  readonly associates: "left" | "right" | "never";
}

function group(
  names: string,
  precedence: number,
  associates: BinaryOperator["associates"] = "left",
): [string, BinaryOperator][] {
  return names.split(" ").map((name) => [name, { precedence, associates }]);
}

const BINARY = new Map([
  ...group("?", Precedence.help),
  ...group("=", Precedence.equals, "right"),
  ...group("<- <<- :=", Precedence.leftAssign, "right"),
  ...group("-> ->>", Precedence.rightAssign),
  ...group("~", Precedence.formula),
  ...group("| ||", Precedence.or),
  ...group("& &&", Precedence.and),
  ...group("== != < > <= >=", Precedence.comparison, "never"),
  ...group("+ -", Precedence.sum),
  ...group("* /", Precedence.product),
  ...group("|>", Precedence.special),
  ...group(":", Precedence.range),
  ...group("^ **", Precedence.power, "right"),
]);

const SPECIAL: BinaryOperator = { precedence: Precedence.special, associates: "left" };

export function binaryOperator(name: string): BinaryOperator | undefined {
  return BINARY.get(name) ?? (/^%[^%\n]*%$/.test(name) ? SPECIAL : undefined);
}

export const PREFIX_PRECEDENCE: ReadonlyMap<string, number> = new Map([
  ["?", Precedence.help],
  ["~", Precedence.formula],
  ["!", Precedence.not],
  ["+", Precedence.sign],
  ["-", Precedence.sign],
]);
