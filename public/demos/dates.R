# Bracket notebook, format 1
# Title: Dates and intervals
library(data.table)

# %% [markdown]
# # Dates and intervals
#
# `fread()` reads a date such as `2012-01-31` as an `IDate`: a count of days, which sorts, subtracts
# and groups like any number. Here are four years of daily weather in Seattle and New York, in
# millimetres and degrees Celsius.
#
# **Contents:** [Parts of a date](#parts-of-a-date) ·
# [Yesterday and tomorrow](#yesterday-and-tomorrow) · [Moving windows](#moving-windows) ·
# [Runs become intervals](#runs-become-intervals) ·
# [Dates within intervals](#dates-within-intervals) ·
# [Intervals that overlap](#intervals-that-overlap) · [Filling gaps](#filling-gaps) ·
# [Times and zones](#times-and-zones) · [Exercises](#exercises)

# %%
weather <- fread("weather.csv", drop = c("wind", "weather"))
setnames(weather, c("location", "precipitation"), c("city", "rain"))
setkey(weather, city, date)
head(weather, 3)

# %% [markdown]
# ## Parts of a date
#
# `year()`, `quarter()`, `month()`, `wday()` and their kin take a date apart. Use them in `i` or
# `by`. New York's summers are hotter than Seattle's, and its winters colder.

# %%
weather[, .(high = round(mean(temp_max), 1)), keyby = .(quarter = quarter(date), city)]

# %% [markdown]
# `round()` takes a date back to the start of its month, quarter or year, so that the groups are
# still dates. These were the wettest months.

# %%
weather[, .(rain = sum(rain)), by = .(city, month = round(date, "months"))][order(-rain)][1:3]

# %% [markdown]
# ## Yesterday and tomorrow
#
# `shift()` gives each row the value of the row before. Use `by`, so that one city's last day does
# not become the next one's yesterday. The sharpest falls in temperature are all New York's.

# %%
weather[, change := temp_max - shift(temp_max), by = city]
weather[order(change)][1:3]

# %% [markdown]
# ## Moving windows
#
# `frollmean()` averages each day with its neighbours, and the seasons come out of the noise.

# %%
weather[, smooth := frollmean(temp_max, 31, align = "center"), by = city]
seattle <- weather["Seattle"]
plot(seattle$date, seattle$temp_max, type = "l", col = "grey70", xlab = "Seattle", ylab = "Daily high (°C)")
lines(seattle$date, seattle$smooth, col = "firebrick", lwd = 2)

# %% [markdown]
# ## Runs become intervals
#
# `rleid()` gives a new number each time that a value changes, so every unbroken spell is a group.
# Rainy Seattle once went 48 days without a drop.

# %%
weather[, spell := rleid(rain == 0), by = city]
dry <- weather[rain == 0, .(start = min(date), end = max(date), days = .N), by = .(city, spell)]
dry[, spell := NULL]
dry[order(-days)][1:5]

# %% [markdown]
# ## Dates within intervals
#
# A join with inequalities finds the days that fall in each period. Suppose that you had made these
# three trips:

# %%
trips <- data.table(
  city = c("New York", "Seattle", "Seattle"),
  start = as.IDate(c("2012-10-26", "2013-07-04", "2015-12-05")),
  end = as.IDate(c("2012-11-01", "2013-07-14", "2015-12-12"))
)
weather[trips, on = .(city, date >= start, date <= end),
  .(start, days = .N, rain = sum(rain)), by = .EACHI][, !"date"]

# %% [markdown]
# ## Intervals that overlap
#
# `foverlaps()` pairs the intervals of two tables. The second needs a key that ends with its start
# and end. When were both cities dry at once for longest?

# %%
east <- dry[city == "New York", .(start, end)]
west <- dry[city == "Seattle", .(start, end)]
setkey(west, start, end)
both <- foverlaps(east, west, nomatch = NULL)[, .(from = pmax(start, i.start), to = pmin(end, i.end))]
both[, days := as.integer(to - from) + 1L][order(-days)][1:3]

# %% [markdown]
# ## Filling gaps
#
# Real logs skip days. Join to a full calendar, and `roll = TRUE` carries the last reading forward.

# %%
readings <- seattle[c(1, 2, 5), .(date, temp_max)]
calendar <- data.table(date = as.IDate("2012-01-01") + 0:5)
readings[calendar, on = "date", roll = TRUE]

# %% [markdown]
# ## Times and zones
#
# A `POSIXct` is an instant, and its zone only decides how it is shown. `ITime` is a time of day
# without a date. The lubridate package is here too, after `library(lubridate)`.

# %%
takeoff <- as.POSIXct("2015-06-01 22:30", tz = "America/Los_Angeles")
landing <- takeoff + 5.5 * 3600
format(landing, "%d %B, %H:%M %Z", tz = "America/New_York")

# %% [markdown]
# ## Exercises
#
# **1.** Does it rain more often at weekends? `wday()` is 1 on Sundays and 7 on Saturdays.
#
# ```r solution
# weather[, .(wet = mean(rain > 0)), keyby = .(city, weekend = wday(date) %in% c(1, 7))]
# ```
#
# **2.** Find the last day of each city's wettest seven days in a row.
#
# ```r solution
# weather[, week_rain := frollsum(rain, 7), by = city]
# weather[, .SD[which.max(week_rain), .(date, week_rain)], by = city]
# ```
#
# **3.** How long was each city's longest run of days with frost (`temp_min < 0`)?
#
# ```r solution
# weather[, .N, by = .(city, frost = temp_min < 0, run = rleid(city, temp_min < 0))][
#   frost == TRUE, .(days = max(N)), by = city]
# ```

# %%
# Try your answers here.

# %% [markdown]
# Next: [Reading messy files](#demo=files)
#
# _Weather from NOAA, by way of vega-datasets (government works)._
