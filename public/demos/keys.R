# Bracket notebook, format 1
# Title: Keys, indices and order
library(data.table)

# %% [markdown]
# # Keys, indices and order
#
# To find a word in a dictionary you do not read every page, because the pages are sorted. A key
# does the same for a table. We will look up flights out of New York in early 2001; `delay` is the
# minutes late on arrival. This first grid follows the table, so it already shows the order, key and
# indices that the cells below give it.
#
# **Contents:** [Sorting](#sorting) · [Setting a key](#setting-a-key) ·
# [No match, or many](#no-match-or-many) · [Lookups without a key](#lookups-without-a-key) ·
# [How a key is lost](#how-a-key-is-lost) ·
# [`keyby` leaves a key behind](#keyby-leaves-a-key-behind) · [Exercises](#exercises)

# %%
flights <- fread("flights.csv")

# %% [markdown]
# ## Sorting
#
# `order()` in `i` gives a sorted result and leaves the table alone. `setorder()` sorts the table
# itself. The longest flight in the file is the one from Newark to Honolulu.

# %%
setorder(flights, -distance, date)
flights[1:3]

# %% [markdown]
# ## Setting a key
#
# `setkey()` sorts the table in ascending order, and remembers that it did. A key need not be
# unique, and a table has at most one, as rows can be in only one order.

# %%
setkey(flights, origin, dest)
key(flights)

# %% [markdown]
# Now `i` can be the values to look up, in the order of the key's columns and wrapped in `.()`. They
# are found by binary search: about 17 steps for these 73,010 rows, and only 27 for a hundred
# million.

# %%
flights[.("JFK", "LAX")]

# %% [markdown]
# You may give only the first columns of the key, and several values for each. `j` and `by` work as
# always.

# %%
flights[.(c("EWR", "JFK"), "SFO"), .(.N, delay = mean(delay)), by = origin]

# %% [markdown]
# ## No match, or many
#
# A lookup is a small join, so a value that is not there gives a row of `NA`. No flight in this file
# went from LaGuardia to San Francisco. `mult` keeps only the first or last of many matches.

# %%
flights[.(c("EWR", "JFK", "LGA"), "SFO"), mult = "first"]

# %% [markdown]
# Add `nomatch = NULL` to drop what was not found.

# %%
flights[.(c("EWR", "JFK", "LGA"), "SFO"), mult = "first", nomatch = NULL]

# %% [markdown]
# ## Lookups without a key
#
# `on` names the columns to search, so it works on any table, and says what you mean to whoever
# reads it. An **index** makes it fast: it stores an order of the rows without moving them, and a
# table can have many.

# %%
setindex(flights, dest)
setindex(flights, date, hour)
indices(flights)

# %%
flights["HNL", on = "dest", .(flights = .N, worst = max(delay))]

# %% [markdown]
# Plain filters with `==` and `%in%` use keys and indices too. `verbose = TRUE` tells you how the
# rows were found. In Bracket, `explain(flights[...])` gives the same plan without running the
# query.

# %%
flights[origin == "JFK" & dest == "LAX", .N, verbose = TRUE]

# %% [markdown]
# ## How a key is lost
#
# Writing to a key's column could break the order, so the key is cut back to the columns before that
# one. You never get a wrong answer from an outdated key.

# %%
flights[dest == "HNL", dest := "Honolulu"]
key(flights)

# %% [markdown]
# ## `keyby` leaves a key behind
#
# The result of `keyby` is sorted and keyed, ready for lookups and for drawing. The regular dips are
# Saturdays. The deepest is 5 March, the day of a forecast blizzard.

# %%
daily <- flights[, .N, keyby = date]
plot(daily$date, daily$N, type = "l", xlab = "Date", ylab = "Flights that left")
daily[.(as.IDate("2001-03-04") + 0:3)]

# %% [markdown]
# ## Exercises
#
# **1.** Key `flights` by `date`, and count the flights of 14 February.
#
# ```r solution
# setkey(flights, date)
# flights[.(as.IDate("2001-02-14")), .N]
# ```
#
# **2.** Without changing the key, find the mean delay to Chicago (`ORD`) and to Atlanta (`ATL`).
#
# ```r solution
# flights[c("ORD", "ATL"), on = "dest", .(delay = mean(delay)), by = dest]
# ```
#
# **3.** Find the most delayed flight from each airport, using a key and `mult`.
#
# ```r solution
# setkey(flights, origin, delay)
# flights[c("EWR", "JFK", "LGA"), mult = "last"]
# ```

# %%
# Try your answers here.

# %% [markdown]
# Next: [Joins and set operations](#demo=joins)
#
# _Flights from the U.S. Bureau of Transportation Statistics, by way of vega-datasets (government
# works)._
