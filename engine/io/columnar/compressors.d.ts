// The package's entry point compiles WebAssembly, which the page's policy forbids. These parts come without types.
declare module "hyparquet-compressors/src/brotli.js" {
  export function decompressBrotli(input: Uint8Array, size: number): Uint8Array;
}

declare module "hyparquet-compressors/src/lz4.js" {
  export function decompressLz4(input: Uint8Array, size: number): Uint8Array;
}
