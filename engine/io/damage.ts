import { RError } from "../vector/errors.ts";
import { Interrupt } from "../vector/interrupt.ts";
import { fileError } from "./files.ts";

export function damagedArchive(name: string): RError {
  return fileError("unpack", name, "the archive is cut short or damaged");
}

/** Runs a library's decoder, whose failures on bad input are not worded for users. */
export function decoding<T>(name: string, kind: string, decode: () => T): T {
  try {
    return decode();
  } catch (error) {
    if (error instanceof RError || error instanceof Interrupt || !(error instanceof Error)) throw error;
    if (/allocation failed/i.test(error.message)) throw fileError("read", name, "there is not enough memory");
    throw fileError("read", name, `it is cut short, damaged, or not ${kind} (${error.message.slice(0, 100)})`);
  }
}
