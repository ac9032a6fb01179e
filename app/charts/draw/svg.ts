export const FONT = '"Inter Variable", Inter, system-ui, sans-serif';
export const FONT_SIZE = 12;

type Attributes = Readonly<Record<string, string | number | null>>;

/** Text among the children stays text. */
export function element<Name extends keyof SVGElementTagNameMap>(
  name: Name,
  attributes: Attributes,
  ...children: readonly (Node | string)[]
): SVGElementTagNameMap[Name] {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) if (value !== null) made.setAttribute(key, String(value));
  made.append(...children);
  return made;
}

let ruler: OffscreenCanvasRenderingContext2D | null = null;

export function textWidth(text: string, size: number, weight = 400): number {
  ruler ??= new OffscreenCanvas(1, 1).getContext("2d");
  if (!ruler) return text.length * size * 0.6;
  const font = `${weight} ${size}px ${FONT}`;
  if (ruler.font !== font) ruler.font = font;
  return ruler.measureText(text).width;
}

/** The text on one line, cut short with an ellipsis if it is wider than `width`. */
export function fitted(text: string, width: number, size: number, weight = 400): string {
  const line = text.replace(/\s+/g, " ");
  const characters = [...line];
  const full = textWidth(line, size, weight);
  if (full <= width) return line;
  const cut = (count: number): string => `${characters.slice(0, count).join("").trimEnd()}…`;
  let count = Math.floor((characters.length * width) / full);
  while (count > 1 && textWidth(cut(count), size, weight) > width) count--;
  return cut(Math.max(1, count));
}

/** The text broken at spaces and line ends, into at most three lines. */
export function wrapped(text: string, width: number, size: number, weight = 400): string[] {
  const lines: string[] = [];
  for (const paragraph of text === "" ? [] : text.split("\n")) {
    const [first, ...words] = paragraph.split(" ");
    lines.push(first);
    for (const word of words) {
      const longer = `${lines.at(-1)} ${word}`;
      if (textWidth(longer, size, weight) <= width) lines[lines.length - 1] = longer;
      else lines.push(word);
    }
  }
  const kept = lines.length > 3 ? [lines[0], lines[1], lines.slice(2).join(" ")] : lines;
  return kept.map((line) => fitted(line, width, size, weight));
}
