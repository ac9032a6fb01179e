# Bracket notebook, format 1
# Title: Rows, columns and groups
library(data.table)

# %% [markdown]
# # Rows, columns and groups
#
# Nearly everything in data.table is one sentence: `DT[i, j, by]`. Take the rows `i`, compute `j`,
# and do it for each group of `by`. If you know SQL, you know the parts already:
#
# | In the brackets | Answers | In SQL |
# | --- | --- | --- |
# | `i` | Which rows, in what order? | `WHERE`, `ORDER BY` |
# | `j` | What to compute? | `SELECT` |
# | `by` | For each what? | `GROUP BY` |
#
# Every cell here is live: change it and press Shift+Enter. The data are 73,010 flights out of New
# York's three airports in the first quarter of 2001. `date`, `hour` and `minute` say when a flight
# really left, `distance` is in miles, and `delay` is how many minutes late it arrived. Cancelled
# flights are not in the file.
#
# **Contents:** [`i` picks rows](#i-picks-rows) · [`j` computes](#j-computes) ·
# [`by` repeats it for each group](#by-repeats-it-for-each-group) ·
# [All three together](#all-three-together) · [Chains replace `HAVING`](#chains-replace-having) ·
# [Exercises](#exercises)

# %%
flights <- fread("flights.csv")

# %% [markdown]
# ## `i` picks rows
#
# Inside the brackets, columns are variables: no quotes, and no `flights$`. Combine conditions with
# `&` and `|`.

# %%
# SELECT * FROM flights WHERE origin = 'JFK' AND delay > 300
flights[origin == "JFK" & delay > 300]

# %% [markdown]
# `i` also sorts, and a minus sign means descending. A result is a table, so another pair of
# brackets can follow it. The worst flight of the winter arrived almost a whole day late.

# %%
# SELECT * FROM flights ORDER BY delay DESC LIMIT 3
flights[order(-delay)][1:3]

# %% [markdown]
# ## `j` computes
#
# Wrap `j` in `.()` to get a table, with a column for each item. Leave `i` empty to use every row.

# %%
# SELECT origin, dest, distance * 1.609 AS km FROM flights
flights[, .(origin, dest, km = distance * 1.609)]

# %% [markdown]
# `j` can just as well sum up. `.N` is the number of rows, and the mean of a condition is the share
# of rows where it holds. The typical flight was on time; the mean is higher because a flight can be
# many hours late, and only so early. (One is recorded as 953 minutes early. Real data have slips.)

# %%
# SELECT COUNT(*), AVG(delay), MEDIAN(delay), AVG(delay > 15) FROM flights
flights[, .(.N, mean = mean(delay), median = median(delay), late = mean(delay > 15))]

# %% [markdown]
# ## `by` repeats it for each group
#
# Add `by`, and the same `j` runs once for each airport. JFK's mean delay is twice that of the other
# two.

# %%
# SELECT origin, COUNT(*), AVG(delay) FROM flights GROUP BY origin
flights[, .(flights = .N, delay = round(mean(delay), 1)), by = origin]

# %% [markdown]
# Groups come in order of first appearance; `keyby` sorts them. You can group by any expression, and
# by several at once.

# %%
# SELECT origin, MONTH(date) AS month, AVG(delay) FROM flights GROUP BY 1, 2 ORDER BY 1, 2
flights[, .(delay = round(mean(delay), 1)), keyby = .(origin, month = month(date))]

# %% [markdown]
# ## All three together
#
# When should you fly? Flights that leave between 5 and 7 in the morning arrive early on average,
# and the evening is by far the worst. Part of that is circular: a delayed flight leaves later, and
# so is counted in a later hour.

# %%
hourly <- flights[hour >= 5, .(delay = mean(delay)), keyby = hour]
barplot(hourly$delay, names.arg = hourly$hour,
  xlab = "Hour of departure", ylab = "Mean delay (minutes)")

# %% [markdown]
# ## Chains replace `HAVING`
#
# To filter groups, filter the result. Of the routes with at least 300 flights, these were late most
# often.

# %%
# SELECT origin, dest, COUNT(*) AS n, AVG(delay > 15) AS late FROM flights
# GROUP BY origin, dest HAVING n >= 300 ORDER BY late DESC LIMIT 5
flights[, .(n = .N, late = round(mean(delay > 15), 2)), by = .(origin, dest)][
  n >= 300][order(-late)][1:5]

# %% [markdown]
# ## Exercises
#
# **1.** How many flights went from LaGuardia (`LGA`) to Boston (`BOS`)?
#
# ```r solution
# flights[origin == "LGA" & dest == "BOS", .N]
# ```
#
# **2.** How many destinations does each airport serve? `uniqueN()` counts distinct values.
#
# ```r solution
# flights[, .(destinations = uniqueN(dest)), by = origin]
# ```
#
# **3.** A snowstorm leaves few rows in this file. Which three days had the fewest flights?
#
# ```r solution
# flights[, .N, by = date][order(N)][1:3]
# ```

# %%
# Try your answers here.

# %% [markdown]
# Next: [Updating by reference](#demo=updates)
#
# _Flights from the U.S. Bureau of Transportation Statistics, by way of vega-datasets (government
# works)._
