import { session } from "../../language/session.ts";
import { didYouMean } from "../../language/suggest.ts";
import { RError } from "../../vector/errors.ts";
import colourNames from "./colour-names.txt?raw";

export type Hex = `#${string}`;

export const TRANSPARENT: Hex = "#FFFFFF00";
export const DEFAULT_PALETTE = ["black", "#DF536B", "#61D04F", "#2297E6", "#28E2E5", "#CD0BBC", "#F5C710", "gray62"];

export const paletteState = (): { colours: readonly string[] } => ({ colours: DEFAULT_PALETTE });

/** From red, green, blue and perhaps opacity, each from 0 to 255. */
export function hexOf(channels: readonly number[]): Hex {
  return `#${channels.map((channel) => channel.toString(16).padStart(2, "0").toUpperCase()).join("")}`;
}

/** Red, green, blue and opacity. */
export function channelsOf(hex: Hex): number[] {
  return [1, 3, 5, 7].map((start) => Number.parseInt(hex.slice(start, start + 2) || "FF", 16));
}

let named: Map<string, Hex> | undefined;

/** The X11 colours, in R's order. A line of the list has a name, its colour, and those of its four numbered shades. */
export function namedColours(): ReadonlyMap<string, Hex> {
  named ??= new Map(
    colourNames
      .trim()
      .split("\n")
      .flatMap((line) => {
        const [name, digits] = line.split(" ");
        const shades = (digits.match(/.{6}/g) ?? []).map((hex, k): [string, Hex] => [name + (k || ""), `#${hex}`]);
        for (let percent = 0; /^gr[ae]y$/.test(name) && percent <= 100; percent++)
          shades.push([name + percent, hexOf(new Array(3).fill(Math.round(percent * 2.55)))]);
        return shades;
      }),
  );
  return named;
}

/** Reads colours as R writes them: by name, as "#RRGGBB" or "#RRGGBBAA", or by their number in the palette. */
export function colourReader(): { ofNumber(number: number): Hex; ofText(text: string | null): Hex } {
  const palette = session().state(paletteState).colours;
  const ofNumber = (number: number): Hex => {
    if (number < 0) throw new RError(`a colour's number must be 0 or more, not ${number}`);
    return number >= 1 && number < Infinity ? ofText(palette[Math.trunc(number - 1) % palette.length]) : TRANSPARENT;
  };
  const ofText = (text: string | null): Hex => {
    if (text === null || text === "NA" || text === "transparent") return TRANSPARENT;
    if (/^#([\da-f]{2}){3,4}$/i.test(text)) return text.toUpperCase() as Hex;
    if (/^\d+$/.test(text)) return ofNumber(Number(text));
    const hex = namedColours().get(text.toLowerCase().replaceAll(" ", ""));
    if (hex) return hex;
    const hint = didYouMean(text, [...namedColours().keys()]);
    throw new RError(`"${text.slice(0, 60)}" is not a colour.${hint} To colour by group, write col = factor(group)`);
  };
  return { ofNumber, ofText };
}
