# Window operations: shift, rolling functions, nafill, cumulative functions, differences, ranks and runs.
# Model-written cases; output recorded from R 4.2.2 with data.table 1.18.4.

#### lag and lead of a column
DT <- data.table(day = 1:5, temp = c(11.5, 13, NA, 9.25, 10))
DT[, before := shift(temp)]
DT[, after := shift(temp, type = "lead")]
DT[, two_back := shift(temp, 2, fill = 0)]
DT
#>      day  temp before after two_back
#>    <int> <num>  <num> <num>    <num>
#> 1:     1 11.50     NA 13.00      0.0
#> 2:     2 13.00  11.50    NA      0.0
#> 3:     3    NA  13.00  9.25     11.5
#> 4:     4  9.25     NA 10.00     13.0
#> 5:     5 10.00   9.25    NA       NA

#### cyclic shift wraps around
DT <- data.table(g = c("a", "a", "a", "b", "b", "c"), stop = c("p", "q", "r", "x", "y", "z"))
DT[, nxt := shift(stop, -1, type = "cyclic"), by = g]
DT[, back2 := shift(stop, 2, type = "cyclic")]
DT
shift(1:4, 5, type = "cyclic")
#>         g   stop    nxt  back2
#>    <char> <char> <char> <char>
#> 1:      a      p      q      y
#> 2:      a      q      r      z
#> 3:      a      r      p      p
#> 4:      b      x      y      q
#> 5:      b      y      x      r
#> 6:      c      z      z      x
#> [1] 4 1 2 3

#### several lags assigned at once
DT <- data.table(v = c(2, 4, 8, 16))
DT[, paste0("lag", 1:3) := shift(v, 1:3)]
DT
DT[, shift(v, c(-1, 1), fill = -1)]
shift(1:3, 1:2)
#>        v  lag1  lag2  lag3
#>    <num> <num> <num> <num>
#> 1:     2    NA    NA    NA
#> 2:     4     2    NA    NA
#> 3:     8     4     2    NA
#> 4:    16     8     4     2
#>       V1    V2
#>    <num> <num>
#> 1:     4    -1
#> 2:     8     2
#> 3:    16     4
#> 4:    -1     8
#> [[1]]
#> [1] NA  1  2
#>
#> [[2]]
#> [1] NA NA  1

#### shift by group with interleaved rows
DT <- data.table(id = c("b", "a", "b", "c", "a", "b"), v = c(10L, 1L, 20L, 100L, 2L, 30L))
DT[, .(v, prev = shift(v)), by = id]
DT[, shift(v, type = "lead"), keyby = id]
DT[, prev := shift(v, fill = first(v)), by = id][]
#>        id     v  prev
#>    <char> <int> <int>
#> 1:      b    10    NA
#> 2:      b    20    10
#> 3:      b    30    20
#> 4:      a     1    NA
#> 5:      a     2     1
#> 6:      c   100    NA
#> Key: <id>
#>        id    V1
#>    <char> <int>
#> 1:      a     2
#> 2:      a    NA
#> 3:      b    20
#> 4:      b    30
#> 5:      b    NA
#> 6:      c    NA
#>        id     v  prev
#>    <char> <int> <int>
#> 1:      b    10    10
#> 2:      a     1     1
#> 3:      b    20    10
#> 4:      c   100   100
#> 5:      a     2     1
#> 6:      b    30    20

#### lag in time order without sorting the table
DT <- data.table(firm = c("x", "y", "x", "y", "x"), yr = c(2022L, 2021L, 2020L, 2020L, 2021L), rev = c(150, 44, 100, 40, 120))
DT[order(yr), last_rev := shift(rev), by = firm]
DT[, growth := round(rev / last_rev - 1, 3)]
DT
#>      firm    yr   rev last_rev growth
#>    <char> <int> <num>    <num>  <num>
#> 1:      x  2022   150      120   0.25
#> 2:      y  2021    44       40   0.10
#> 3:      x  2020   100       NA     NA
#> 4:      y  2020    40       NA     NA
#> 5:      x  2021   120      100   0.20

#### shift many columns by group
DT <- data.table(g = c(1L, 1L, 2L, 2L, 2L), p = c(1.5, 2.5, 3.5, 4.5, 5.5), q = letters[1:5])
cols <- c("p", "q")
DT[, paste0(cols, "_lag") := shift(.SD), by = g, .SDcols = cols]
DT[, paste0(cols, "_lead") := lapply(.SD, shift, n = 1L, type = "lead"), by = g, .SDcols = cols]
DT
#>        g     p      q p_lag  q_lag p_lead q_lead
#>    <int> <num> <char> <num> <char>  <num> <char>
#> 1:     1   1.5      a    NA   <NA>    2.5      b
#> 2:     1   2.5      b   1.5      a     NA   <NA>
#> 3:     2   3.5      c    NA   <NA>    4.5      d
#> 4:     2   4.5      d   3.5      c    5.5      e
#> 5:     2   5.5      e   4.5      d     NA   <NA>

#### shift with an unknown type fails
DT <- data.table(v = 1:3)
DT[, shift(v, type = "shift")]
DT[, w := shift(v, type = "backward")]
#> [1] NA  1  2
#! error

#### window functions on an empty table
DT <- data.table(g = character(), v = numeric())
DT[, `:=`(lag = shift(v), run = cumsum(v), avg = frollmean(v, 2), id = rleid(v), filled = nafill(v, "locf"))]
DT
sapply(DT, class)
DT[, .(r = frank(v)), by = g]
#> Empty data.table (0 rows and 7 cols): g,v,lag,run,avg,id...
#>           g           v         lag         run         avg          id
#> "character"   "numeric"   "numeric"   "numeric"   "numeric"   "integer"
#>      filled
#>   "numeric"
#> Empty data.table (0 rows and 2 cols): g,r

#### rolling mean with each alignment
DT <- data.table(v = c(2, 4, 9, 1, 5, 12))
DT[, `:=`(right = frollmean(v, 3), centre = frollmean(v, 3, align = "center"), left = frollmean(v, 3, align = "left"))]
DT
#>        v    right   centre     left
#>    <num>    <num>    <num>    <num>
#> 1:     2       NA       NA 5.000000
#> 2:     4       NA 5.000000 4.666667
#> 3:     9 5.000000 4.666667 5.000000
#> 4:     1 4.666667 5.000000 6.000000
#> 5:     5 5.000000 6.000000       NA
#> 6:    12 6.000000       NA       NA

#### centred windows of even width
x <- c(1L, 2L, 4L, 8L, 16L, 32L)
frollsum(x, 2, align = "center")
frollsum(x, 4, align = "center")
frollmax(x, 4, align = "center", fill = 0)
typeof(frollsum(x, 2))
#> [1]  3  6 12 24 48 NA
#> [1] NA 15 30 60 NA NA
#> [1]  0  8 16 32  0  0
#> [1] "double"

#### rolling mean by group with groups shorter than the window
DT <- data.table(shop = c("n", "s", "n", "n", "s", "n", "e"), sold = c(3L, 10L, 6L, 12L, 20L, 0L, 7L))
DT[, avg3 := frollmean(sold, 3), by = shop]
DT[, sum2 := frollsum(sold, n = 2, fill = 0), by = shop]
DT
#>      shop  sold  avg3  sum2
#>    <char> <int> <num> <num>
#> 1:      n     3    NA     0
#> 2:      s    10    NA     0
#> 3:      n     6    NA     9
#> 4:      n    12     7    18
#> 5:      s    20    NA    30
#> 6:      n     0     6    12
#> 7:      e     7    NA     0

#### several columns and several window widths
DT <- data.table(a = c(1, 3, 5, 7), b = c(10, 0, 20, 40))
DT[, c("a2", "a3", "b2", "b3") := frollmean(.SD, 2:3), .SDcols = c("a", "b")]
DT
DT[, frollsum(.SD, c(2, 4), give.names = TRUE), .SDcols = c("a", "b")]
frollsum(DT[, .(a)], 2)
#>        a     b    a2    a3    b2    b3
#>    <num> <num> <num> <num> <num> <num>
#> 1:     1    10    NA    NA    NA    NA
#> 2:     3     0     2    NA     5    NA
#> 3:     5    20     4     3    10    10
#> 4:     7    40     6     5    30    20
#>    a_rollsum2 a_rollsum4 b_rollsum2 b_rollsum4
#>         <num>      <num>      <num>      <num>
#> 1:         NA         NA         NA         NA
#> 2:          4         NA         10         NA
#> 3:          8         NA         20         NA
#> 4:         12         16         60         70
#> [[1]]
#> [1] NA  4  8 12

#### adaptive window widths from a column
DT <- data.table(v = c(1, 2, 3, 4, 5, 6), w = c(2L, 2L, 1L, 4L, 3L, 6L))
DT[, s := frollsum(v, w, adaptive = TRUE)]
DT[, m := frollmean(v, pmin(seq_len(.N), 3L), adaptive = TRUE)]
DT[, ahead := frollmax(v, w, adaptive = TRUE, align = "left")]
DT
#>        v     w     s     m ahead
#>    <num> <int> <num> <num> <num>
#> 1:     1     2    NA   1.0     2
#> 2:     2     2     3   1.5     3
#> 3:     3     1     3   2.0     3
#> 4:     4     4    10   3.0    NA
#> 5:     5     3    12   4.0    NA
#> 6:     6     6    21   5.0    NA

#### adaptive windows over irregular days
DT <- data.table(d = as.IDate("2024-03-01") + c(0L, 1L, 2L, 6L, 7L, 12L), amt = c(5, 10, 15, 20, 25, 30))
DT[, rows := seq_len(.N) - findInterval(d - 3L, d)]
DT[, last3 := frollsum(amt, rows, adaptive = TRUE)]
DT[, same := frollsum(amt, frolladapt(d, 3L, partial = TRUE), adaptive = TRUE)]
DT
#>             d   amt  rows last3  same
#>        <IDat> <num> <int> <num> <num>
#> 1: 2024-03-01     5     1     5     5
#> 2: 2024-03-02    10     2    15    15
#> 3: 2024-03-03    15     3    30    30
#> 4: 2024-03-07    20     1    20    20
#> 5: 2024-03-08    25     2    45    45
#> 6: 2024-03-13    30     1    30    30

#### rolling maximum and minimum
DT <- data.table(p = c(5, 3, 8, NA, 2, 2, 9))
DT[, `:=`(hi = frollmax(p, 3), lo = frollmin(p, 3))]
DT[, `:=`(hi_rm = frollmax(p, 3, na.rm = TRUE), lo_rm = frollmin(p, 3, na.rm = TRUE))]
DT
frollmax(c(NA, NA, 1), 2, na.rm = TRUE)
#>        p    hi    lo hi_rm lo_rm
#>    <num> <num> <num> <num> <num>
#> 1:     5    NA    NA    NA    NA
#> 2:     3    NA    NA    NA    NA
#> 3:     8     8     3     8     3
#> 4:    NA    NA    NA     8     3
#> 5:     2    NA    NA     8     2
#> 6:     2    NA    NA     2     2
#> 7:     9     9     2     9     2
#> [1]   NA -Inf    1

#### rolling standard deviation and variance
DT <- data.table(g = rep(c("a", "b"), c(5, 3)), v = c(2, 4, 4, 4, 9, 1, NA, 6))
DT[, sd3 := round(frollsd(v, 3), 4), by = g]
DT[, sd_rm := round(frollsd(v, 3, na.rm = TRUE, partial = TRUE), 4), by = g]
DT[, var2 := frollvar(v, 2), by = g]
DT
#>         g     v    sd3  sd_rm  var2
#>    <char> <num>  <num>  <num> <num>
#> 1:      a     2     NA     NA    NA
#> 2:      a     4     NA 1.4142   2.0
#> 3:      a     4 1.1547 1.1547   0.0
#> 4:      a     4 0.0000 0.0000   0.0
#> 5:      a     9 2.8868 2.8868  12.5
#> 6:      b     1     NA     NA    NA
#> 7:      b    NA     NA     NA    NA
#> 8:      b     6     NA 3.5355    NA

#### trailing window that leaves out the current row
DT <- data.table(team = rep(c("r", "b"), each = 4), won = c(TRUE, FALSE, TRUE, TRUE, FALSE, FALSE, TRUE, TRUE))
DT[, form := shift(frollmean(won, 2)), by = team]
DT[, wins := frollsum(shift(won, fill = FALSE), 3), by = team]
DT[, by_hand := Reduce(`+`, shift(won, 1:2, fill = FALSE)), by = team]
DT
#>      team    won  form  wins by_hand
#>    <char> <lgcl> <num> <num>   <int>
#> 1:      r   TRUE    NA    NA       0
#> 2:      r  FALSE    NA    NA       1
#> 3:      r   TRUE   0.5     1       1
#> 4:      r   TRUE   0.5     2       1
#> 5:      b  FALSE    NA    NA       0
#> 6:      b  FALSE    NA    NA       0
#> 7:      b   TRUE   0.0     0       0
#> 8:      b   TRUE   0.5     1       1

#### frollapply passes arguments and supports partial and adaptive
x <- c(2, NA, 6, 10, 4)
frollapply(x, 3, mean, na.rm = TRUE)
frollapply(x, N = 3, FUN = function(w) sum(!is.na(w)), partial = TRUE)
frollapply(x, c(1, 1, 3, 2, 3), max, adaptive = TRUE)
frollapply(x, 2, quantile, probs = 0.25, na.rm = TRUE, names = FALSE, align = "left")
#> [1]       NA       NA 4.000000 8.000000 6.666667
#> [1] 1 1 2 2 3
#> [1]  2 NA NA 10 10
#> [1] 2.0 6.0 7.0 5.5  NA

#### frollapply over several columns at once
DT <- data.table(price = c(10, 12, 11, 15, 14), qty = c(1, 3, 2, 2, 6))
DT[, vwap := frollapply(.SD, 2, function(w) sum(w$price * w$qty) / sum(w$qty), by.column = FALSE)]
DT[, c("p_rng", "q_rng") := frollapply(.SD, 3, function(w) diff(range(w))), .SDcols = c("price", "qty")]
DT
#>    price   qty  vwap p_rng q_rng
#>    <num> <num> <num> <num> <num>
#> 1:    10     1    NA    NA    NA
#> 2:    12     3 11.50    NA    NA
#> 3:    11     2 11.60     2     2
#> 4:    15     2 13.00     4     1
#> 5:    14     6 14.25     4     4

#### adaptive widths of the wrong length fail
DT <- data.table(v = c(1, 2, 3, 4))
DT[, frollsum(v, c(1, 2, 2, 2), adaptive = TRUE)]
DT[, s := frollsum(v, c(1, 2), adaptive = TRUE)]
#> [1] 1 3 5 7
#! error

#### nafill forward backward and constant
DT <- data.table(v = c(NA, 2L, NA, NA, 5L, NA))
DT[, `:=`(locf = nafill(v, "locf"), nocb = nafill(v, type = "nocb"), zero = nafill(v, fill = 0))]
DT[, both := nafill(nafill(v, "locf"), "nocb")]
DT[, edge := nafill(v, "locf", fill = -1L)]
DT
#>        v  locf  nocb  zero  both  edge
#>    <int> <int> <int> <int> <int> <int>
#> 1:    NA    NA     2     0     2    -1
#> 2:     2     2     2     2     2     2
#> 3:    NA     2     5     0     2     2
#> 4:    NA     2     5     0     2     2
#> 5:     5     5     5     5     5     5
#> 6:    NA     5    NA     0     5     5

#### nafill by group does not leak between groups
DT <- data.table(id = c("a", "b", "a", "b", "c", "a"), x = c(1.5, NA, NA, 7, NA, NA), d = as.Date("2024-01-01") + c(NA, 1, 2, NA, 4, NA))
DT[, c("x", "d") := lapply(.SD, nafill, type = "locf"), by = id, .SDcols = c("x", "d")]
DT
#>        id     x          d
#>    <char> <num>     <Date>
#> 1:      a   1.5       <NA>
#> 2:      b    NA 2024-01-02
#> 3:      a   1.5 2024-01-03
#> 4:      b   7.0 2024-01-02
#> 5:      c    NA 2024-01-05
#> 6:      a   1.5 2024-01-03

#### carry text forward with cumsum groups
DT <- data.table(section = c(NA, "fruit", NA, NA, "légumes", NA), n = 1:6)
DT[, filled := section[1], by = cumsum(!is.na(section))]
DT[, again := section[nafill(fifelse(is.na(section), NA_integer_, .I), "locf")]]
DT
#>    section     n  filled   again
#>     <char> <int>  <char>  <char>
#> 1:    <NA>     1    <NA>    <NA>
#> 2:   fruit     2   fruit   fruit
#> 3:    <NA>     3   fruit   fruit
#> 4:    <NA>     4   fruit   fruit
#> 5: légumes     5 légumes légumes
#> 6:    <NA>     6 légumes légumes

#### cumulative functions by group
DT <- data.table(g = c("b", "a", "b", "a", "b", "a"), v = c(3L, 5L, 1L, NA, 4L, 2L))
DT[, `:=`(s = cumsum(v), hi = cummax(v), lo = cummin(v), p = cumprod(v)), by = g]
DT[, s0 := cumsum(fcoalesce(v, 0L)), by = g]
DT
#>         g     v     s    hi    lo     p    s0
#>    <char> <int> <int> <int> <int> <num> <int>
#> 1:      b     3     3     3     3     3     3
#> 2:      a     5     5     5     5     5     5
#> 3:      b     1     4     3     1     3     4
#> 4:      a    NA    NA    NA    NA    NA     5
#> 5:      b     4     8     4     1    12     8
#> 6:      a     2    NA    NA    NA    NA     7

#### running mean share remainder and distinct count
DT <- data.table(g = c("x", "x", "x", "y", "y"), item = c("p", "q", "p", "p", "p"), v = c(10, 30, 60, 5, 15))
DT[, `:=`(avg = cumsum(v) / seq_len(.N), share = cumsum(v) / sum(v), left = rev(cumsum(rev(v)))), by = g]
DT[, kinds := cumsum(!duplicated(item)), by = g]
DT
DT[, .SD[seq_len(which(share >= 0.4)[1]), .(item, v)], by = g]
#>         g   item     v      avg share  left kinds
#>    <char> <char> <num>    <num> <num> <num> <int>
#> 1:      x      p    10 10.00000  0.10   100     1
#> 2:      x      q    30 20.00000  0.40    90     2
#> 3:      x      p    60 33.33333  1.00    60     2
#> 4:      y      p     5  5.00000  0.25    20     1
#> 5:      y      p    15 10.00000  1.00    15     1
#>         g   item     v
#>    <char> <char> <num>
#> 1:      x      p    10
#> 2:      x      q    30
#> 3:      y      p     5
#> 4:      y      p    15

#### running totals that reset
DT <- data.table(v = c(4, 3, 5, 1, 6, 2), restart = c(FALSE, FALSE, TRUE, FALSE, FALSE, TRUE))
DT[, since := cumsum(v), by = cumsum(restart)]
DT[, capped := Reduce(function(acc, x) if (acc + x > 8) x else acc + x, v, accumulate = TRUE)]
DT[v > 2, big_only := cumsum(v)]
DT
#>        v restart since capped big_only
#>    <num>  <lgcl> <num>  <num>    <num>
#> 1:     4   FALSE     4      4        4
#> 2:     3   FALSE     7      7        7
#> 3:     5    TRUE     5      5       12
#> 4:     1   FALSE     6      6       NA
#> 5:     6   FALSE    12      6       18
#> 6:     2    TRUE     2      8       NA

#### assigning a diff that is one short fails
DT <- data.table(g = c("a", "a", "a", "a"), v = c(1, 4, 9, 16))
DT[, diff(v)]
DT[, d := diff(v), by = g]
#> [1] 3 5 7
#! error

#### ranks by group with each way to break ties
DT <- data.table(g = c("a", "a", "a", "a", "b", "b"), pts = c(7, 9, 7, 3, 5, 5))
DT[, `:=`(avg = frank(-pts), min = frank(-pts, ties.method = "min"), max = frank(-pts, ties.method = "max"),
          dense = frank(-pts, ties.method = "dense"), first = frank(-pts, ties.method = "first")), by = g]
DT
DT[dense <= 1, .N, by = g]
#>         g   pts   avg   min   max dense first
#>    <char> <num> <num> <int> <int> <int> <int>
#> 1:      a     7   2.5     2     3     2     2
#> 2:      a     9   1.0     1     1     1     1
#> 3:      a     7   2.5     2     3     2     3
#> 4:      a     3   4.0     4     4     3     4
#> 5:      b     5   1.5     1     2     1     1
#> 6:      b     5   1.5     1     2     1     2
#>         g     N
#>    <char> <int>
#> 1:      a     1
#> 2:      b     2

#### run ids and positions inside a run
DT <- data.table(s = c("up", "up", "down", NA, NA, "up", "up", "up"), k = c(1, 1, 1, 1, 2, 2, 2, 3))
DT[, `:=`(run = rleid(s), run2 = rleid(s, k), pos = rowid(rleid(s)), seen = rowid(s))]
DT[, len := .N, by = run]
DT
rleidv(DT, "k", prefix = "r")
#>         s     k   run  run2   pos  seen   len
#>    <char> <num> <int> <int> <int> <int> <int>
#> 1:     up     1     1     1     1     1     2
#> 2:     up     1     1     1     2     2     2
#> 3:   down     1     2     2     1     1     1
#> 4:   <NA>     1     3     3     1     1     2
#> 5:   <NA>     2     3     4     2     2     2
#> 6:     up     2     4     5     1     3     3
#> 7:     up     2     4     5     2     4     3
#> 8:     up     3     4     6     3     5     3
#> [1] "r1" "r1" "r1" "r1" "r2" "r2" "r2" "r3"

#### longest streak per group
DT <- data.table(p = rep(c("a", "b"), c(6, 3)), hit = c(TRUE, TRUE, FALSE, TRUE, TRUE, TRUE, FALSE, FALSE, TRUE))
runs <- DT[, .(from = .I[1], len = .N), by = .(p, rleid(hit), hit)]
runs
runs[hit == TRUE, .(best = max(len)), by = p]
DT[, with(rle(hit), .(values, lengths)), by = p]
#>         p rleid    hit  from   len
#>    <char> <int> <lgcl> <int> <int>
#> 1:      a     1   TRUE     1     2
#> 2:      a     2  FALSE     3     1
#> 3:      a     3   TRUE     4     3
#> 4:      b     4  FALSE     7     2
#> 5:      b     5   TRUE     9     1
#>         p  best
#>    <char> <int>
#> 1:      a     3
#> 2:      b     1
#>         p     V1    V2
#>    <char> <lgcl> <int>
#> 1:      a   TRUE     2
#> 2:      a  FALSE     1
#> 3:      a   TRUE     3
#> 4:      b  FALSE     2
#> 5:      b   TRUE     1
