import type { ReactNode } from "react";
import { STYLES, styleOf } from "./syntax/colors.ts";
import { tokenize } from "./syntax/tokens.ts";

/** R code to read, coloured as in an editor. It needs no style sheet but the theme's variables. */
export function CodeText({ code, className }: { code: string; className?: string }): ReactNode {
  return (
    <code className={className}>
      {tokenize(code).map((token) => {
        const style = styleOf(token, code);
        if (!style) return token.text;
        return (
          <span key={token.from} style={STYLES[style]}>
            {token.text}
          </span>
        );
      })}
    </code>
  );
}
