# Queries on data as it really comes, for Bracket and for R alike. `rows` and `attempts` are set before this runs.
library(data.table)
setDTthreads(0L)
options(datatable.auto.index = FALSE)
set.seed(1)

# One number that changes with any value, and with the order of the rows.
fingerprint <- function(answer) {
  places <- sqrt(seq_len(nrow(answer)))
  numbers <- function(column) if (is.character(column)) chmatch(column, column) else as.numeric(column)
  sum(vapply(answer, function(column) sum(numbers(column) * places, na.rm = TRUE), 0))
}

ask <- function(name, query) {
  code <- substitute(query)
  seconds <- numeric(attempts)
  for (k in seq_len(attempts)) seconds[k] <- system.time(answer <- eval(code, globalenv()))[["elapsed"]]
  cat(sprintf("%s\t%.3f\t%.15g\n", name, min(seconds), fingerprint(answer)))
}

skewed <- function(count) as.integer(ceiling(count * runif(rows)^4))
with_gaps <- function(values) replace(values, runif(rows) < 0.05, NA)

x <- data.table(
  user = skewed(rows / 10) * 1009L,
  city = with_gaps(paste("city", 1:5000)[skewed(5000)]),
  date = as.Date("2015-01-01") + sample(3000L, rows, TRUE),
  at = as.POSIXct("2020-01-01", tz = "UTC") + floor(runif(rows) * 1e8),
  price = with_gaps(floor(rexp(rows) * 1e4) / 100),
  units = with_gaps(sample(50L, rows, TRUE)),
  account = floor(runif(rows) * rows / 5) * 1234567 + 0.5
)

ask("sum by a skewed, sparse key", x[, .(sum(price, na.rm = TRUE), .N), by = user])
ask("mean by text with NA", x[, mean(units, na.rm = TRUE), by = city])
ask("sorted sums by date", x[, sum(units, na.rm = TRUE), keyby = date])
ask("count by year and month", x[, .N, by = .(year(date), month(date))])
ask("count by hour", x[, .N, by = hour(at)])
ask("maximum by a double", x[, max(units), by = account])
ask("last row of each group", x[, .SD[.N], by = city])
ask("row with the greatest value", x[x[, .I[which.max(price)], by = user]$V1])
ask("distinct count by group", x[, uniqueN(user), by = city])
ask("median with NA", x[, median(price, na.rm = TRUE), by = user])
ask("quantile by group", x[, quantile(price, 0.9, na.rm = TRUE), by = city])
ask("conditional sum", x[, sum(price[units > 10], na.rm = TRUE), by = user])
ask("first and last time", x[, .(min(date), max(at)), by = user])
ask("large groups only", x[, if (.N > 20) sum(units, na.rm = TRUE), by = user])
ask("gaps between times", x[, as.numeric(at - shift(at), units = "secs"), by = city])
ask("rank by group", x[, frank(price), by = city])
ask("rolling mean", x[, .(frollmean(price, 20, na.rm = TRUE))])
ask("last value carried on", x[, .(nafill(price, "locf"))])
ask("fcase", x[, .(fcase(price > 100, 1, units > 20, 2, default = 0))])
ask("filter by dates", x[date >= as.Date("2018-01-01") & date < as.Date("2018-03-01")])
ask("filter by a range", x[price %between% c(10, 12)])
ask("filter by NA", x[is.na(price) & !is.na(units)])
ask("complete rows", na.omit(x))
ask("sort with NA", x[order(city, -price)])
ask("distinct rows", unique(x))
ask("melt", melt(x, id.vars = "user", measure.vars = c("price", "account")))
users <- x[, .N, by = user]
ask("update join", x[users, on = "user", visits := i.N][, .(visits)])
ask("sum for each row of i", x[users, on = "user", sum(price, na.rm = TRUE), by = .EACHI])
accounts <- x[, .N, by = account]
ask("join on a double", accounts[x, on = "account", .(N, price)])

# Text that is nearly unique comes last, as it slows every later collection of R's garbage.
words <- c("alpha", "bravo", "Charlie", "delta", "echo", "foxtrot", "golf", "hotel", "error", "timeout")
x <- x[, .(price, at, note = paste(sample(words, rows, TRUE), sample(words, rows, TRUE), sample(rows, rows, TRUE)))]

ask("count by unique text", x[, .N, by = note])
ask("sort by unique text", x[order(note), .(price)])
ask("search for a word", x[note %like% "error"])
ask("search for a pattern", x[grepl("^(echo|golf) .*77$", note)])
ask("count by a part of a text", x[, .N, by = substr(note, 1, 9)])
ask("upper case", x[, .(toupper(note))])
file <- tempfile(fileext = ".csv")
ask("write a CSV", {
  fwrite(x, file)
  data.table(file.size(file))
})
ask("read a CSV", fread(file, showProgress = FALSE))
unlink(file)
