# Bracket notebook, format 1
# Title: List columns and JSON
library(data.table)

# %% [markdown]
# # List columns and JSON
#
# A table's cell need not be a single value. In a **list column** it can be a vector, a model or a
# whole table, which is just what nested JSON needs. Our file has the 446 seismic events of magnitude 2 or
# more that the U.S. Geological Survey listed for one week in early 2018.
#
# **Contents:** [From JSON to a table](#from-json-to-a-table) ·
# [Spread a list over columns](#spread-a-list-over-columns) ·
# [Make a list column](#make-a-list-column) ·
# [Unnest: a row for each item](#unnest-a-row-for-each-item) ·
# [Nest: a table in each row](#nest-a-table-in-each-row) · [And back to JSON](#and-back-to-json) ·
# [Exercises](#exercises)
#
# Each record looks like this:

# %%
library(jsonlite)
cat(prettify(sub(",$", "", readLines("earthquakes.json", n = 2)[2]), indent = 2))

# %% [markdown]
# ## From JSON to a table
#
# With `flatten = TRUE`, nested objects become columns with names such as `properties.mag`. Arrays
# become list columns. If you drop a JSON file on the page, Bracket writes a cell that reads it for
# you.

# %%
quakes <- as.data.table(fromJSON("earthquakes.json", flatten = TRUE)$features)
quakes[, geometry.type := NULL]
setnames(quakes, sub(".*[.]", "", names(quakes)))
quakes[, time := as.POSIXct(time / 1000, origin = "1970-01-01", tz = "UTC")]
quakes[, .(id, mag, place, time, coordinates)]

# %% [markdown]
# ## Spread a list over columns
#
# Every item of `coordinates` has three numbers. `transpose()` turns 446 triples into three vectors,
# ready for `:=`. Plot them with the Pacific in the middle, and its rim draws itself.

# %%
quakes[, c("longitude", "latitude", "depth") := transpose(coordinates)]
plot(quakes$longitude %% 360, quakes$latitude, pch = 19, col = "firebrick",
  xlab = "Degrees east", ylab = "Latitude")

# %% [markdown]
# ## Make a list column
#
# `types` packs the kinds of report on each event into one string. `strsplit()` gives a list, with a
# vector for each row, and `lengths()` counts their items.

# %%
quakes[, reports := strsplit(sub("^,", "", types), ",")]
quakes[order(-lengths(reports)), .(place, mag, n = lengths(reports), reports)][1:5]

# %% [markdown]
# To filter on what is inside, ask each item with `sapply()`. A `shakemap` is a map of how hard the
# ground shook.

# %%
quakes[sapply(reports, function(kinds) "shakemap" %in% kinds), .(place, mag, depth)]

# %% [markdown]
# ## Unnest: a row for each item
#
# When the items differ in length, go long. `unlist()` by row repeats the `by` columns for each
# item, and from there it is an ordinary table. A `dyfi` report ("Did you feel it?") collects
# answers from the public.

# %%
long <- quakes[, .(report = unlist(reports)), by = .(id, mag)]
long[, .(events = .N, median_mag = median(mag)), by = report][order(-events)]

# %% [markdown]
# ## Nest: a table in each row
#
# Wrap a value in `list()` to keep it in one cell. Here each seismic network gets a table of its own
# events. Open a cell of `events` in the grid to look inside.

# %%
networks <- quakes[, .(n = .N, events = list(.SD)), by = net, .SDcols = c("place", "mag", "depth")]
networks[order(-n)]

# %% [markdown]
# `sapply()` computes on the nested tables, and `rbindlist()` stacks them again. The worldwide
# network, `us`, has the strongest event.

# %%
networks[, strongest := sapply(events, function(table) max(table$mag))]
networks[strongest > 4, rbindlist(events)[which.max(mag)], by = net]

# %% [markdown]
# ## And back to JSON
#
# List columns become arrays again.

# %%
toJSON(quakes[order(-mag)][1:2, .(place, mag, coordinates)], pretty = TRUE)

# %% [markdown]
# ## Exercises
#
# **1.** Take the depth out of `coordinates` with `sapply()`, and find the deepest event.
#
# ```r solution
# quakes[which.max(sapply(coordinates, function(point) point[3])), .(place, mag, coordinates)]
# ```
#
# **2.** For each `type` of event, collect the networks that reported it in a list column.
#
# ```r solution
# quakes[, .(n = .N, nets = list(unique(net))), by = type]
# ```
#
# **3.** What share of events has a `dyfi` report, for each whole magnitude?
#
# ```r solution
# quakes[, .(share = mean(id %in% long[report == "dyfi", id])), keyby = .(mag = floor(mag))]
# ```

# %%
# Try your answers here.

# %% [markdown]
# Next: [Programming with names](#demo=programming)
#
# _Earthquakes from the U.S. Geological Survey, by way of vega-datasets (government works)._
