// One module, so that the libraries behind these load as one piece.
export { readArrow } from "./read-arrow.ts";
export { readParquet } from "./read-parquet.ts";
export { writeArrow } from "./write-arrow.ts";
export { writeParquet } from "./write-parquet.ts";
