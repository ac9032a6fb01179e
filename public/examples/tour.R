# %% A million made-up flights. Shift+Enter runs a cell again after you change it.
library(data.table)
set.seed(1)
n <- 1e6
flights <- data.table(
  day = as.IDate("2025-01-01") + sample(0:364, n, replace = TRUE),
  carrier = sample(c("AA", "B6", "DL", "UA", "WN"), n, replace = TRUE, prob = c(4, 2, 5, 3, 6)),
  origin = sample(c("EWR", "JFK", "LGA"), n, replace = TRUE),
  distance = sample(200:2600, n, replace = TRUE),
  delay = round(rexp(n, 1 / 25) - 15)
)
flights

# %% flights[i, j, by]: take the rows i, and compute j for each group of by.
flights[delay > 60, .(late = .N, mean_delay = round(mean(delay), 1)), by = carrier]

# %% A result is a table too, so queries chain.
flights[, .(flights = .N, worst = max(delay)), by = .(carrier, origin)][order(-worst)]

# %% := changes the table in place. The first grid above follows it.
flights[, is_late := delay > 15]
