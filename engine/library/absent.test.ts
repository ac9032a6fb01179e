import { expect, test } from "vitest";
import { transcriptOf } from "../workspace/transcript.ts";

test.each([
  ["arima(1:9)", "`arima` of R's package stats is not supported"],
  ["stats::arima", "`arima` of R's package stats is not supported"],
  ["mutate(x, b = 1)", "DT[, b := a * 2]"],
  ["ymd(1)", "run library(lubridate) first"],
  ["library(dplyr)", "the package dplyr is not available"],
  ["library(lubridat)", "Did you mean `lubridate`?"],
])("%s says what is absent", (code, message) => {
  expect(transcriptOf(code).error?.message).toContain(message);
});
