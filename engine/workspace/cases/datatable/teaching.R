# What Bracket says where data.table says nothing or something else. The expected lines are written, not recorded.

#### explain shows how rows are found
DT <- data.table(k = c("a", "b"), g = 1:2, v = c(5, 70), key = "k")
explain(DT[k == "a", .(.N, late = mean(v > 60)), by = g])
explain(DT[g == 1L, v := 0])
indices(DT)
invisible(DT[g == 1L])
explain(DT[g == 1L])
explain(DT[data.table(v = 6), on = "v", roll = TRUE, toString(k), by = .EACHI][1])
#> table:   2 rows, 3 columns, key k
#> rows:    binary search in the key k, for 1 value
#> groups:  by g, in order of first appearance
#> output:  N = .N: vectorised
#>          late = mean(v > 60): vectorised
#> table:   2 rows, 3 columns, key k
#> rows:    scan with g == 1L, starting an index on g
#> groups:  none
#> update:  v = 0: evaluated once, on whole columns
#> NULL
#> table:   2 rows, 3 columns, key k
#> rows:    binary search in the index g, for 1 value
#> groups:  none
#> output:  columns k, g, v
#> table:   2 rows, 3 columns, key k
#> rows:    join to 1 row on v == i.v, by sorting and rolling the last column; unmatched rows give NA
#> groups:  one for each row of i
#> output:  toString(k): interpreted, once for each group
#> then:    [1], planned on that result

#### explain runs nothing
DT <- data.table(v = 1:2)
invisible(capture.output(explain(DT[stop(v), w := stop("no")])))
names(DT)
#> [1] "v"

#### errors name the nearest column
DT <- data.table(delay = 1:2, origin = c("a", "b"), late = TRUE)
cols <- "delay"
say <- function(query) cat(tryCatch(query, error = conditionMessage), "\n")
say(DT[dealy > 1])
say(DT[, sum(delay), by = Origin])
say(DT[, cols])
say(DT[late])
say(DT[, if (origin == "a") 1L else 2.5, by = origin])
#> `dealy` is neither a column nor a variable. Did you mean `delay`?
#> `by` names `Origin`, but there is no such column. Did you mean `origin`?
#> there is no column `cols`. To select the columns that the variable names, write ..cols
#> a lone name in `i` is a variable, not a column. To filter by `late`, write [(late)]
#> `V1` is integer for one group and double for another. Give every group the same type, as with NA_real_ for NA or as.numeric()

#### a user's function is never taken for the built-in
DT <- data.table(g = c(1, 1, 2), v = c(1, 2, 4))
median <- function(x) 99
DT[, median(v), by = g]$V1
#> [1] 99 99

#### a key does not outlive the rounding that it was sorted under
setNumericRounding(2L)
DT <- data.table(v = c(0.1 + 0.2, 0.3), n = 1:2, key = "v")
setNumericRounding(0L)
key(DT)
DT[.(0.3), n, on = "v"]
#> NULL
#> [1] 2

#### differences of times from several groups share a unit
DT <- data.table(g = c(1, 1, 2, 2), t = as.POSIXct("2024-01-01", tz = "UTC") + c(0, 30, 0, 7200))
as.numeric(DT[, max(t) - min(t), by = g]$V1, units = "secs")
#> [1]   30 7200

#### a malformed table is refused
bad <- structure(list(a = 1:2, b = NULL), class = c("data.table", "data.frame"))
bad[1]
#! error

#### text that is empty or all NA leaves bound dates as they are
dates <- data.table(d = as.Date("2020-01-01"))
rbind(data.table(d = character()), dates)$d
rbind(dates, data.table(d = NA_character_))$d
#> [1] "2020-01-01"
#> [1] "2020-01-01" NA

#### the byte order mark of GB18030 names the encoding
writeBin(as.raw(c(0x84, 0x31, 0x95, 0x33, 0x78, 0x0a, 0xd6, 0xd0, 0x0a)), "chinese.csv")
fread("chinese.csv")$x
#> [1] "中"
