import "@fontsource-variable/inter/wght.css";
import "@fontsource-variable/jetbrains-mono/wght.css";
import sans from "@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?subset";
import mono from "@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2?subset";

// Faces added last are tried first, so the whole fonts load only for a character that these small ones lack.
for (const [family, { url, unicodeRange }, weight] of [
  ["Inter Variable", sans, "100 900"],
  ["JetBrains Mono Variable", mono, "100 800"],
] as const) {
  document.fonts.add(new FontFace(family, `url("${url}")`, { unicodeRange, weight, display: "swap" }));
}
