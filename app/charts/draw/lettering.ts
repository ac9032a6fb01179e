import type { Lettering } from "../../../engine/workspace/protocol.ts";
import { paint, type Theme } from "./theme.ts";

export interface TextStyle {
  readonly size: number;
  readonly weight: number;
  readonly fill: string;
  readonly isItalic?: boolean;
}

/** The usual style of a place, with what the code has chosen. */
export function lettered(usual: TextStyle, { scale, colour, font }: Lettering, theme: Theme): TextStyle {
  return {
    size: usual.size * scale,
    weight: font === null ? usual.weight : font % 2 === 0 ? 600 : 400,
    fill: paint(colour, usual.fill, theme),
    isItalic: font !== null && font > 2,
  };
}

export function textAttributes({ size, weight, fill, isItalic }: TextStyle): Record<string, string | number | null> {
  return { "font-size": size, "font-weight": weight, "font-style": isItalic ? "italic" : null, fill };
}
