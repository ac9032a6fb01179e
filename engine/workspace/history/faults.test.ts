import { afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { useHelperThreads } from "../../kernel/pool.ts";
import { interruptWhen } from "../../vector/interrupt.ts";
import { shareLongArrays } from "../../vector/memory.ts";
import { Workspace } from "../workspace.ts";

const workspace = new Workspace();

function run(code: string) {
  let text = "";
  const outcome = workspace.run(code, (notice) => {
    if (notice.kind === "outputs")
      for (const output of notice.outputs) if (output.kind === "printed") text += output.text;
  });
  return { ...outcome, text };
}

// Long enough for kernels to work in parts. The subset gives `big` columns of its own, which are written in place.
beforeAll(() => {
  run(`set.seed(1); n <- 14e4
    twin <- data.table(b = 1:n, g = sample(99L, n, TRUE), a = runif(n), s = sample(letters, n, TRUE))
    lookup <- data.table(g = 1:30, v = 30:1 + 0.5)`);
});

const renew = () => run("big <- setkey(twin[seq_len(n) + 0], b)");
const expectIntact = () => expect(run("cat(identical(lapply(big, c), lapply(twin, c)), key(big))").text).toBe("TRUE b");

afterEach(() => {
  vi.unstubAllGlobals();
  useHelperThreads(0, () => []);
});

function stoppedAtCheck(count: number, code: string): boolean {
  let left = count;
  return interruptWhen(
    () => --left < 0,
    () => run(code),
  ).isStopped;
}

/** Once it has run out, memory stays out, so the rollback gets none either. */
function runOutOfMemory(allocations: number, code: string) {
  let left = allocations;
  const construct = (Real, args) => {
    if (--left < 0) throw new RangeError("Array buffer allocation failed");
    return new Real(...args);
  };
  vi.stubGlobal("SharedArrayBuffer", new Proxy(SharedArrayBuffer, { construct }));
  shareLongArrays(true);
  const outcome = run(code);
  vi.unstubAllGlobals();
  return outcome;
}

/** The thread claims a part of one job, and is never heard of again. */
function runWithDyingThread(jobs: number, code: string) {
  let left = jobs;
  const postMessage = ({ control }) => left-- === 0 && Atomics.add(control, 0, 1);
  useHelperThreads(1, () => [{ postMessage, terminate: () => {} }], 0);
  return run(code);
}

describe.each([
  'big[round(a, 1) > 0.7, c("b", "s") := .(b + 1L, "new")]',
  "big[, `:=`(a = mean(a), z = .N), by = g]",
  "big[g < 9, a := { top <- max(a); rev(a) / top }, by = g]",
  'big[lookup, on = "g", `:=`(a = i.v, z = i.v)]',
  "setorder(big, -a)",
  "setkey(big, s); big[1:9, a := 0]; setorder(big, g, a); big[, s := NULL]; big[, sum(a), by = g]",
])("%s loses nothing", (code) => {
  test("wherever Stop lands", () => {
    renew();
    let count = 0;
    for (; stoppedAtCheck(count, code); count += 1 + (count >> 4)) expectIntact();
    expect(count).toBeGreaterThan(5);
  });

  test("wherever memory runs out", () => {
    renew();
    let count = 0;
    for (let { error } = runOutOfMemory(0, code); error; { error } = runOutOfMemory(++count, code)) {
      expect(error).toMatchObject({ message: expect.stringContaining("not enough memory"), isFault: false });
      expectIntact();
    }
    expect(count).toBeGreaterThan(0);
  });
});

test.each([
  "big[1, b := 0L]; big[a > 0.01, .(sum(a), median(a)), keyby = s]",
  'big[1, b := 0L]; big[lookup, on = "g", a := i.v]',
  "big[1, b := 0L]; setorder(big, a)",
])("%s loses nothing wherever a pool thread dies", (code) => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  renew();
  let count = 0;
  for (let { error } = runWithDyingThread(0, code); error; { error } = runWithDyingThread(++count, code)) {
    expect(error.message).toContain("threads has died");
    expectIntact();
  }
  logged.mockRestore();
  expect(count).toBeGreaterThan(1);
});

test("rows stay whole when R code catches a lack of memory in a sort", () => {
  const code = 'cat(inherits(try(setorder(big, a), silent = TRUE), "try-error"))';
  renew();
  let count = 0;
  for (; runOutOfMemory(count, code).text === "TRUE"; count++) {
    expect(run("cat(identical(lapply(big, c), lapply(twin, c)))").text).toBe("TRUE");
  }
  expect(count).toBeGreaterThan(2);
});
