# Bracket notebook, format 1
# Title: A race on ten million rows
library(data.table)

# %% [markdown]
# # A race on ten million rows
#
# There is usually more than one way to ask a question, and some are much quicker. This notebook
# makes up ten million sales and times the alternatives, here in your tab. No figure is stored: the
# results are your machine's, and they will vary from run to run. It takes a while and a good deal
# of memory, so on a phone press Stop and lower `rows`.
#
# **Contents:** [The stopwatch](#the-stopwatch) · [Totals by group](#totals-by-group) ·
# [Many small groups](#many-small-groups) · [Finding rows](#finding-rows) ·
# [Changing a few cells](#changing-a-few-cells) · [Bringing in a column](#bringing-in-a-column) ·
# [Exercises](#exercises)

# %%
rows <- 1e7
set.seed(1)
sales <- data.table(
  shop = sample(sprintf("S%03d", 1:100), rows, replace = TRUE),
  customer = sample.int(rows / 100, rows, replace = TRUE),
  amount = round(runif(rows, 1, 200), 2)
)
head(sales, 3)

# %% [markdown]
# ## The stopwatch
#
# `race()` times each of its arguments once, and stops if their answers differ. A quick wrong answer
# wins nothing.

# %%
race <- function(...) {
  ways <- as.list(substitute(list(...)))[-1]
  answers <- list()
  ms <- sapply(names(ways), function(way) {
    1000 * system.time(answers[[way]] <<- eval(ways[[way]], globalenv()))[["elapsed"]]
  })
  for (answer in answers) stopifnot(isTRUE(all.equal(answer, answers[[1]], check.attributes = FALSE)))
  data.table(way = names(ways), ms = round(ms))[order(ms)]
}
getDTthreads()

# %% [markdown]
# That is the number of threads at work.
#
# ## Totals by group
#
# The revenue of each of 100 shops: with the brackets, and with two classics of base R.

# %%
totals <- race(
  "keyby" = sales[, sum(amount), keyby = shop]$V1,
  "tapply" = as.vector(tapply(sales$amount, sales$shop, sum)),
  "split and sapply" = sapply(split(sales$amount, sales$shop), sum)
)
barplot(totals$ms, names.arg = totals$way, ylab = "Milliseconds")
totals

# %% [markdown]
# ## Many small groups
#
# Now there is a group for each customer. Common functions such as `max()` are computed for all
# groups in one pass. With a function that the planner does not know, `j` runs once for each group.

# %%
race(
  "max(amount)" = sales[, max(amount), by = customer],
  "range(amount)[2]" = sales[, range(amount)[2], by = customer]
)

# %% [markdown]
# ## Finding rows
#
# Twenty lookups of one customer each. A scan reads the whole column every time; a key is searched
# by halving. Setting the key is a sort, so we time that first: it pays off only if enough lookups
# follow.

# %%
keyed <- copy(sales)
race("setkey" = nrow(setkey(keyed, customer)))

# %%
race(
  "scan" = sapply(1:20, function(id) sum(sales$amount[sales$customer == id])),
  "key" = sapply(1:20, function(id) keyed[.(id), sum(amount)])
)
rm(keyed)

# %% [markdown]
# ## Changing a few cells
#
# Ten corrections to one column. `set()` writes ten cells. The other way builds a whole new column
# for each correction.

# %%
race(
  "set" = {
    for (row in 1:10) set(sales, row, "amount", 0)
    sum(sales$amount)
  },
  "a new column each time" = {
    for (row in 1:10) sales[, amount := replace(amount, row, 0)]
    sum(sales$amount)
  }
)

# %% [markdown]
# ## Bringing in a column
#
# The revenue of each region, where regions are in a table of shops. You can join ten million rows
# and then add up, or add up first and join a hundred.

# %%
shops <- data.table(shop = sprintf("S%03d", 1:100), region = c("North", "East", "South", "West"))
race(
  "join, then sum" = shops[sales, on = "shop"][, .(total = sum(amount)), keyby = region],
  "sum, then join" = shops[sales[, .(amount = sum(amount)), by = shop], on = "shop"][
    , .(total = sum(amount)), keyby = region]
)

# %% [markdown]
# ## Exercises
#
# **1.** Race `fifelse()` against `ifelse()` at counting the amounts over 100.
#
# ```r solution
# race(
#   fifelse = sales[, sum(fifelse(amount > 100, 1L, 0L))],
#   ifelse = sales[, sum(ifelse(amount > 100, 1L, 0L))]
# )
# ```
#
# **2.** Find the biggest sale in two ways, one of which sorts.
#
# ```r solution
# race(
#   which.max = sales[which.max(amount), amount],
#   order = sales[order(-amount)[1], amount]
# )
# ```
#
# **3.** Do more threads help? `setDTthreads(1)` uses one, and `setDTthreads(0)` uses them all
# again.
#
# ```r solution
# with_threads <- function(count) {
#   setDTthreads(count)
#   sales[, mean(amount), keyby = shop]
# }
# race(one = with_threads(1), all = with_threads(0))
# ```

# %%
# Try your answers here.
