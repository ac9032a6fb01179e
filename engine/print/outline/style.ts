/** The choices of `str`, and where in a nested value it stands. */
export interface OutlineStyle {
  readonly maxLevel: number;
  /** Scales how many elements show. `null` lets text fill the line. */
  readonly elementCount: number | null;
  readonly digits: number;
  readonly maxCharacters: number;
  readonly maxItems: number;
  readonly showsAttributes: boolean;
  readonly showsType: boolean;
  /** `null` means yes, except for a data frame's columns. */
  readonly showsLength: boolean | null;
  readonly showsListHeading: boolean;
  readonly width: number;
  readonly level: number;
  readonly indent: string;
  readonly itemMark: string;
}

export const DEFAULT_ELEMENT_COUNT = 4;
