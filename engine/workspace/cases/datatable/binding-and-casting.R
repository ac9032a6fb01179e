# Model-written cases; output recorded from R 4.2.2.

#### factors of several items share their levels
ordered_of <- function(...) factor(c(...), c(...), ordered = TRUE)
bound <- function(...) rbindlist(lapply(list(...), function(x) list(a = x)))$a
bound(ordered_of("b", "a"), ordered_of("c", "b", "a"))
bound("z", factor("b"), 2.5, NA)
bound(ordered_of("b", "a"), ordered_of("a", "b"))
#> [1] b a c b a
#> Levels: c < b < a
#> [1] z    b    2.5  <NA>
#> Levels: z b 2.5
#> [1] b a a b
#> Levels: b a
#! warning

#### repeated names pair up in order
options(datatable.print.class = TRUE, datatable.print.keys = TRUE)
rbindlist(list(list(a = 1, b = 2, a = 3), list(b = 4, a = 5, a = 6)), use.names = TRUE)
rbind(x = data.table(a = 1), y = data.table(d = as.Date("2024-05-01")), fill = TRUE, idcol = "from")
#>        a     b     a
#>    <num> <num> <num>
#> 1:     1     2     3
#> 2:     5     4     6
#>      from     a          d
#>    <char> <num>     <Date>
#> 1:      x     1       <NA>
#> 2:      y    NA 2024-05-01

#### a cross join with repeated values is still sorted
options(datatable.print.class = TRUE, datatable.print.keys = TRUE)
CJ(a = c(1, 1), b = 2:1)
print(SJ(c(2, 1), c("a", "b")))
#> Key: <a, b>
#>        a     b
#>    <num> <int>
#> 1:     1     1
#> 2:     1     1
#> 3:     1     2
#> 4:     1     2
#> Key: <V1, V2>
#>       V1     V2
#>    <num> <char>
#> 1:     1      b
#> 2:     2      a

#### melt drops a level whose values are all missing
W <- data.table(id = 1:2, a = NA_real_, f = c(1, NA), g = c(2, 3))
levels(melt(W, "id", na.rm = TRUE)$variable)
W <- data.table(id = 1L, p = factor("u"), q = factor("v"))
melt(W, "id")$value
melt(W, "id", value.factor = TRUE)$value
#> [1] "f" "g"
#> [1] "u" "v"
#> [1] u v
#> Levels: u v

#### dcast gives the same by a builtin and by a function
options(datatable.print.class = TRUE, datatable.print.keys = TRUE)
L <- data.table(g = c("a", "a", "b", "b"), k = c("x", "y", "x", "x"), v = c(1.5, 2, 3, NA))
dcast(L, g ~ k, sum, na.rm = TRUE, value.var = "v")
dcast(L, g ~ k, function(z, ...) sum(z, ...), na.rm = TRUE, value.var = "v")
dcast(L, "g ~ k", paste, collapse = "/", value.var = "v", subset = .(!is.na(v)))
dcast(L, g + toupper(g) ~ ., list(n = length, max), value.var = "v")
#> Key: <g>
#>         g     x     y
#>    <char> <num> <num>
#> 1:      a   1.5     2
#> 2:      b   3.0     0
#> Key: <g>
#>         g     x     y
#>    <char> <num> <num>
#> 1:      a   1.5     2
#> 2:      b   3.0     0
#> Key: <g>
#>         g      x      y
#>    <char> <char> <char>
#> 1:      a    1.5      2
#> 2:      b      3
#> Key: <g, g_1>
#>         g    g_1   v_n v_max
#>    <char> <char> <int> <num>
#> 1:      a      A     2     2
#> 2:      b      B     2    NA

#### tstrsplit and like on a long column
x <- rep(c("a_1", "b_22_z", NA), 500)
pieces <- tstrsplit(x, "_", keep = 2:3, type.convert = TRUE, names = c("n", "rest"))
lapply(pieces, tail, 3)
sum(x %like% "^b")
tail(regmatches(x, regexpr("[0-9]+", x)), 3)
#> $n
#> [1]  1 22 NA
#>
#> $rest
#> [1] NA  "z" NA
#>
#> [1] 500
#> [1] "22" "1"  "22"
