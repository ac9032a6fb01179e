import { rebuilt } from "../language/substitute.ts";
import { DOTS, isCallTo, makeCall, type RCall, RSymbol } from "../language/syntax.ts";
import type { RValue } from "../vector/value.ts";
import { isListCall, namesIn } from "./inspect-code.ts";

const COUNTERS = [".N", ".I", ".GRP", ".NGRP", ".BY"];

/** The column that a lone name makes: `a` for `a`, and `N` for `.N`. Other code gives "". */
export function outputName(code: RValue): string {
  if (isCallTo(code, "{") && code.args.length === 1) return outputName(code.args[0]);
  if (!(code instanceof RSymbol) || code === DOTS) return "";
  return COUNTERS.includes(code.name) ? code.name.slice(1) : code.name;
}

/** `j` with names written into each list that can be its value: `.(a, .N)` becomes `.(a = a, N = .N)`. */
export function withOutputNames(code: RValue, grouped: boolean): RValue {
  if (grouped && code instanceof RSymbol && code.name !== ".SD") return makeCall(".", [code], [outputName(code)]);
  return withListNames(code, grouped);
}

function withListNames(code: RValue, grouped: boolean): RValue {
  if (isListCall(code)) return named(code, (item) => (item instanceof RSymbol ? outputName(item) : ""));
  if (isCallTo(code, "{", "if")) {
    const isResult = (k: number): boolean => (code.calleeName === "if" ? k > 0 : k === code.args.length - 1);
    return rebuilt(
      code,
      code.callee,
      code.args.map((part, k) => (isResult(k) ? withListNames(part, grouped) : part)),
    );
  }
  if (grouped && isCallTo(code, "c") && namesIn(code).has(".SD")) {
    const counterName = (item: RValue): string =>
      item instanceof RSymbol && COUNTERS.includes(item.name) ? outputName(item) : "";
    const parts = code.args.map((part) => (isListCall(part) ? named(part, counterName) : part));
    return named(rebuilt(code, code.callee, parts), counterName);
  }
  return code;
}

function named(call: RCall, nameOf: (item: RValue) => string): RCall {
  return rebuilt(
    call,
    call.callee,
    call.args,
    call.args.map((item, k) => call.argumentNames?.[k] || nameOf(item)),
  );
}
