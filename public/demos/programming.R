# Bracket notebook, format 1
# Title: Programming with names
library(data.table)

# %% [markdown]
# # Programming with names
#
# Writing `delay` without quotes is a pleasure until the name is in a variable. Then data.table has
# to be told that you mean the column that the variable names. There is a short way for each simple
# case, and `env` for everything. The data are flights out of New York in early 2001.
#
# **Contents:** [Selecting and grouping](#selecting-and-grouping) · [Assigning](#assigning) ·
# [`env` fills in the blanks](#env-fills-in-the-blanks) ·
# [Your own functions](#your-own-functions) · [Building `j` from a list](#building-j-from-a-list) ·
# [Exercises](#exercises)

# %%
flights <- fread("flights.csv")
head(flights, 3)

# %% [markdown]
# ## Selecting and grouping
#
# In `j`, the prefix `..` means "look outside the table", like the parent folder in a path.

# %%
wanted <- c("origin", "dest", "delay")
flights[1:3, ..wanted]

# %% [markdown]
# `by`, `.SDcols` and `on` take names as they are. So do `setorderv()`, `setkeyv()` and the others
# that end in `v`.

# %%
groups <- "origin"
measures <- c("distance", "delay")
flights[, lapply(.SD, median), by = groups, .SDcols = measures]

# %% [markdown]
# ## Assigning
#
# Parentheses on the left of `:=` use the variable's value as the name. Without them you would get a
# column called `target`. `get()` fetches a column by name.

# %%
target <- "hours_late"
minutes <- "delay"
flights[, (target) := round(get(minutes) / 60, 1)]
head(flights, 3)

# %% [markdown]
# ## `env` fills in the blanks
#
# Write the query with placeholders, and say in `env` what each stands for. Text becomes a name: of
# a column, of a function, or of an output.

# %%
flights[, .(result = f(column)), by = group,
  env = list(result = "longest", f = "max", column = "distance", group = "origin")]

# %% [markdown]
# When text should stay text, wrap it in `I()`.

# %%
flights[column == value, .N, env = list(column = "dest", value = I("MIA"))]

# %% [markdown]
# `substitute2()` does the same substitution and gives you the code, which is the way to check a
# query that puzzles you.

# %%
substitute2(
  flights[column == value, .(result = f(delay))],
  list(column = "dest", value = I("MIA"), result = "typical", f = "median")
)

# %% [markdown]
# ## Your own functions
#
# With `env`, a query becomes a function by the change of a few words. This one ranks the groups of
# any table by the mean of any column.

# %%
worst <- function(table, column, group, at_least = 100) {
  table[, .(n = .N, column = round(mean(column), 1)), by = group,
    env = list(column = column, group = group)
  ][n >= at_least][order(-column), env = list(column = column)][1:3]
}
worst(flights, "delay", "dest")

# %%
worst(flights, "delay", "date")

# %% [markdown]
# To accept code without quotes, as the brackets do, capture it with `substitute()` and pass it on.

# %%
share <- function(table, condition, group) {
  table[, .(share = round(mean(condition), 3)), keyby = group,
    env = list(condition = substitute(condition), group = substitute(group))]
}
share(flights, delay > 60, origin)

# %% [markdown]
# ## Building `j` from a list
#
# A list in `env` becomes a call to `list()`, so a program can put together any number of outputs.
# One flight in a hundred from JFK was more than three hours late.

# %%
shares <- c(p50 = 0.5, p90 = 0.9, p99 = 0.99)
outputs <- lapply(shares, function(p) substitute(quantile(delay, p), list(p = p)))
flights[, j, keyby = origin, env = list(j = outputs)]

# %% [markdown]
# ## Exercises
#
# **1.** Write `count_by(table, groups)`, which counts rows by a vector of column names.
#
# ```r solution
# count_by <- function(table, groups) table[, .N, keyby = groups]
# count_by(flights, c("origin", "hour"))
# ```
#
# **2.** Write `above(table, column, limit)`, which keeps the rows where the named column exceeds a
# limit.
#
# ```r solution
# above <- function(table, column, limit) {
#   table[column > limit, env = list(column = column, limit = limit)]
# }
# above(flights, "delay", 600)
# ```
#
# **3.** For each name in `measures`, add a column of its ranks, such as `delay_rank`.
#
# ```r solution
# flights[, paste0(measures, "_rank") := lapply(.SD, frank), .SDcols = measures]
# ```

# %%
# Try your answers here.

# %% [markdown]
# Next: [Dates and intervals](#demo=dates)
#
# _Flights from the U.S. Bureau of Transportation Statistics, by way of vega-datasets (government
# works)._
