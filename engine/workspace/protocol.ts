// All that the page and the engine say to each other. It is plain data, and imports nothing else of the engine.

export * from "./protocol/calls.ts";
export * from "./protocol/cells.ts";
export * from "./protocol/charts.ts";
export * from "./protocol/consent.ts";
export * from "./protocol/explore.ts";
export * from "./protocol/files.ts";
export * from "./protocol/grid.ts";
export * from "./protocol/outputs.ts";
export * from "./protocol/picks.ts";
export * from "./protocol/tables.ts";
export * from "./protocol/variables.ts";
