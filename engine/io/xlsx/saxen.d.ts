// The part of the library that we use. It comes without types.
declare module "saxen" {
  export class Parser {
    on(event: "openTag", handle: (name: string, attributes: () => Record<string, string>) => void): void;
    on(event: "closeTag" | "cdata" | "text", handle: (text: string) => void): void;
    write(piece: string): void;
    end(): void;
  }
}
