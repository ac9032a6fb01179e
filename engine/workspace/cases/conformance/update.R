# Updating by reference: := and let, coercion, set* functions, copies against aliases, and base assignment forms.
# Model-written cases; output recorded from R 4.2.2 with data.table 1.18.4.

#### assignment is silent until empty brackets follow
DT <- data.table(a = 1:2)
DT[, b := a * 2L]
cat("nothing so far\n")
DT[, c := b + 0.5][]
print(DT[, a := NULL])
#> nothing so far
#>        a     b     c
#>    <int> <int> <num>
#> 1:     1     2   2.5
#> 2:     2     4   4.5
#>        b     c
#>    <int> <num>
#> 1:     2   2.5
#> 2:     4   4.5

#### several columns from a list
DT <- data.table(x = c(7L, 12L, 20L))
DT[, c("div", "mod") := .(x %/% 5L, x %% 5L)]
DT[, c("p", "q") := 0]
DT[, c("x", "flag") := list(-x, NA)]
DT
#>        x   div   mod     p     q   flag
#>    <int> <int> <int> <num> <num> <lgcl>
#> 1:    -7     1     2     0     0     NA
#> 2:   -12     2     2     0     0     NA
#> 3:   -20     4     0     0     0     NA

#### functional form sees the old values
DT <- data.table(a = c(1, 2), b = c(10, 20))
DT[, `:=`(a = b, b = a, total = a + b)]
DT
DT[a > 10, ':='(total = 0, note = "reset")]
DT
#>        a     b total
#>    <num> <num> <num>
#> 1:    10     1    11
#> 2:    20     2    22
#>        a     b total   note
#>    <num> <num> <num> <char>
#> 1:    10     1    11   <NA>
#> 2:    20     2     0  reset

#### let adds updates and deletes
DT <- data.table(g = c("a", "b", "a"), v = c(2, 5, 6), junk = 0L)
DT[, let(sq = v^2, junk = NULL)]
DT[, let(n = .N, top = max(v)), by = g]
DT[v < 3, let(v = NA, g = "z")]
DT
#>         g     v    sq     n   top
#>    <char> <num> <num> <int> <num>
#> 1:      z    NA     4     2     6
#> 2:      b     5    25     1     5
#> 3:      a     6    36     2     6

#### column name held in a variable
DT <- data.table(v = c(1, 4, 9))
col <- "root"
DT[, (col) := sqrt(v)]
DT[, paste0(col, "_x2") := get(col) * 2]
DT[, col := "literal"]
DT
#>        v  root root_x2     col
#>    <num> <num>   <num>  <char>
#> 1:     1     1       2 literal
#> 2:     4     2       4 literal
#> 3:     9     3       6 literal

#### transform chosen columns through SDcols
DT <- data.table(id = 1:2, a = c(1.234, 5.678), b = c(10.55, 0.049))
cols <- c("a", "b")
DT[, paste0(cols, "_pct") := lapply(.SD, function(x) 100 * x / sum(x)), .SDcols = cols]
DT[, (cols) := lapply(.SD, round, 1), .SDcols = cols]
DT
#>       id     a     b    a_pct      b_pct
#>    <int> <num> <num>    <num>      <num>
#> 1:     1   1.2  10.6 17.85301 99.5376922
#> 2:     2   5.7   0.0 82.14699  0.4623078

#### new columns in a loop
DT <- data.table(v = c(2, 3, 5, 8))
for (k in 1:2) DT[, sprintf("lag%d", k) := shift(v, k)]
for (nm in c("lag1", "lag2")) DT[is.na(get(nm)), (nm) := 0]
print(DT)
#>        v  lag1  lag2
#>    <num> <num> <num>
#> 1:     2     0     0
#> 2:     3     2     0
#> 3:     5     3     2
#> 4:     8     5     3

#### update rows chosen by a condition
DT <- data.table(id = 1:5, temp = c(21, -999, NA, 35, 18))
DT[temp < -100, temp := NA]
DT[temp > 20, label := "warm"]
DT[is.na(temp), `:=`(temp = 0, label = "gap")]
DT
#>       id  temp  label
#>    <int> <num> <char>
#> 1:     1    21   warm
#> 2:     2     0    gap
#> 3:     3     0    gap
#> 4:     4    35   warm
#> 5:     5    18   <NA>

#### update rows chosen by number
DT <- data.table(v = c(10L, 20L, 30L, 40L))
DT[c(3, 1), v := c(-3L, -1L)]
DT[.N, last := TRUE]
DT[-1, rest := seq_len(.N)]
DT[c(2, 2), v := c(7L, 8L)]
DT
#>        v   last  rest
#>    <int> <lgcl> <int>
#> 1:    -1     NA    NA
#> 2:     8     NA     1
#> 3:    -3     NA     2
#> 4:    40   TRUE     3

#### update in sorted order without moving rows
DT <- data.table(g = c("a", "b", "a", "b", "a"), t = c(3, 2, 1, 1, 2), v = c(10, 20, 30, 40, 50))
DT[order(-v), rank := seq_len(.N)]
DT[order(t), `:=`(run = cumsum(v), prev = shift(v)), by = g]
DT
#>         g     t     v  rank   run  prev
#>    <char> <num> <num> <int> <num> <num>
#> 1:      a     3    10     5    90    50
#> 2:      b     2    20     4    60    40
#> 3:      a     1    30     3    30    NA
#> 4:      b     1    40     2    40    NA
#> 5:      a     2    50     1    80    30

#### update through a key lookup
DT <- data.table(k = c("b", "a", "c", "a"), v = 1:4, key = "k")
DT["a", v := 0L]
DT[c("c", "zz"), hit := TRUE]
DT[!"a", v := v * 10L]
DT
#> Key: <k>
#>         k     v    hit
#>    <char> <int> <lgcl>
#> 1:      a     0     NA
#> 2:      a     0     NA
#> 3:      b    10     NA
#> 4:      c    30   TRUE

#### group summaries spread to every row
DT <- data.table(g = c("x", "y", "x", NA, "y"), v = c(1L, 2L, 3L, 4L, 8L))
DT[, total := sum(v), by = g]
DT[, share := v / total]
DT[, c("n", "grp", "pos") := .(.N, .GRP, seq_len(.N)), by = g]
DT
#>         g     v total share     n   grp   pos
#>    <char> <int> <int> <num> <int> <int> <int>
#> 1:      x     1     4  0.25     2     1     1
#> 2:      y     2    10  0.20     2     2     1
#> 3:      x     3     4  0.75     2     1     2
#> 4:   <NA>     4     4  1.00     1     3     1
#> 5:      y     8    10  0.80     2     2     2

#### fill missing values with the group mean
DT <- data.table(g = c("a", "a", "a", "b", "b", "c"), v = c(1, NA, 4, NA, 10, NA))
DT[, filled := fifelse(is.na(v), mean(v, na.rm = TRUE), v), by = g]
DT[, v := replace(v, is.na(v), median(v, na.rm = TRUE)), by = "g"]
DT
#>         g     v filled
#>    <char> <num>  <num>
#> 1:      a   1.0    1.0
#> 2:      a   2.5    2.5
#> 3:      a   4.0    4.0
#> 4:      b  10.0   10.0
#> 5:      b  10.0   10.0
#> 6:      c    NA    NaN

#### grouped update of an integer column with fractions
DT <- data.table(g = c("a", "a", "b", "b"), v = c(1L, 2L, 4L, 7L))
DT[, m := mean(v), by = g]
DT[, v := v / 2, by = g]
DT
#>         g     v     m
#>    <char> <int> <num>
#> 1:      a     0   1.5
#> 2:      a     1   1.5
#> 3:      b     2   5.5
#> 4:      b     3   5.5
#! warning

#### grouped update with the wrong length
DT <- data.table(g = c("a", "a", "a", "b", "b"), v = c(1, 4, 9, 2, 3))
DT[, step := c(NA, diff(v)), by = g]
print(DT)
DT[, bad := diff(v), by = g]
#>         g     v  step
#>    <char> <num> <num>
#> 1:      a     1    NA
#> 2:      a     4     3
#> 3:      a     9     5
#> 4:      b     2    NA
#> 5:      b     3     1
#! error

#### delete a column that is not there
DT <- data.table(a = 1:2, b = c("x", "y"))
DT[, c("b", "ghost") := NULL]
DT
#>        a
#>    <int>
#> 1:     1
#> 2:     2
#! warning

#### delete cannot be limited to some rows
DT <- data.table(a = 1:3, b = c(2, 4, 6))
tryCatch(DT[a > 1, b := NULL], error = function(e) "failed")
DT
#> [1] "failed"
#>        a     b
#>    <int> <num>
#> 1:     1     2
#> 2:     2     4
#> 3:     3     6

#### update after a filter in a chain touches only the subset
DT <- data.table(id = 1:4, v = c(5, 15, 25, 35))
part <- DT[v > 20][, v := 0][, seen := TRUE]
print(part)
DT
#>       id     v   seen
#>    <int> <num> <lgcl>
#> 1:     3     0   TRUE
#> 2:     4     0   TRUE
#>       id     v
#>    <int> <num>
#> 1:     1     5
#> 2:     2    15
#> 3:     3    25
#> 4:     4    35

#### replacing a whole column changes its type
DT <- data.table(n = 1:3, s = c("1.5", "2", "7"), d = c("2024-01-31", "2024-02-29", NA), f = c("u", "v", "u"))
DT[, n := n / 2]
DT[, `:=`(s = as.numeric(s), d = as.Date(d), f = factor(f))]
DT
#>        n     s          d      f
#>    <num> <num>     <Date> <fctr>
#> 1:   0.5   1.5 2024-01-31      u
#> 2:   1.0   2.0 2024-02-29      v
#> 3:   1.5   7.0       <NA>      u

#### a single value keeps the column type
DT <- data.table(i = 1:2, d = c(1.5, 2.5), s = c("a", "b"), j = 3:4)
DT[, i := 7]
DT[, d := 1L]
DT[, s := NA]
DT[, j := c(7, 7)]
DT
#>        i     d      s     j
#>    <int> <num> <char> <num>
#> 1:     7     1   <NA>     7
#> 2:     7     1   <NA>     7

#### lossless coercion into some rows is silent
DT <- data.table(n = c(10L, 20L), x = c(0.5, 1.5), s = c("a", "b"), l = c(TRUE, TRUE))
DT[1, `:=`(n = 99, x = 3L, l = 0)]
DT[2, `:=`(n = TRUE, x = NA, s = 12.5)]
DT
#>        n     x      s      l
#>    <int> <num> <char> <lgcl>
#> 1:    99     3      a  FALSE
#> 2:     1    NA   12.5   TRUE

#### text into some rows of a numeric column
DT <- data.table(id = 1:3, v = c(1.5, 2.5, 3.5))
DT[1, v := "42"]
DT[2, v := "unknown"]
DT
#>       id     v
#>    <int> <num>
#> 1:     1  42.0
#> 2:     2    NA
#> 3:     3   3.5
#! warning

#### update dates in some rows
DT <- data.table(id = 1:3, due = as.Date(c("2024-01-31", NA, "2024-12-30")))
DT[is.na(due), due := as.Date("2024-06-15")]
DT[id > 2, due := due + 3]
DT[id < 3, `:=`(paid = due + 10L, wait = due - min(due))]
DT
#>       id        due       paid       wait
#>    <int>     <Date>     <Date> <difftime>
#> 1:     1 2024-01-31 2024-02-10     0 days
#> 2:     2 2024-06-15 2024-06-25   136 days
#> 3:     3 2025-01-02       <NA>    NA days

#### new factor levels are appended
DT <- data.table(id = 1:4, f = factor(c("low", "high", "low", "high"), levels = c("low", "high")))
DT[c(2, 3), f := c("top", "mid")]
DT[4, f := NA]
DT
levels(DT$f)
DT[, f := droplevels(f)][, levels(f)]
#>       id      f
#>    <int> <fctr>
#> 1:     1    low
#> 2:     2    top
#> 3:     3    mid
#> 4:     4   <NA>
#> [1] "low"  "high" "top"  "mid"
#> [1] "low" "top" "mid"

#### list columns by reference
DT <- data.table(id = 1:3, txt = c("a b", "c", "d e f"))
DT[, words := strsplit(txt, " ")]
DT[, upto := lapply(id, seq_len)]
DT[2, words := .(list(c("p", "q")))]
DT[, n := lengths(words)]
DT
#>       id    txt  words   upto     n
#>    <int> <char> <list> <list> <int>
#> 1:     1    a b    a,b      1     2
#> 2:     2      c    p,q    1,2     2
#> 3:     3  d e f  d,e,f  1,2,3     3

#### wrong length for a subset leaves the data intact
DT <- data.table(id = 1:4, v = c(5, 6, 7, 8))
tryCatch(DT[id > 2, v := DT$id], error = function(e) "failed")
tryCatch(DT[id > 1, v := c(0, 1)], error = function(e) "failed")
tryCatch(DT[, c("id", "v") := .(1L, 2, 3)], error = function(e) "failed")
DT
#> [1] "failed"
#> [1] "failed"
#> [1] "failed"
#>       id     v
#>    <int> <num>
#> 1:     1     5
#> 2:     2     6
#> 3:     3     7
#> 4:     4     8

#### no matching rows still adds the column
DT <- data.table(id = 1:2, v = c(3, 4))
DT[v > 100, flag := "big"]
DT[v > 100, v := 0]
DT[FALSE, `:=`(n = 1L, ok = TRUE)]
DT[v > 100, m := mean(v), by = id]
DT
#>       id     v   flag     n     ok     m
#>    <int> <num> <char> <int> <lgcl> <num>
#> 1:     1     3   <NA>    NA     NA    NA
#> 2:     2     4   <NA>    NA     NA    NA

#### count of rows touched by the last update
DT <- data.table(v = c(4, NA, 9, 12))
DT[v > 5, v := 5]
.Last.updated
DT[v > 50, v := 50]
.Last.updated
DT$v
#> [1] 2
#> [1] 0
#> [1]  4 NA  5  5

#### set changes single cells in a loop
DT <- data.table(n = 1:4, fib = c(1, 1, NA, NA))
for (r in 3:4) set(DT, i = r, j = "fib", value = DT$fib[r - 1] + DT$fib[r - 2])
set(DT, 1L, 1L, 100L)
DT
#>        n   fib
#>    <int> <num>
#> 1:   100     1
#> 2:     2     1
#> 3:     3     2
#> 4:     4     3

#### set adds and removes columns
DT <- data.table(id = 1:3, old = c("x", "y", "z"))
set(DT, j = c("lo", "hi"), value = list(0, c(5L, 6L, 7L)))
set(DT, i = 2L, j = "note", value = "check")
set(DT, j = "old", value = NULL)
DT
set(DT, i = 9L, j = "lo", value = 1)
#>       id    lo    hi   note
#>    <int> <num> <int> <char>
#> 1:     1     0     5   <NA>
#> 2:     2     0     6  check
#> 3:     3     0     7   <NA>
#! error

#### setnames by name position and in full
DT <- data.table(a = 1, b = 2, c = 3)
setnames(DT, "b", "größe")
setnames(DT, c(3, 1), c("last", "first one"))
DT
setnames(DT, c("x", "y", "z"))
setnames(DT, old = c("x", "y"), new = c("y", "x"))
DT
#>    first one größe  last
#>        <num> <num> <num>
#> 1:         1     2     3
#>        y     x     z
#>    <num> <num> <num>
#> 1:     1     2     3

#### setnames with a function
DT <- data.table(`Order ID` = 1:2, `Unit Price` = c(2.5, 4), Qty = c(3L, 1L))
setnames(DT, function(nm) gsub(" ", "_", tolower(nm)))
names(DT)
setnames(DT, c("qty", "order_id"), toupper)
setnames(DT, -1, paste0("v_", names(DT)[-1]))
DT
#> [1] "order_id"   "unit_price" "qty"
#>    ORDER_ID v_unit_price v_QTY
#>       <int>        <num> <int>
#> 1:        1          2.5     3
#> 2:        2          4.0     1

#### setnames renames the key too
DT <- data.table(id = c(2L, 1L), t = c(5, 6), v = c("p", "q"), key = c("id", "t"))
setnames(DT, "id", "unit")
key(DT)
tryCatch(setnames(DT, c("only", "two")), error = function(e) "failed")
DT
#> [1] "unit" "t"
#> [1] "failed"
#> Key: <unit, t>
#>     unit     t      v
#>    <int> <num> <char>
#> 1:     1     6      q
#> 2:     2     5      p

#### setcolorder before and after
DT <- data.table(id = 1L, x = 2, y = 3, z = 4, note = "n")
setcolorder(DT, "note", after = "id")
names(DT)
setcolorder(DT, c("z", "y"), before = "x")
names(DT)
setcolorder(DT, "id", after = ncol(DT))
DT
#> [1] "id"   "note" "x"    "y"    "z"
#> [1] "id"   "note" "z"    "y"    "x"
#>      note     z     y     x    id
#>    <char> <num> <num> <num> <int>
#> 1:      n     4     3     2     1

#### setattr adds and removes a table attribute
DT <- data.table(len = c(1.5, 2, 3))
setattr(DT, "source", "survey")
DT[, wide := len * 2]
attr(DT, "source")
DT
setattr(DT, "source", NULL)
is.null(attr(DT, "source"))
#> [1] "survey"
#>      len  wide
#>    <num> <num>
#> 1:   1.5     3
#> 2:   2.0     4
#> 3:   3.0     6
#> [1] TRUE

#### setattr relabels the levels of a factor column
DT <- data.table(size = factor(c("s", "l", "s")), n = 1:3)
setattr(DT$size, "levels", c("large", "small"))
DT
levels(DT$size)
#>      size     n
#>    <fctr> <int>
#> 1:  small     1
#> 2:  large     2
#> 3:  small     3
#> [1] "large" "small"

#### assignment by reference needs a data.table
df <- data.frame(a = 1:2)
tryCatch(df[, b := a * 2], error = function(e) "failed")
DT <- as.data.table(df)
DT[, b := a * 2]
df
DT
#> [1] "failed"
#>   a
#> 1 1
#> 2 2
#>        a     b
#>    <int> <num>
#> 1:     1     2
#> 2:     2     4

#### query results are independent of their source
DT <- data.table(id = 1:3, v = c(1, 2, 3))
rows <- DT[id > 0]
cols <- DT[, .(id, v)]
top <- head(DT, 3)
rows[1, v := -1]
cols[2, v := -2]
DT[3, v := 99]
rbind(DT = DT$v, rows = rows$v, cols = cols$v, top = top$v)
#>      [,1] [,2] [,3]
#> DT      1    2   99
#> rows   -1    2    3
#> cols    1   -2    3
#> top     1    2    3

#### a function modifies the table it is given
add_total <- function(d, name = "total") {
  d[, (name) := rowSums(.SD), .SDcols = is.numeric]
  setcolorder(d, name)
  invisible(d)
}
DT <- data.table(id = c("a", "b"), x = 1:2, y = c(0.5, 4))
res <- add_total(DT)
print(DT)
identical(res, DT)
#>    total     id     x     y
#>    <num> <char> <int> <num>
#> 1:   1.5      a     1   0.5
#> 2:   6.0      b     2   4.0
#> [1] TRUE

#### update every table in a list
tabs <- list(one = data.table(v = 1:2), two = data.table(v = 5L))
for (nm in names(tabs)) tabs[[nm]][, from := nm]
invisible(lapply(tabs, setnames, "v", "value"))
tabs
#> $one
#>    value   from
#>    <int> <char>
#> 1:     1    one
#> 2:     2    one
#>
#> $two
#>    value   from
#>    <int> <char>
#> 1:     5    two

#### bracket assignment has value semantics
DT <- data.table(id = 1:3, x = c(5, NA, 7), y = c(NA, 1, 2))
before <- DT
DT[1, "x"] <- 0
DT[id > 2, c("x", "y")] <- list(-1, -2)
DT[is.na(DT)] <- 99
DT[["z"]] <- c("p", "q", "r")
DT
before
#>       id     x     y      z
#>    <int> <num> <num> <char>
#> 1:     1     0    99      p
#> 2:     2    99     1      q
#> 3:     3    -1    -2      r
#>       id     x     y
#>    <int> <num> <num>
#> 1:     1     5    NA
#> 2:     2    NA     1
#> 3:     3     7     2

#### names assignment has value semantics
DT <- data.table(a = 1:2, b = c(0.5, 1))
before <- DT
names(DT)[2] <- "rate"
names(DT)
relabel <- function(d) { colnames(d) <- toupper(colnames(d)); d }
relabel(DT)
c(names(DT), names(before))
#> [1] "a"    "rate"
#>        A  RATE
#>    <int> <num>
#> 1:     1   0.5
#> 2:     2   1.0
#> [1] "a"    "rate" "a"    "b"

#### base assignment inside a function stays local
bump <- function(d) { d$v <- d$v + 1; d[d$v > 2, "tag"] <- "big"; d }
DT <- data.table(v = c(1, 2), tag = c("a", "b"))
out <- bump(DT)
out[, w := v * 10]
out
DT
#>        v    tag     w
#>    <num> <char> <num>
#> 1:     2      a    20
#> 2:     3    big    30
#>        v    tag
#>    <num> <char>
#> 1:     1      a
#> 2:     2      b

#### setnafill with a constant and carried values
DT <- data.table(a = c(NA, 2L, NA, 4L, NA), b = c(1.5, NA, NaN, 3, NA), c = c(NA, NA, 1, NA, 2))
setnafill(DT, type = "locf", cols = "a")
setnafill(DT, type = "nocb", cols = 2L)
DT
setnafill(DT, fill = 0)
DT
#>        a     b     c
#>    <int> <num> <num>
#> 1:    NA   1.5    NA
#> 2:     2   3.0    NA
#> 3:     2   3.0     1
#> 4:     4   3.0    NA
#> 5:     4    NA     2
#>        a     b     c
#>    <int> <num> <num>
#> 1:     0   1.5     0
#> 2:     2   3.0     0
#> 3:     2   3.0     1
#> 4:     4   3.0     0
#> 5:     4   0.0     2

#### updating a key column drops the key
DT <- data.table(k = c(3L, 1L, 2L), v = c("c", "a", "b"), key = "k")
DT[, v := toupper(v)]
key(DT)
DT[1, k := 9L]
key(DT)
DT
#> [1] "k"
#> NULL
#>        k      v
#>    <int> <char>
#> 1:     9      A
#> 2:     2      B
#> 3:     3      C

#### names of SD on the left converts by type
DT <- data.table(id = 1:2, s = c(" a", "b "), t = c("u", "u"), x = c(1.26, 3.71))
DT[, names(.SD) := lapply(.SD, trimws), .SDcols = is.character]
DT[, names(.SD) := lapply(.SD, as.factor), .SDcols = c("s", "t")]
DT[, names(.SD) := lapply(.SD, round, 1), .SDcols = is.double]
DT
#>       id      s      t     x
#>    <int> <fctr> <fctr> <num>
#> 1:     1      a      u   1.3
#> 2:     2      b      u   3.7

#### names of SD on the left with groups and suffixes
DT <- data.table(g = c("a", "b", "a", "b"), m1 = c(1, 2, 3, 6), m2 = c(10, 20, 50, 20))
DT[, paste0(names(.SD), "_max") := lapply(.SD, max), by = g, .SDcols = patterns("^m")]
DT[, names(.SD) := lapply(.SD, \(x) x - mean(x)), by = g, .SDcols = m1:m2]
DT[1, names(.SD) := lapply(.SD, function(x) x * 100), .SDcols = patterns("max$")]
DT
#>         g    m1    m2 m1_max m2_max
#>    <char> <num> <num>  <num>  <num>
#> 1:      a    -1   -20    300   5000
#> 2:      b    -2     0      6     20
#> 3:      a     1    20      3     50
#> 4:      b     2     0      6     20
