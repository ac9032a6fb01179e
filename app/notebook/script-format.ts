const CELL_MARKER = /^# ?%%(?:[ \t]+\[\w+\])?(?:[ \t]+(.*))?$/;

export function isNotebookName(fileName: string): boolean {
  return /\.r$/i.test(fileName);
}

/** The cells of an `.R` file, where `# %%` starts each. A title after the marker becomes a comment. */
export function splitCells(script: string): string[] {
  const cells: string[][] = [[]];
  for (const line of script.split(/\r\n?|\n/)) {
    const marker = CELL_MARKER.exec(line);
    if (marker) cells.push(marker[1] ? [`# ${marker[1]}`] : []);
    else cells[cells.length - 1].push(line);
  }
  return cells
    .map((lines) =>
      lines
        .join("\n")
        .replace(/^\s*\n/, "")
        .trimEnd(),
    )
    .filter((code) => code !== "");
}
