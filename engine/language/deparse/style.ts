/** The choices of R's `deparse`: `width.cutoff`, `backtick`, and the switches of `control`. */
export interface DeparseStyle {
  readonly widthCutoff: number;
  readonly backtick: boolean;
  readonly keepInteger: boolean;
  readonly keepNa: boolean;
  /** Names stand inside `c()` and `list()`. */
  readonly niceNames: boolean;
  readonly showAttributes: boolean;
  /** Code among data is wrapped in `quote()`. */
  readonly quoteExpressions: boolean;
  readonly digits17: boolean;
}

export const DEFAULT_STYLE: DeparseStyle = {
  widthCutoff: 60,
  backtick: true,
  keepInteger: true,
  keepNa: true,
  niceNames: true,
  showAttributes: true,
  quoteExpressions: false,
  digits17: false,
};
