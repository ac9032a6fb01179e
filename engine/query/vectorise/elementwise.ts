/** Says whether an argument is a setting for the whole call, and so must be constant. */
type IsSetting = (position: number, name: string) => boolean;

const none: IsSetting = () => false;
const allButFirst: IsSetting = (position) => position > 0;
const named: IsSetting = (_, name) => name !== "";

/** Functions whose result for an element, type included, depends on no other element. */
export const ELEMENTWISE = new Map<string, IsSetting>([
  ...`+ - * / ^ %% %/% == != < > <= >= & | ! xor abs sqrt exp log log2 log10 log1p expm1 floor ceiling sign sin cos tan
      is.na is.nan is.finite as.numeric as.double as.integer as.logical fifelse fcoalesce toupper tolower
      startsWith endsWith`
    .split(/\s+/)
    .map((name) => [name, none] as const),
  ...["round", "signif", "%in%", "%chin%", "%notin%", "%like%", "%ilike%", "%flike%", "nchar"].map(
    (name) => [name, allButFirst] as const,
  ),
  ...["pmin", "pmax"].map((name) => [name, named] as const),
]);
