# Bracket notebook, format 1
# Title: Long and wide
library(data.table)

# %% [markdown]
# # Long and wide
#
# A **long** table has one measurement in each row, which suits computing. A **wide** one spreads
# them over columns, which suits reading. `dcast()` goes from long to wide, and `melt()` goes back.
# We will use them on four years of daily weather, in millimetres and degrees Celsius, to ask
# whether Seattle deserves its name for rain.
#
# **Contents:** [Long to wide with `dcast()`](#long-to-wide-with-dcast) ·
# [Wide to long with `melt()`](#wide-to-long-with-melt) ·
# [Several values at once](#several-values-at-once) · [Subtotals](#subtotals) ·
# [Exercises](#exercises)

# %%
weather <- fread("weather.csv", drop = c("wind", "weather"))
setnames(weather, c("location", "precipitation"), c("city", "rain"))
weather[, `:=`(year = year(date), month = month(date))]

# %% [markdown]
# ## Long to wide with `dcast()`
#
# The formula reads `rows ~ columns`. Many days fall into each cell, so `fun.aggregate` says how to
# combine them. The yearly totals are close: each city wins two of the four years.

# %%
yearly <- dcast(weather, city ~ year, value.var = "rain", fun.aggregate = sum)
yearly

# %% [markdown]
# The difference is in when it falls. Seattle has wet winters and dry summers, while New York's rain
# is spread over the year.

# %%
monthly <- dcast(weather, month ~ city, value.var = "rain", fun.aggregate = function(mm) sum(mm) / 4)
plot(monthly$month, monthly$Seattle, type = "b", col = "steelblue", ylim = c(0, 200),
  xlab = "Month", ylab = "Mean precipitation (mm)")
lines(monthly$month, monthly$`New York`, type = "b", col = "darkorange")
legend("top", legend = c("Seattle", "New York"), col = c("steelblue", "darkorange"), lty = 1)

# %% [markdown]
# With one row for each cell there is nothing to aggregate. A wide table puts values side by side,
# which makes them easy to compare: Seattle was the warmer city on about four days in ten.

# %%
highs <- dcast(weather, date ~ city, value.var = "temp_max")
highs[, mean(Seattle > `New York`)]

# %% [markdown]
# ## Wide to long with `melt()`
#
# Tables made for people often hide a variable in their column names, as `yearly` hides the year.
# `id.vars` are the columns to keep; the others are stacked.

# %%
melt(yearly, id.vars = "city", variable.name = "year", value.name = "rain")

# %% [markdown]
# Once several measurements share a column, one query covers them all.

# %%
long <- melt(weather, id.vars = c("city", "date"), measure.vars = c("rain", "temp_max", "temp_min"))
long[, .(lowest = min(value), mean = round(mean(value), 1), highest = max(value)), keyby = .(variable, city)]

# %% [markdown]
# ## Several values at once
#
# Give `dcast()` several value columns, and it joins their names to those from the formula.

# %%
extremes <- weather[, .(high = max(temp_max), low = min(temp_min)), by = .(city, year)]
wide <- dcast(extremes, city ~ year, value.var = c("high", "low"))
wide

# %% [markdown]
# `measure()` undoes that. It splits each name at `sep`: the part called `value.name` stays a column
# name, and the other part becomes a variable.

# %%
melt(wide, measure.vars = measure(value.name, year = as.integer, sep = "_"))

# %% [markdown]
# ## Subtotals
#
# `rollup()` adds a total for each level of the groups, marked by `NA`. Here is where the reputation
# comes from: Seattle has many more wet days, with less rain on each.

# %%
rollup(weather[rain > 0], .(wet_days = .N, mm_per_day = round(mean(rain), 1)), by = c("city", "year"))

# %% [markdown]
# ## Exercises
#
# **1.** Make a table with a row for each year, a column for each city, and the highest temperature
# in the cells.
#
# ```r solution
# dcast(weather, year ~ city, value.var = "temp_max", fun.aggregate = max)
# ```
#
# **2.** Count the days of frost (`temp_min < 0`), with cities as rows and months as columns.
#
# ```r solution
# dcast(weather[temp_min < 0], city ~ month, value.var = "temp_min", fun.aggregate = length)
# ```
#
# **3.** Turn `highs` back into a long table with the columns `date`, `city` and `high`.
#
# ```r solution
# melt(highs, id.vars = "date", variable.name = "city", value.name = "high")
# ```

# %%
# Try your answers here.

# %% [markdown]
# Next: [Many columns with `.SD`](#demo=sd)
#
# _Weather from NOAA, by way of vega-datasets (government works)._
