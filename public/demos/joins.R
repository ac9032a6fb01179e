# Bracket notebook, format 1
# Title: Joins and set operations
library(data.table)

# %% [markdown]
# # Joins and set operations
#
# In data.table a join is a lookup: `X[Y, on = ...]` finds, for each row of `Y`, the rows of `X`
# that match. It is just another kind of `i`, so `j` and `by` come along. We have flights out of New
# York in early 2001, and a list of airports.
#
# **Contents:** [Look up each row](#look-up-each-row) · [Anti joins](#anti-joins) ·
# [Update joins](#update-joins) · [Aggregate while you join](#aggregate-while-you-join) ·
# [Joins on ranges](#joins-on-ranges) · [Rolling joins](#rolling-joins) · [`merge()`](#merge) ·
# [Set operations](#set-operations) · [Exercises](#exercises)

# %%
flights <- fread("flights.csv")
airports <- fread("airports.csv", drop = "country")
head(flights, 3)
head(airports, 3)

# %% [markdown]
# ## Look up each row
#
# Count the flights to each destination, then look the codes up in `airports`. The columns have
# different names, so `on` pairs them. Every row of the table in `i` is kept: SQL would write
# `traffic LEFT JOIN airports`.

# %%
traffic <- flights[, .(flights = .N), by = dest]
airports[traffic, on = .(iata = dest), .(iata, name, city, flights)][order(-flights)]

# %% [markdown]
# | To keep | Write | In SQL |
# | --- | --- | --- |
# | Every row of `Y` | `X[Y, on = "k"]` | `Y LEFT JOIN X` |
# | Only rows that match | `X[Y, on = "k", nomatch = NULL]` | `INNER JOIN` |
# | Rows of `X` with no match | `X[!Y, on = "k"]` | `WHERE NOT EXISTS` |
# | Every row of both | `merge(X, Y, by = "k", all = TRUE)` | `FULL JOIN` |
#
# ## Anti joins
#
# `!` keeps what does not match. It is the first check to run on a join: no rows here means that
# every destination is a known airport.

# %%
nrow(flights[!airports, on = .(dest = iata)])

# %% [markdown]
# ## Update joins
#
# Often you only want a column or two from the other table. Join and assign with `:=`, and no new
# table is made. The prefix `i.` marks a column of the table in `i`. By state, Florida gets the most
# flights.

# %%
flights[airports, on = .(dest = iata), state := i.state]
flights[, .N, by = state][order(-N)][1:5]

# %% [markdown]
# ## Aggregate while you join
#
# `by = .EACHI` computes `j` for each row of `i`, over the rows that it matches. Unlike a filter and
# a `by`, it also reports the rows that matched nothing.

# %%
wanted <- data.table(dest = c("SFO", "SEA", "ANC"))
flights[wanted, on = "dest", .(flights = .N, delay = round(mean(delay), 1)), by = .EACHI]

# %% [markdown]
# ## Joins on ranges
#
# `on` takes inequalities too. In the result the join columns hold the bounds from `i`, so we show
# only what we computed. Distance hardly matters: in every band, about a quarter of the flights were
# late.

# %%
bands <- data.table(
  band = c("short", "medium", "long"),
  from = c(0, 500, 1500),
  to = c(500, 1500, 5000)
)
flights[bands, on = .(distance >= from, distance < to),
  .(band, flights = .N, late = round(mean(delay > 15), 2)), by = .EACHI][, !"distance"]

# %% [markdown]
# ## Rolling joins
#
# With `roll`, a value that has no exact match takes the one before it (`TRUE`), after it (`-Inf`)
# or the `"nearest"`. You reach JFK at these times on 14 February: when does the next flight to Los
# Angeles leave?

# %%
to_la <- flights[origin == "JFK" & dest == "LAX" & date == as.IDate("2001-02-14"),
  .(leaves = as.ITime(hour * 3600 + minute * 60), delay)]
you <- data.table(ready = as.ITime(c("06:00", "10:30", "14:00", "23:30")))
to_la[you, on = .(leaves = ready), roll = -Inf, .(ready, leaves = x.leaves, delay)]

# %% [markdown]
# ## `merge()`
#
# `merge()` treats both sides alike, and can keep the unmatched rows of both. An `NA` here is a
# place that only one of the two airports served.

# %%
jfk <- flights[origin == "JFK", .N, by = dest]
lga <- flights[origin == "LGA", .N, by = dest]
merge(jfk, lga, by = "dest", all = TRUE, suffixes = c("_jfk", "_lga"))

# %% [markdown]
# ## Set operations
#
# These compare whole rows of two tables that have the same columns.

# %%
a <- jfk[, .(dest)]
b <- lga[, .(dest)]
c(both = nrow(fintersect(a, b)), only_jfk = nrow(fsetdiff(a, b)), either = nrow(funion(a, b)))

# %% [markdown]
# ## Exercises
#
# **1.** Add the destination's `city` to `flights`. Which city gets the most flights?
#
# ```r solution
# flights[airports, on = .(dest = iata), city := i.city]
# flights[, .N, by = city][order(-N)][1]
# ```
#
# **2.** How many airports in California (`"CA"`) had no flight from New York?
#
# ```r solution
# airports[state == "CA"][!flights, on = .(iata = dest), .N]
# ```
#
# **3.** Which destinations were served in January but not in March?
#
# ```r solution
# fsetdiff(flights[month(date) == 1, .(dest)], flights[month(date) == 3, .(dest)])
# ```

# %%
# Try your answers here.

# %% [markdown]
# Next: [Long and wide](#demo=reshaping)
#
# _Flights from the U.S. Bureau of Transportation Statistics and airports from the U.S. Federal
# Aviation Administration, by way of vega-datasets (government works)._
