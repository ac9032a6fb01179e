# Model-written cases; output recorded from R 4.2.2 with data.table 1.14.8.

#### in j, a join column gives way to its namesake in i
E <- data.table(id = 1:4, boss = c(NA, 1L, 1L, 3L))
E[E, on = .(id = boss)]$id
E[E, on = .(id = boss), id]
E[E, on = .(id = boss), .SD]$id
E[E, on = .(id = boss), 1]$id
E[E, on = .(id = boss), .(z = id), by = .EACHI]$z
E[E, on = .(id = boss), z := id]$z
#> [1] NA  1  1  3
#> [1] 1 2 3 4
#> [1] 1 2 3 4
#> [1] NA  1  1  3
#> [1] NA  1  1  3
#> [1]  3 NA  4 NA

#### joins name and order their columns
X <- data.table(k = c(2L, 1L, 2L), a = 1:3, i.a = 4:6); Y <- data.table(k = 2:3, a = 7:8, z = c("p", "q"))
names(X[Y, on = "k"])
X[Y, on = .(a > k, a < a), .(x.a, i.k)]
names(X[Y, on = .(a > k, a < a)])
X[Y, on = "k", !"z"]
#> [1] "k"     "a"     "i.a"   "i.a.1" "z"
#>      x.a   i.k
#>    <int> <int>
#> 1:     3     2
#> 2:    NA     3
#> [1] "k"   "a"   "i.a" "a.1" "z"
#>        k     a   i.a
#>    <int> <int> <int>
#> 1:     2     1     4
#> 2:     2     3     6
#> 3:     3    NA    NA
#! warning

#### non-equi matches come in row order
X <- data.table(v = c(5, 1, 4, 2, 3), g = c("a", "b", "a", "b", "a"))
X[.(2), on = .(v >= V1), which = TRUE]
X[.(4), on = .(v < V1), which = TRUE]
X[.("a", 9), on = .(g = V1, v < V2), which = TRUE]
X[.(c(2, 9)), on = .(v > V1), .(.N, first(x.v)), by = .EACHI]
X[!.(3), on = .(v > V1)]
#> [1] 1 3 4 5
#> [1] 2 4 5
#> [1] 1 3 5
#>        v     N    V2
#>    <num> <int> <num>
#> 1:     2     3     3
#> 2:     9     0    NA
#>        v      g
#>    <num> <char>
#> 1:     1      b
#> 2:     2      b
#> 3:     3      a

#### rolling limits and ends
X <- data.table(g = c("a", "a", "b"), t = c(10L, 20L, 15L), v = 1:3, key = c("g", "t"))
Q <- CJ(g = c("a", "b", "c"), t = c(8L, 12L, 19L, 25L))
for (r in list(3, -3, "nearest", Inf)) print(X[Q, v, roll = r])
X[Q, v, roll = 3, rollends = TRUE]
X[Q, v, roll = -5, rollends = c(FALSE, TRUE)]
X[.("a", 12.5), roll = TRUE]
X[c("aa", "z"), roll = TRUE, v]
#>  [1] NA  1 NA NA NA NA NA NA NA NA NA NA
#>  [1]  1 NA  2 NA NA  3 NA NA NA NA NA NA
#>  [1]  1  1  2  2  3  3  3  3 NA NA NA NA
#>  [1] NA  1  1  2 NA NA  3  3 NA NA NA NA
#>  [1]  1  1 NA NA NA  3 NA NA NA NA NA NA
#>  [1] NA NA  2  2 NA NA  3 NA NA NA NA NA
#> Key: <g, t>
#>         g     t     v
#>    <char> <num> <int>
#> 1:      a  12.5     1
#> [1] 2 3

#### EACHI updates add up over repeated rows
X <- data.table(k = 1:2, total = 0)
X[data.table(k = c(1L, 1L, 2L, 9L), amt = c(1, 2, 4, 8)), on = "k", total := total + amt, by = .EACHI]
print(X)
#>        k total
#>    <int> <num>
#> 1:     1     3
#> 2:     2     4

#### variables of j last from group to group
DT <- data.table(g = c(1, 1, 2, 3), v = 1:4)
running <- 0
DT[, { running <- running + sum(v); running }, by = g]
running
DT[, { running <<- running + 1; .N }, by = g]$V1
running
#>        g    V1
#>    <num> <num>
#> 1:     1     3
#> 2:     2     6
#> 3:     3    10
#> [1] 0
#> [1] 2 1 1
#> [1] 3

#### by takes many forms
DT <- data.table(a = c("x", "y", "x"), b = c(1L, 1L, 2L), v = c(1, 2, 4))
DT[, sum(v), by = "a,b"]
DT[, sum(v), by = c(first = "a")]
DT[, sum(v), by = NULL]
DT[, sum(v), by = character()]
DT[, sum(v), by = .(b > 1, b %% 2L)]
DT[, sum(v), by = list(DT$a)]
keys <- list(p = c(1, 1, 2)); DT[, sum(v), by = keys]
DT[, .N, keyby = .(a, -b)]
#>         a     b    V1
#>    <char> <int> <num>
#> 1:      x     1     1
#> 2:      y     1     2
#> 3:      x     2     4
#>         a    V1
#>    <char> <num>
#> 1:      x     5
#> 2:      y     2
#>       V1
#>    <num>
#> 1:     7
#>       V1
#>    <num>
#> 1:     7
#>         b   b.1    V1
#>    <lgcl> <int> <num>
#> 1:  FALSE     1     3
#> 2:   TRUE     0     4
#>        DT    V1
#>    <char> <num>
#> 1:      x     5
#> 2:      y     2
#>        p    V1
#>    <num> <num>
#> 1:     1     3
#> 2:     2     4
#> Key: <a, b>
#>         a     b     N
#>    <char> <int> <int>
#> 1:      x    -2     1
#> 2:      x    -1     1
#> 3:      y    -1     1

#### a user's function hides the built-in
DT <- data.table(g = c(1, 1, 2), v = c(1, 2, 4))
f <- function() { `-` <- function(a, b) a + b; DT[, max(v) - min(v), by = g] }
f()
#>        g    V1
#>    <num> <num>
#> 1:     1     3
#> 2:     2     8

#### factors from different groups share their levels
DT <- data.table(g = c(1, 1, 2), s = c("b", "a", "c"))
r <- DT[, .(f = factor(s)), by = g]; r$f
DT[, f := factor(s), by = g]; DT$f
#> [1] b a c
#> Levels: a b c
#> [1] b a c
#> Levels: a b c

#### SD cannot be updated
DT <- data.table(g = c(1, 1, 2), v = 1:3)
DT[, copy(.SD)[, w := v * 2L], by = g]
DT[, .SD[, w := 1], by = g]
#>        g     v     w
#>    <num> <int> <int>
#> 1:     1     1     2
#> 2:     1     2     4
#> 3:     2     3     6
#! error

#### row numbers out of range
DT <- data.table(v = 1:3)
DT[c(0, 2, 5, NA)]
DT[-5, v]
#>        v
#>    <int>
#> 1:     2
#> 2:    NA
#> 3:    NA
#> [1] 1 2 3
#! warning

#### updates convert to the column's type
DT <- data.table(f = factor(c("a", "b")), d = as.Date("2024-01-01") + 0:1, l = c(TRUE, FALSE), s = c("x", "y"))
DT[1, f := factor("z")][2, f := 1L][1, s := factor("k")][2, d := NA][]
levels(DT$f)
DT[1, l := 2L]
print(DT)
#>         f          d      l      s
#>    <fctr>     <Date> <lgcl> <char>
#> 1:      z 2024-01-01   TRUE      k
#> 2:      a       <NA>  FALSE      y
#> [1] "a" "b" "z"
#>         f          d      l      s
#>    <fctr>     <Date> <lgcl> <char>
#> 1:      z 2024-01-01   TRUE      k
#> 2:      a       <NA>  FALSE      y
#! warning

#### set functions on data frames
df <- data.frame(a = c(2, 1), b = c("x", "y"), row.names = c("r1", "r2"))
setnames(df, "a", "z"); setorder(df, z); set(df, 1L, "b", "k"); setcolorder(df, "b")
df
l <- list(data.frame(a = 1), data.frame(a = 2))
invisible(lapply(l, setnames, "a", "b")); names(l[[2]])
invisible(lapply(l, setDT)); class(l[[1]])
e <- list(d = data.frame(a = 1)); setDT(e$d); class(e$d)
setDF(e$d); class(e$d)
#>    b z
#> r2 k 1
#> r1 x 2
#> [1] "b"
#> [1] "data.table" "data.frame"
#> [1] "data.table" "data.frame"
#> [1] "data.frame"

#### setattr reaches columns
DT <- data.table(a = 1:2, b = c(1.5, 2))
setattr(DT[["a"]], "unit", "m"); attr(DT$a, "unit")
invisible(DT[, setattr(b, "unit", "kg")]); attr(DT$b, "unit")
for (k in 1:2) setattr(DT[[k]], "unit", NULL); attributes(DT$a)
#> [1] "m"
#> [1] "kg"
#> NULL

#### merge keeps types and takes incomparables
A <- data.table(k = c(1L, NA, 3L), x = 1:3); B <- data.table(k = c(NA, 3, 4), y = c("a", "b", "c"))
merge(A, B, by = "k", all.y = TRUE, sort = FALSE)
merge(A, B, by = "k", all.x = TRUE)
merge(A[0], B, by = "k", all = TRUE)
#>        k     x      y
#>    <num> <int> <char>
#> 1:    NA     2      a
#> 2:     3     3      b
#> 3:     4    NA      c
#> Key: <k>
#>        k     x      y
#>    <int> <int> <char>
#> 1:    NA     2      a
#> 2:     1     1   <NA>
#> 3:     3     3      b
#> Key: <k>
#>        k     x      y
#>    <num> <int> <char>
#> 1:    NA    NA      a
#> 2:     3    NA      b
#> 3:     4    NA      c

#### split by several columns
DT <- data.table(a = c("y", "x", "y"), b = factor(c("u", "v", "v")), v = 1:3)
sapply(split(DT, by = c("a", "b")), nrow)
sapply(split(DT, by = c("a", "b"), drop = TRUE, sorted = TRUE), nrow)
lapply(split(DT, by = c("a", "b"), flatten = FALSE, keep.by = FALSE), sapply, ncol)
sapply(split(DT, list(DT$a, DT$b)), nrow)
#> y.u x.v y.v x.u
#>   1   1   1   0
#> x.v y.u y.v
#>   1   1   1
#> $y
#> u v
#> 1 1
#>
#> $x
#> v u
#> 1 1
#>
#> x.u y.u x.v y.v
#>   0   1   1   1

#### constructors recycle and convert
as.data.table(array(1:8, c(2, 2, 2), list(p = c("b", "a"), q = NULL, r = c("u", "v"))))[1:3]
as.data.table(1:2)
data.table(data.frame(x = 1:2, row.names = c("p", "q")), y = 3, keep.rownames = TRUE)
#> Key: <p, q, r>
#>         p     q      r value
#>    <char> <int> <char> <int>
#> 1:      a     1      u     2
#> 2:      a     1      v     6
#> 3:      a     2      u     4
#>       V1
#>    <int>
#> 1:     1
#> 2:     2
#>        rn     x     y
#>    <char> <int> <num>
#> 1:      p     1     3
#> 2:      q     2     3

#### base verbs keep a table
DT <- data.table(k = 1:3, v = c(2, NA, 6), key = "k")
transform(DT, w = v * 2, k = -k)
within(DT, { w <- v + 1 })
subset(DT, v > 1, -k)
na.omit(DT, invert = TRUE)
head(DT, -1); tail(DT, -2)
DT[, v] * 2; DT * 2
#>        k     v     w
#>    <int> <num> <num>
#> 1:    -1     2     4
#> 2:    -2    NA    NA
#> 3:    -3     6    12
#> Key: <k>
#>        k     v     w
#>    <int> <num> <num>
#> 1:     1     2     3
#> 2:     2    NA    NA
#> 3:     3     6     7
#>        v
#>    <num>
#> 1:     2
#> 2:     6
#> Key: <k>
#>        k     v
#>    <int> <num>
#> 1:     2    NA
#> Key: <k>
#>        k     v
#>    <int> <num>
#> 1:     1     2
#> 2:     2    NA
#> Key: <k>
#>        k     v
#>    <int> <num>
#> 1:     3     6
#> [1]  4 NA 12
#>        k     v
#>    <num> <num>
#> 1:     2     4
#> 2:     4    NA
#> 3:     6    12

#### a join column under EACHI is the matched row's own
X <- data.table(t = c(1, 2, 3), v = 1:3)
X[.(c(2, 2.5, 0)), .(seen = t), on = "t", roll = TRUE, by = .EACHI]
X[!.(2), sum(v), on = "t", by = .EACHI]
X[!.(c(9, 2)), on = "t", which = NA]
#>        t  seen
#>    <num> <num>
#> 1:   2.0     2
#> 2:   2.5     2
#> 3:   0.0    NA
#>        t    V1
#>    <num> <int>
#> 1:     1     1
#> 2:     3     3
#> [1] 2

#### a group's name never hides the column that j needs
DT <- data.table(x = 1:5, l = list(1, 2:3, "a", 4, 5))
DT[, .(x = sum(x)), by = x %% 2]
DT[, l, by = .(odd = x %% 2)]
DT[, c(list(.I), lapply(.SD, length)), by = x][1]
grouping <- quote(list(x > 2)); DT[, .N, by = grouping]
#>     x%%2     x
#>    <num> <int>
#> 1:     1     9
#> 2:     0     6
#>      odd      l
#>    <num> <list>
#> 1:     1      1
#> 2:     1      a
#> 3:     1      5
#> 4:     0    2,3
#> 5:     0      4
#>        x     I     l
#>    <int> <int> <int>
#> 1:     1     1     1
#>         x     N
#>    <lgcl> <int>
#> 1:  FALSE     2
#> 2:   TRUE     3

#### keys and indices keep what is still true
DT <- data.table(a = c(1L, 1L, 2L), b = 3:1, c = 0, key = "a")
key(setorder(DT, a, -c, b))
setindex(DT, b, c); DT[1, c := 9]; indices(DT)
DT[.(1L)]$c <- 5; key(DT)
key(DT[.(1:2), roll = TRUE, mult = "last"])
key(setDT(DT, key = NULL))
#> [1] "a"
#> NULL
#> [1] "a"
#> NULL
#> NULL

#### on without i is a natural join
X <- data.table(a = 1:2, b = c("p", "q"))
X[on = .(a = 2:3, d = 0)]
#>        a      b     d
#>    <int> <char> <num>
#> 1:     2      q     0
#> 2:     3   <NA>     0

#### within shortens the key at a changed column
DT <- data.table(a = 1:2, b = 3:4, v = 0, key = c("a", "b"))
key(within(DT, b <- b * 2L))
key(within(DT, v <- 1))
key(DT)
#> [1] "a"
#> [1] "a" "b"
#> [1] "a" "b"

#### SDcols that j does not use warns
data.table(v = 1:3, w = 0)[, sum(v), .SDcols = "w"]
#> [1] 6
#! warning

#### nomatch in an update warns
data.table(g = 1:2)[data.table(g = 2:3), on = "g", z := 1, nomatch = NULL]$z
#> [1] NA  1
#! warning

#### nomatch in a not-join is refused
data.table(g = 1:2)[!data.table(g = 2:3), on = "g", nomatch = NULL]
#! error

#### == in i does not recycle a few values
DT <- data.table(a = c(1, 2, 1, 2), b = letters[1:4])
fails <- function(query) inherits(try(query, silent = TRUE), "try-error")
c(fails(DT[a == c(1, 2)]), fails(DT[!a == c(1, 2)]), fails(DT[a == c(1, 2) & b == "a"]))
c(fails(DT[a == c(1, 2, 1, 1)]), fails(DT[a == c(1, 2) | b == "a"]), fails(DT[a == c(1, 2) & b > "a"]))
c(fails(DT[(a == c(1, 2))]), fails(DT[, .SD[a == c(1, 2)]]), fails(DT[0][a == c(1, 2)]), fails(DT[0][a == numeric()]))
#> [1] TRUE TRUE TRUE
#> [1] FALSE FALSE FALSE
#> [1] FALSE FALSE  TRUE FALSE

#### a list that j picks outside .() gives columns
DT <- data.table(g = c(1, 1, 2), items = list(10, 20, 30))
DT[, items[.N], by = g]$V1
#> [1] 20 30
