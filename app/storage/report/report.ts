import type { Output } from "../../../engine/workspace/protocol.ts";
import { STYLES, styleOf } from "../../editor/syntax/colors.ts";
import { tokenize } from "../../editor/syntax/tokens.ts";
import { UNTITLED } from "../../notebook/document.ts";
import { renderMarkdown } from "../../notebook/markdown/render.ts";
import { type Cell, useNotebook } from "../../notebook/store.ts";
import themeStyles from "../../shell/theme.css?raw";
import { download } from "../../ui/download.ts";
import { fileNameFor } from "../downloads.ts";
import { Html, html } from "./html.ts";
import reportStyles from "./report.css?raw";
import { tableFigure } from "./table-figure.ts";

const CONTENT_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

/** Downloads the notebook as it stands, as one page that runs nothing and asks for nothing. */
export async function downloadReport(): Promise<void> {
  const { title, cells } = useNotebook.getState();
  const isIdle = cells.every((cell) => cell.activity === "idle");
  const used = cells.filter((cell) => cell.code.trim() !== "");
  const sections = await Promise.all(used.map((cell) => cellSection(cell, isIdle)));
  const date = new Date().toLocaleDateString("en-GB", { dateStyle: "long" });
  const page = html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${CONTENT_POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title || UNTITLED}</title>
<style>${new Html(themeStyles + reportStyles + tokenStyles())}</style>
</head>
<body>
<main>
<header><h1>${title || UNTITLED}</h1><p class="note">Exported from Bracket on ${date}</p></header>
${sections}
</main>
</body>
</html>
`;
  download(fileNameFor(title, "html"), new Blob([page.source]));
}

async function cellSection({ kind, code, result }: Cell, isIdle: boolean): Promise<Html> {
  if (kind === "markdown") return html`<section>${new Html(renderMarkdown(code))}</section>\n`;
  if (!result) return html`<section>${codeBlock(code)}<p class="note">Not run.</p></section>\n`;
  const outputs = await Promise.all(result.outputs.map((output) => outputBlock(output, isIdle && !result.isDetached)));
  const error = result.error && html`<p class="error"><strong>Error:</strong> ${result.error.message}</p>`;
  const caveat = result.code !== code && html`<p class="note">The output is from before the code was last edited.</p>`;
  return html`<section>${codeBlock(code)}${caveat}${outputs}${error}</section>\n`;
}

async function outputBlock(output: Output, canRead: boolean): Promise<Html> {
  switch (output.kind) {
    case "table":
      return tableFigure(output.table, canRead);
    case "chart": {
      const { chartToSvg } = await import("../../charts/picture.ts");
      return html`<figure class="chart">${new Html(chartToSvg(output.chart))}</figure>`;
    }
    case "printed":
    case "message":
    case "help":
      return html`<pre class="${output.kind}" tabindex="0"><samp>${output.text}</samp></pre>`;
    case "warning":
      return html`<p class="warning"><strong>Warning:</strong> ${output.text}</p>`;
    case "note":
      return html`<p class="note">${output.text}</p>`;
  }
}

function codeBlock(code: string): Html {
  const tokens = tokenize(code).map((token) => {
    const style = styleOf(token, code);
    return style ? html`<span class="r-${style}">${token.text}</span>` : token.text;
  });
  return html`<pre><code>${tokens}</code></pre>`;
}

function tokenStyles(): string {
  const rules = Object.entries(STYLES).map(([name, properties]) => {
    const { style } = document.createElement("span");
    return `.r-${name} { ${Object.assign(style, properties).cssText} }\n`;
  });
  return rules.join("");
}
