# Reshaping and combining in data.table: melt, dcast, rbindlist, cbind, transpose, tstrsplit, CJ, split and conversions.
# Model-written cases; output recorded from R 4.2.2 with data.table 1.18.4.

#### melt with id columns only
W <- data.table(shop = c("n", "s"), jan = c(3L, 5L), feb = c(4L, NA), mar = c(1L, 2L))
L <- melt(W, id.vars = "shop")
L
levels(L$variable)
#>      shop variable value
#>    <char>   <fctr> <int>
#> 1:      n      jan     3
#> 2:      s      jan     5
#> 3:      n      feb     4
#> 4:      s      feb    NA
#> 5:      n      mar     1
#> 6:      s      mar     2
#> [1] "jan" "feb" "mar"

#### melt by column numbers drops the key
W <- data.table(k = c("b", "a"), `2019` = c(1, 2), `2020` = c(3, 4), note = "x", key = "k")
L <- melt(W, id.vars = 1, measure.vars = 2:3, variable.name = "year")
L
L[, as.integer(year)]
L[, as.integer(as.character(year))]
#>         k   year value
#>    <char> <fctr> <num>
#> 1:      a   2019     2
#> 2:      b   2019     1
#> 3:      a   2020     4
#> 4:      b   2020     3
#> [1] 1 1 2 2
#> [1] 2019 2019 2020 2020

#### melt guesses id columns with a warning
W <- data.table(name = c("p", "q"), x = c(1, 2), f = factor(c("u", "v")), y = c(3, 4))
L <- melt(W)
L
#>      name      f variable value
#>    <char> <fctr>   <fctr> <num>
#> 1:      p      u        x     1
#> 2:      q      v        x     2
#> 3:      p      u        y     3
#> 4:      q      v        y     4
#! warning

#### melt of integer and double columns warns
W <- data.table(id = c("a", "b"), n = 1:2, x = c(0.5, 1.5))
L <- melt(W, id.vars = "id")
L
#>        id variable value
#>    <char>   <fctr> <num>
#> 1:      a        n   1.0
#> 2:      b        n   2.0
#> 3:      a        x   0.5
#> 4:      b        x   1.5
#! warning

#### melt of mixed types becomes character
W <- data.table(id = 1:2, n = c(1.5, NA), s = c("u", "v"), ok = c(TRUE, FALSE))
suppressWarnings(melt(W, id.vars = "id"))
suppressWarnings(melt(W, id.vars = "id", measure.vars = c("ok", "n")))$value
#>       id variable  value
#>    <int>   <fctr> <char>
#> 1:     1        n    1.5
#> 2:     2        n   <NA>
#> 3:     1        s      u
#> 4:     2        s      v
#> 5:     1       ok   TRUE
#> 6:     2       ok  FALSE
#> [1] 1.0 0.0 1.5  NA

#### melt with one pattern
W <- data.table(id = 1:2, q_1 = c("y", "n"), seq_no = 8:9, q_2 = c("n", NA))
melt(W, measure.vars = patterns("^q_"))
melt(W, id.vars = "id", measure.vars = grep("^q_", names(W), value = TRUE), na.rm = TRUE)
#>       id seq_no variable  value
#>    <int>  <int>   <fctr> <char>
#> 1:     1      8      q_1      y
#> 2:     2      9      q_1      n
#> 3:     1      8      q_2      n
#> 4:     2      9      q_2   <NA>
#>       id variable  value
#>    <int>   <fctr> <char>
#> 1:     1      q_1      y
#> 2:     2      q_1      n
#> 3:     1      q_2      n

#### melt with patterns into two value columns
W <- data.table(id = 1:2, item_a = c("pen", "ink"), item_b = c("pad", NA), qty_a = c(2L, 1L), qty_b = c(5L, NA))
melt(W, id.vars = "id", measure.vars = patterns("^item", "^qty"))
melt(W, id.vars = "id", measure.vars = patterns(item = "^item", qty = "^qty"), variable.name = "slot", na.rm = TRUE)
#>       id variable value1 value2
#>    <int>   <fctr> <char>  <int>
#> 1:     1        1    pen      2
#> 2:     2        1    ink      1
#> 3:     1        2    pad      5
#> 4:     2        2   <NA>     NA
#>       id   slot   item   qty
#>    <int> <fctr> <char> <int>
#> 1:     1      1    pen     2
#> 2:     2      1    ink     1
#> 3:     1      2    pad     5

#### melt with measure groups of unequal length
W <- data.table(id = 1:2, a1 = c(1, 2), a2 = c(3, 4), b2 = c("p", "q"))
melt(W, id.vars = "id", measure.vars = patterns(a = "^a", b = "^b"))
melt(W, id.vars = "id", measure.vars = list(a = c("a1", "a2"), b = c(NA, "b2")))
#>       id variable     a      b
#>    <int>   <fctr> <num> <char>
#> 1:     1        1     1      p
#> 2:     2        1     2      q
#> 3:     1        2     3   <NA>
#> 4:     2        2     4   <NA>
#>       id variable     a      b
#>    <int>   <fctr> <num> <char>
#> 1:     1        1     1   <NA>
#> 2:     2        1     2   <NA>
#> 3:     1        2     3      p
#> 4:     2        2     4      q

#### measure with a regular expression
W <- data.table(pt = c("a", "b"), sys1 = c(120L, 135L), dia1 = c(80L, 88L), sys2 = c(118L, NA), dia2 = c(79L, 90L))
melt(W, measure.vars = measure(value.name, visit = as.integer, pattern = "^([a-z]+)([0-9])$"))
melt(W, id.vars = "pt", measure.vars = measure(visit, pattern = "sys(.)"), na.rm = TRUE)
#>        pt visit   sys   dia
#>    <char> <int> <int> <int>
#> 1:      a     1   120    80
#> 2:      b     1   135    88
#> 3:      a     2   118    79
#> 4:      b     2    NA    90
#>        pt  visit value
#>    <char> <char> <int>
#> 1:      a      1   120
#> 2:      b      1   135
#> 3:      a      2   118

#### measure with the wrong number of groups
W <- data.table(id = 1L, left.top = 1, left.low = 2, right.top = 3)
melt(W, measure.vars = measure(side, value.name, sep = "."))
melt(W, measure.vars = measure(side, pattern = "(.*)[.](.*)"))
#>       id   side   top   low
#>    <int> <char> <num> <num>
#> 1:     1   left     1     2
#> 2:     1  right     3    NA
#! error

#### melt of an empty table and without id columns
W <- data.table(id = 1:2, a = c(1, 2), b = c(3, 4))
melt(W[0], id.vars = "id")
melt(W, measure.vars = c("a", "b"), id.vars = character())
melt(W[, .(a, b)], measure.vars = c("b", "a"))[, .(m = mean(value)), keyby = variable]
#> Empty data.table (0 rows and 3 cols): id,variable,value
#>    variable value
#>      <fctr> <num>
#> 1:        a     1
#> 2:        a     2
#> 3:        b     3
#> 4:        b     4
#> Key: <variable>
#>    variable     m
#>      <fctr> <num>
#> 1:        b   3.5
#> 2:        a   1.5

#### dcast sorts rows and columns and sets a key
L <- data.table(shop = c("s", "n", "s", "n", "e"), mon = c("jan", "jan", "feb", "feb", "jan"), sold = c(5L, 3L, 6L, 4L, 9L))
W <- dcast(L, shop ~ mon, value.var = "sold")
W
key(W)
#> Key: <shop>
#>      shop   feb   jan
#>    <char> <int> <int>
#> 1:      e    NA     9
#> 2:      n     4     3
#> 3:      s     6     5
#> [1] "shop"

#### dcast guesses the value column
L <- data.table(id = c(1L, 1L, 2L), value = c(0.5, 1.5, 2.5), k = c("a", "b", "a"), last = c("x", "y", "z"))
dcast(L, id ~ k)
dcast(L[, !"value"], id ~ k)
#> Key: <id>
#>       id     a     b
#>    <int> <num> <num>
#> 1:     1   0.5   1.5
#> 2:     2   2.5    NA
#> Key: <id>
#>       id      a      b
#>    <int> <char> <char>
#> 1:     1      x      y
#> 2:     2      z   <NA>

#### dcast with length as a cross table
L <- data.table(who = c("u2", "u1", "u2", "u2", "u3"), act = c("view", "buy", "view", "buy", "view"))
dcast(L, who ~ act, fun.aggregate = length, value.var = "act")
dcast(L, who ~ act, fun = function(x) length(x) > 0, value.var = "act")
#> Key: <who>
#>       who   buy  view
#>    <char> <int> <int>
#> 1:     u1     1     0
#> 2:     u2     1     2
#> 3:     u3     0     1
#> Key: <who>
#>       who    buy   view
#>    <char> <lgcl> <lgcl>
#> 1:     u1   TRUE  FALSE
#> 2:     u2   TRUE   TRUE
#> 3:     u3  FALSE   TRUE

#### empty cells take the aggregate of nothing
L <- data.table(g = c("a", "a", "b"), k = c("x", "x", "y"), v = c(1L, 4L, 7L))
dcast(L, g ~ k, sum, value.var = "v")
dcast(L, g ~ k, mean, value.var = "v")
dcast(L, g ~ k, sum, value.var = "v", fill = NA)
#> Key: <g>
#>         g     x     y
#>    <char> <int> <int>
#> 1:      a     5     0
#> 2:      b     0     7
#> Key: <g>
#>         g     x     y
#>    <char> <num> <num>
#> 1:      a   2.5   NaN
#> 2:      b   NaN     7
#> Key: <g>
#>         g     x     y
#>    <char> <int> <int>
#> 1:      a     5    NA
#> 2:      b    NA     7

#### dcast fill leaves real NA alone
L <- data.table(g = c("a", "a", "b"), k = c("x", "y", "x"), n = c(1L, NA, 3L), s = c("p", "q", NA))
dcast(L, g ~ k, value.var = "n", fill = 0)
dcast(L, g ~ k, value.var = "s", fill = "-")
#> Key: <g>
#>         g     x     y
#>    <char> <int> <int>
#> 1:      a     1    NA
#> 2:      b     3     0
#> Key: <g>
#>         g      x      y
#>    <char> <char> <char>
#> 1:      a      p      q
#> 2:      b   <NA>      -

#### dcast with a dot on one side
L <- data.table(g = c("b", "a", "b"), k = c("x", "y", "y"), v = c(1, 2, 4))
dcast(L, g ~ ., sum, value.var = "v")
dcast(L, . ~ k, sum, value.var = "v")
dcast(L, g ~ ., list(min, max), value.var = "v")
#> Key: <g>
#>         g     .
#>    <char> <num>
#> 1:      a     2
#> 2:      b     5
#> Key: <.>
#>         .     x     y
#>    <char> <num> <num>
#> 1:      .     1     6
#> Key: <g>
#>         g v_min v_max
#>    <char> <num> <num>
#> 1:      a     2     2
#> 2:      b     1     4

#### dcast with three dots for the remaining columns
L <- data.table(id = c(1L, 1L, 2L), site = c("p", "p", "q"), k = c("a", "b", "a"), v = c(1.5, 2.5, 3.5))
dcast(L, ... ~ k, value.var = "v")
dcast(L, id ~ ..., value.var = "v")
#> Key: <id, site>
#>       id   site     a     b
#>    <int> <char> <num> <num>
#> 1:     1      p   1.5   2.5
#> 2:     2      q   3.5    NA
#> Key: <id>
#>       id   p_a   p_b   q_a
#>    <int> <num> <num> <num>
#> 1:     1   1.5   2.5    NA
#> 2:     2    NA    NA   3.5

#### dcast with several value columns
L <- data.table(id = c(1L, 1L, 2L), t = c("pre", "post", "pre"), score = c(4.5, 6, 3), day = as.Date("2024-04-01") + c(0, 14, 2))
dcast(L, id ~ t, value.var = c("score", "day"))
names(dcast(L, id ~ t, value.var = c("day", "score"), sep = ":"))
#> Key: <id>
#>       id score_post score_pre   day_post    day_pre
#>    <int>      <num>     <num>     <Date>     <Date>
#> 1:     1          6       4.5 2024-04-15 2024-04-01
#> 2:     2         NA       3.0       <NA> 2024-04-03
#> [1] "id"         "day:post"   "day:pre"    "score:post" "score:pre"

#### dcast with several aggregates
L <- data.table(g = c("a", "a", "b", "b", "a"), k = c("x", "x", "x", "y", "y"), v = c(1, 3, 5, 7, 9), w = 5:1)
dcast(L, g ~ k, fun.aggregate = list(sum, mean), value.var = "v")
dcast(L, g ~ k, fun.aggregate = list(lo = min, n = length), value.var = "w")
names(dcast(L, g ~ k, fun.aggregate = list(sum, max), value.var = c("v", "w")))
#> Key: <g>
#>         g v_sum_x v_sum_y v_mean_x v_mean_y
#>    <char>   <num>   <num>    <num>    <num>
#> 1:      a       4       9        2        9
#> 2:      b       5       7        5        7
#> Key: <g>
#>         g w_lo_x w_lo_y w_n_x w_n_y
#>    <char>  <int>  <int> <int> <int>
#> 1:      a      4      1     2     1
#> 2:      b      3      2     1     1
#> [1] "g"       "v_sum_x" "v_sum_y" "w_sum_x" "w_sum_y" "v_max_x" "v_max_y"
#> [8] "w_max_x" "w_max_y"

#### dcast drop keeps unused factor levels
L <- data.table(g = factor(c("b", "a"), levels = c("b", "a", "c")), k = factor(c("lo", "hi"), levels = c("lo", "mid", "hi")), v = 1:2)
dcast(L, g ~ k, value.var = "v")
dcast(L, g ~ k, value.var = "v", drop = FALSE)
dcast(L, g ~ k, value.var = "v", drop = c(TRUE, FALSE), fill = 0L)
#> Key: <g>
#>         g    lo    hi
#>    <fctr> <int> <int>
#> 1:      b     1    NA
#> 2:      a    NA     2
#> Key: <g>
#>         g    lo   mid    hi
#>    <fctr> <int> <int> <int>
#> 1:      b     1    NA    NA
#> 2:      a    NA    NA     2
#> 3:      c    NA    NA    NA
#> Key: <g>
#>         g    lo   mid    hi
#>    <fctr> <int> <int> <int>
#> 1:      b     1     0     0
#> 2:      a     0     0     2

#### dcast with expressions in the formula
L <- data.table(id = c("a", "b", "a", "a"), d = as.Date(c("2023-03-01", "2024-01-05", "2024-07-09", "2024-08-01")), v = c(1, 2, 3, 4))
dcast(L, id ~ rowid(id), value.var = "v")
dcast(L, id ~ paste0("y", year(d)), sum, value.var = "v")
dcast(L, year(d) ~ id, length, value.var = "v")
#> Key: <id>
#>        id     1     2     3
#>    <char> <num> <num> <num>
#> 1:      a     1     3     4
#> 2:      b     2    NA    NA
#> Key: <id>
#>        id y2023 y2024
#>    <char> <num> <num>
#> 1:      a     1     7
#> 2:      b     0     2
#> Key: <d>
#>        d     a     b
#>    <int> <int> <int>
#> 1:  2023     1     0
#> 2:  2024     2     1

#### dcast column order for NA numbers and accents
L <- data.table(g = c("a", NA, "a", "b"), n = c(10L, 2L, NA, 1L), s = c("é", "Z", "b", "a b"), v = 1:4)
dcast(L, g ~ n, value.var = "v")
names(dcast(L, g ~ s, value.var = "v"))
#> Key: <g>
#>         g    NA     1     2    10
#>    <char> <int> <int> <int> <int>
#> 1:   <NA>    NA    NA     2    NA
#> 2:      a     3    NA    NA     1
#> 3:      b    NA     4    NA    NA
#> [1] "g"   "Z"   "a b" "b"   "é"

#### dcast errors on bad aggregates and columns
L <- data.table(g = c("a", "a", "b"), k = c("x", "x", "y"), v = c(1, 2, 3))
tryCatch(dcast(L, g ~ k, value.var = "nope"), error = function(e) "bad value column")
tryCatch(dcast(L, zz ~ k, value.var = "v"), error = function(e) "bad formula")
dcast(L, g ~ k, fun.aggregate = function(x) x * 2, value.var = "v")
#> [1] "bad value column"
#> [1] "bad formula"
#! error

#### rbindlist of tables frames and lists
parts <- list(data.table(a = 1:2, b = c("x", "y"), key = "a"), data.frame(a = 3L, b = "z"), list(a = 4L, b = NA))
r <- rbindlist(parts)
r
rbindlist(list(list(1, "p"), list(2, "q")))
#>        a      b
#>    <int> <char>
#> 1:     1      x
#> 2:     2      y
#> 3:     3      z
#> 4:     4   <NA>
#>       V1     V2
#>    <num> <char>
#> 1:     1      p
#> 2:     2      q

#### rbindlist by name or by position
A <- data.table(x = 1L, y = 2L)
B <- data.table(y = 30L, x = 40L)
rbindlist(list(A, B), use.names = TRUE)
rbindlist(list(A, B), use.names = FALSE)
rbindlist(list(A, B))
#>        x     y
#>    <int> <int>
#> 1:     1     2
#> 2:    40    30
#>        x     y
#>    <int> <int>
#> 1:     1     2
#> 2:    30    40
#>        x     y
#>    <int> <int>
#> 1:     1     2
#> 2:    30    40

#### rbindlist idcol from names and positions
L <- list(jan = data.table(v = 1:2), feb = data.table(v = 3L))
rbindlist(L, idcol = "month")
rbindlist(unname(L), idcol = TRUE)
rbindlist(list(a = L$feb, L$feb), idcol = "src")$src
#>     month     v
#>    <char> <int>
#> 1:    jan     1
#> 2:    jan     2
#> 3:    feb     3
#>      .id     v
#>    <int> <int>
#> 1:     1     1
#> 2:     1     2
#> 3:     2     3
#> [1] "a" ""

#### rbindlist skips NULL and empty items
L <- list(NULL, data.table(v = 1L), data.table(), data.table(v = numeric()), data.table(v = 5L))
rbindlist(L, idcol = "i")
rbindlist(list())
rbindlist(list(NULL, data.table(a = character(), b = integer())))
#>        i     v
#>    <int> <num>
#> 1:     2     1
#> 2:     5     5
#> Null data.table (0 rows and 0 cols)
#> Empty data.table (0 rows and 2 cols): a,b

#### rbindlist promotes column types
A <- data.table(p = TRUE, q = 1L, r = 2.5, s = NA, t = 1L)
B <- data.table(p = 7L, q = 0.5, r = "x", s = "y", t = list(c("u", "v")))
rbindlist(list(A, B))
#>        p     q      r      s      t
#>    <int> <num> <char> <char> <list>
#> 1:     1   1.0    2.5   <NA>      1
#> 2:     7   0.5      x      y    u,v

#### rbindlist with dates against other classes
A <- data.table(d = as.Date("2024-01-31"))
rbindlist(list(A, data.table(d = NA), data.table(d = as.IDate("2024-02-01"))))
tryCatch(rbindlist(list(A, data.table(d = as.POSIXct("2024-03-01", tz = "UTC")))), error = function(e) "failed")
rbindlist(list(data.table(d = 1), A), ignore.attr = TRUE)
#>             d
#>        <Date>
#> 1: 2024-01-31
#> 2:       <NA>
#> 3: 2024-02-01
#> [1] "failed"
#>             d
#>        <Date>
#> 1: 1970-01-02
#> 2: 2024-01-31

#### rbindlist over lapply recycles single values
r <- rbindlist(lapply(1:3, function(n) list(n = n, k = seq_len(n), even = n %% 2 == 0)))
r
tryCatch(rbindlist(list(list(a = 1:2, b = 1:3))), error = function(e) "failed")
#>        n     k   even
#>    <int> <int> <lgcl>
#> 1:     1     1  FALSE
#> 2:     2     1   TRUE
#> 3:     2     2   TRUE
#> 4:     3     1  FALSE
#> 5:     3     2  FALSE
#> 6:     3     3  FALSE
#> [1] "failed"

#### rbind grows from an empty table and checks widths
acc <- data.table()
for (i in 1:2) acc <- rbind(acc, data.table(i = i, sq = i^2))
acc
do.call(rbind, list(acc, NULL, acc[1]))
rbind(acc, data.table(i = 3L))
#>        i    sq
#>    <int> <num>
#> 1:     1     1
#> 2:     2     4
#>        i    sq
#>    <int> <num>
#> 1:     1     1
#> 2:     2     4
#> 3:     1     1
#! error

#### cbind of tables and vectors
A <- data.table(id = 1:2, v = c("a", "b"), key = "id")
cbind(A, flag = TRUE, w = c(0.5, 1))
cbind(A, data.table(v = c(10, 20)))
names(cbind(l = A, r = A))
#> Key: <id>
#>       id      v   flag     w
#>    <int> <char> <lgcl> <num>
#> 1:     1      a   TRUE   0.5
#> 2:     2      b   TRUE   1.0
#> Key: <id>
#>       id      v     v
#>    <int> <char> <num>
#> 1:     1      a    10
#> 2:     2      b    20
#> [1] "l.id" "l.v"  "r.id" "r.v"

#### cbind with a matrix and uneven lengths
A <- data.table(id = 1:3)
cbind(A, matrix(1:6, 3))
cbind(A, data.table(k = c("p", "q")))
#>       id    V1    V2
#>    <int> <int> <int>
#> 1:     1     1     4
#> 2:     2     2     5
#> 3:     3     3     6
#>       id      k
#>    <int> <char>
#> 1:     1      p
#> 2:     2      q
#> 3:     3      p
#! warning

#### transpose of a ragged list
l <- list(1:3, integer(), 4:5)
transpose(l)
as.data.table(transpose(l, fill = 0L, ignore.empty = TRUE))
#> [[1]]
#> [1]  1 NA  4
#>
#> [[2]]
#> [1]  2 NA  5
#>
#> [[3]]
#> [1]  3 NA NA
#>
#>       V1    V2    V3
#>    <int> <int> <int>
#> 1:     1     2     3
#> 2:     4     5     0

#### tstrsplit into new columns
DT <- data.table(code = c("eu-de-12", "us-7", NA, "as-日本-3"))
DT[, c("a", "b", "c") := tstrsplit(code, "-", fixed = TRUE)]
DT$c
DT[, tstrsplit(code, "-", fill = "?")]$V3
DT[1:2]
#> [1] "12" NA   NA   "3"
#> [1] "12" "?"  "?"  "3"
#>        code      a      b      c
#>      <char> <char> <char> <char>
#> 1: eu-de-12     eu     de     12
#> 2:     us-7     us      7   <NA>

#### CJ sorts names and keys its result
size <- c("S", "L")
CJ(size, n = c(2L, NA, 1L))
CJ(c("b", "a"), 2:1, sorted = FALSE)
#> Key: <size, n>
#>      size     n
#>    <char> <int>
#> 1:      L    NA
#> 2:      L     1
#> 3:      L     2
#> 4:      S    NA
#> 5:      S     1
#> 6:      S     2
#>        V1    V2
#>    <char> <int>
#> 1:      b     2
#> 2:      b     1
#> 3:      a     2
#> 4:      a     1

#### CJ with duplicates factors and empty input
nrow(CJ(a = c(1, 1, 2), b = c("x", "x")))
CJ(a = c(2, 1, 2), f = factor(c("hi", "lo", "hi"), levels = c("lo", "hi")), unique = TRUE)
CJ(a = 1:2, b = character())
do.call(CJ, list(d = as.Date("2024-12-31") + 1:0, ok = TRUE))
#> [1] 6
#> Key: <a, f>
#>        a      f
#>    <num> <fctr>
#> 1:     1     lo
#> 2:     1     hi
#> 3:     2     lo
#> 4:     2     hi
#> Key: <a, b>
#> Empty data.table (0 rows and 2 cols): a,b
#> Key: <d, ok>
#>             d     ok
#>        <Date> <lgcl>
#> 1: 2024-12-31   TRUE
#> 2: 2025-01-01   TRUE

#### rowwiseDT builds a table row by row
rowwiseDT(
  id =, name =, w =,
  1L, "bolt", 0.5,
  2L, NA, 3
)
rowwiseDT(k =, v =, "a", 1:3, "b", 9L)
rowwiseDT(a =, b =, 1, 2, 3)
#>       id   name     w
#>    <int> <char> <num>
#> 1:     1   bolt   0.5
#> 2:     2   <NA>   3.0
#>         k      v
#>    <char> <list>
#> 1:      a  1,2,3
#> 2:      b      9
#! error

#### cross table to matrix through dcast
L <- data.table(from = c("a", "b", "a"), to = c("b", "a", "a"), n = c(2L, 5L, 1L))
m <- as.matrix(dcast(L, from ~ to, value.var = "n", fill = 0L), rownames = TRUE)
m
rowSums(m)
as.data.table(t(m), keep.rownames = "to")
#>   a b
#> a 1 2
#> b 5 0
#> a b
#> 3 5
#>        to     a     b
#>    <char> <int> <int>
#> 1:      a     1     5
#> 2:      b     2     0

#### as.data.table of frequency tables
g <- c("b", "a", "b", "b")
ok <- c(TRUE, TRUE, FALSE, TRUE)
as.data.table(table(g))
as.data.table(table(g, ok))
as.data.table(table(c(10, 2, 10)))
#>         g     N
#>    <char> <int>
#> 1:      a     1
#> 2:      b     3
#>         g     ok     N
#>    <char> <char> <int>
#> 1:      a  FALSE     0
#> 2:      b  FALSE     1
#> 3:      a   TRUE     1
#> 4:      b   TRUE     2
#>        V1     N
#>    <char> <int>
#> 1:      2     1
#> 2:     10     2

#### as.data.table of lists and named vectors
as.data.table(list(a = 1:4, b = c("x", "y"), 0, gone = NULL))
as.data.table(list(id = 1:2, parts = list(1:3, "z")))
as.data.table(c(lo = 1.5, hi = 9), keep.rownames = TRUE)
#>        a      b    V3
#>    <int> <char> <num>
#> 1:     1      x     0
#> 2:     2      y     0
#> 3:     3      x     0
#> 4:     4      y     0
#>       id  parts
#>    <int> <list>
#> 1:     1  1,2,3
#> 2:     2      z
#>        V1    V2
#>    <char> <num>
#> 1:     lo   1.5
#> 2:     hi   9.0

#### split by a column in order of appearance
DT <- data.table(g = c("b", "a", "b"), v = 1:3)
split(DT, by = "g")
names(split(DT, by = "g", sorted = TRUE))
split(DT, by = "g", keep.by = FALSE)$b
#> $b
#>         g     v
#>    <char> <int>
#> 1:      b     1
#> 2:      b     3
#>
#> $a
#>         g     v
#>    <char> <int>
#> 1:      a     2
#>
#> [1] "a" "b"
#>        v
#>    <int>
#> 1:     1
#> 2:     3

#### split by a factor or a vector and bind back
DT <- data.table(f = factor(c("hi", "lo", "hi"), levels = c("lo", "mid", "hi")), v = c(3, 1, 2))
sapply(split(DT, by = "f"), nrow)
names(split(DT, by = "f", drop = TRUE))
sapply(split(DT, DT$f), nrow)
rbindlist(lapply(split(DT, DT$v > 1), head, 1), idcol = "big")
#>  hi  lo mid
#>   2   1   0
#> [1] "hi" "lo"
#>  lo mid  hi
#>   1   0   2
#>       big      f     v
#>    <char> <fctr> <num>
#> 1:  FALSE     lo     1
#> 2:   TRUE     hi     3

#### melt then summarise then dcast
W <- data.table(g = c("t", "c", "t", "c"), len = c(4, 2, 6, 3), wid = c(1, NA, 2, 5))
S <- melt(W, id.vars = "g", na.rm = TRUE)[, .(avg = mean(value), n = .N), by = .(g, variable)]
S
dcast(S, variable ~ g, value.var = c("avg", "n"))
#>         g variable   avg     n
#>    <char>   <fctr> <num> <int>
#> 1:      t      len   5.0     2
#> 2:      c      len   2.5     2
#> 3:      t      wid   1.5     2
#> 4:      c      wid   5.0     1
#> Key: <variable>
#>    variable avg_c avg_t   n_c   n_t
#>      <fctr> <num> <num> <int> <int>
#> 1:      len   2.5   5.0     2     2
#> 2:      wid   5.0   1.5     1     2

#### dcast with dates and logicals as columns and factor values
L <- data.table(id = c(2L, 1L, 1L), d = as.Date(c("2024-02-01", "2024-02-01", "2024-01-01")), ok = c(TRUE, TRUE, FALSE), f = factor(c("u", "v", "u")))
dcast(L, id ~ d, value.var = "f")
dcast(L, d ~ ok, toString, value.var = "id")
#> Key: <id>
#>       id 2024-01-01 2024-02-01
#>    <int>     <fctr>     <fctr>
#> 1:     1          u          v
#> 2:     2       <NA>          u
#> Key: <d>
#>             d  FALSE   TRUE
#>        <Date> <char> <char>
#> 1: 2024-01-01      1
#> 2: 2024-02-01          2, 1

#### transpose of records and flipping twice
recs <- strsplit(c("a,1,x", "b,2"), ",")
setDT(transpose(recs))[]
DT <- data.table(k = c("p", "q"), m = 1:2, n = 3:4)
flipped <- transpose(DT, keep.names = "k", make.names = 1)
flipped
identical(transpose(flipped, keep.names = "k", make.names = "k"), DT)
#>        V1     V2     V3
#>    <char> <char> <char>
#> 1:      a      1      x
#> 2:      b      2   <NA>
#>         k     p     q
#>    <char> <int> <int>
#> 1:      m     1     2
#> 2:      n     3     4
#> [1] TRUE
