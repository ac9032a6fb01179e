import { BASE_ENVIRONMENT } from "../../language/environment.ts";
import { requireFunction } from "../../language/evaluate.ts";
import { symbol } from "../../language/syntax.ts";
import { constant, type Definitions } from "../define.ts";

/** Words for operators, which read better in a pipeline. */
const ALIASES = {
  extract: "[",
  extract2: "[[",
  inset: "[<-",
  inset2: "[[<-",
  use_series: "$",
  add: "+",
  subtract: "-",
  multiply_by: "*",
  raise_to_power: "^",
  multiply_by_matrix: "%*%",
  divide_by: "/",
  divide_by_int: "%/%",
  mod: "%%",
  is_in: "%in%",
  and: "&",
  or: "|",
  not: "!",
  equals: "==",
  is_greater_than: ">",
  is_weakly_greater_than: ">=",
  is_less_than: "<",
  is_weakly_less_than: "<=",
  set_colnames: "colnames<-",
  set_rownames: "rownames<-",
  set_names: "names<-",
  set_class: "class<-",
  set_attributes: "attributes<-",
  set_attr: "attr<-",
};

export const builtins: Definitions = Object.entries(ALIASES).map(([name, original]) =>
  constant(name, () => requireFunction(symbol(original), BASE_ENVIRONMENT)),
);
