# Joins in data.table: X[Y], update, rolling and non-equi joins, foverlaps, merge, mergelist and set operations.
# Model-written cases; output recorded from R 4.2.2 with data.table 1.18.4.

#### keyed join returns one block per row of i
stock <- data.table(sku = c("c", "a", "b", "a"), qty = c(5L, 1L, 7L, 2L), key = "sku")
want <- data.table(sku = c("d", "a", "c"), need = c(1, 2, 3), key = "sku")
stock[want]
want[stock]
#> Key: <sku>
#>       sku   qty  need
#>    <char> <int> <num>
#> 1:      a     1     2
#> 2:      a     2     2
#> 3:      c     5     3
#> 4:      d    NA     1
#> Key: <sku>
#>       sku  need   qty
#>    <char> <num> <int>
#> 1:      a     2     1
#> 2:      a     2     2
#> 3:      b    NA     7
#> 4:      c     3     5

#### unkeyed i joins by its first columns
X <- data.table(a = c(1L, 1L, 2L), b = c("p", "q", "p"), v = c(10, 20, 30), key = c("a", "b"))
Y <- data.table(first = c(2L, 1L, 3L), second = c("p", "q", "p"), note = c("n1", "n2", "n3"))
X[Y]
X[Y[, .(first)]]
#>        a      b     v   note
#>    <int> <char> <num> <char>
#> 1:     2      p    30     n1
#> 2:     1      q    20     n2
#> 3:     3      p    NA     n3
#>        a      b     v
#>    <int> <char> <num>
#> 1:     2      p    30
#> 2:     1      p    10
#> 3:     1      q    20
#> 4:     3   <NA>    NA

#### join without key or on is an error
X <- data.table(id = 1:2, v = c("a", "b"))
Y <- data.table(id = 2:3)
X[Y, on = "id"]
X[Y]
#>       id      v
#>    <int> <char>
#> 1:     2      b
#> 2:     3   <NA>
#! error

#### spellings of on for a shared column
X <- data.table(id = c(3L, 1L, 2L), v = c("c", "a", "b"))
Y <- data.table(id = c(2L, 4L, 3L), w = c(0.5, 1.5, 2.5))
r <- X[Y, on = "id"]
r
col <- "id"
c(identical(r, X[Y, on = .(id)]), identical(r, X[Y, on = list(id)]), identical(r, X[Y, on = col]), identical(r, X[Y, on = "id==id"]))
#>       id      v     w
#>    <int> <char> <num>
#> 1:     2      b   0.5
#> 2:     4   <NA>   1.5
#> 3:     3      c   2.5
#> [1] TRUE TRUE TRUE TRUE

#### on with several columns partly renamed
X <- data.table(site = c("n", "n", "s"), yr = c(2020L, 2021L, 2020L), v = c(1.1, 2.2, 3.3))
Y <- data.table(year = c(2020L, 2021L, 2021L), site = c("s", "s", "n"), w = 1:3)
X[Y, on = .(site, yr = year)]
left <- c("site", "yr"); right <- c("site", "year")
X[Y, on = setNames(right, left), nomatch = NULL]
X[Y, on = c("site", yr = "year"), v]
#>      site    yr     v     w
#>    <char> <int> <num> <int>
#> 1:      s  2020   3.3     1
#> 2:      s  2021    NA     2
#> 3:      n  2021   2.2     3
#>      site    yr     v     w
#>    <char> <int> <num> <int>
#> 1:      s  2020   3.3     1
#> 2:      n  2021   2.2     3
#> [1] 3.3  NA 2.2

#### natural join uses all shared names
X <- data.table(a = c(1L, 2L, 2L), b = c("x", "x", "y"), v = 1:3)
Y <- data.table(b = c("y", "y"), a = c(2L, 1L), w = c(TRUE, FALSE))
X[Y, on = .NATURAL]
X[Y, on = intersect(names(X), names(Y)), nomatch = NULL]
#>        a      b     v      w
#>    <int> <char> <int> <lgcl>
#> 1:     2      y     3   TRUE
#> 2:     1      y    NA  FALSE
#>        a      b     v      w
#>    <int> <char> <int> <lgcl>
#> 1:     2      y     3   TRUE

#### on naming a column that does not exist
X <- data.table(id = 1:2, v = 3:4)
Y <- data.table(ref = 2L)
tryCatch(X[Y, on = "ref"], error = function(e) "not in x")
X[Y, on = c(id = "ref")]
X[Y, on = "id"]
#> [1] "not in x"
#>       id     v
#>    <int> <int>
#> 1:     2     4
#! error

#### join columns with spaces and accents
X <- data.table(`post code` = c("Å1", "ß2", "é3"), größe = c(1L, 2L, 3L))
Y <- data.table(`zip code` = c("é3", "e3", "Å1"))
X[Y, on = c(`post code` = "zip code")]
X[Y, on = .(`post code` = `zip code`), größe]
#>    post code größe
#>       <char> <int>
#> 1:        é3     3
#> 2:        e3    NA
#> 3:        Å1     1
#> [1]  3 NA  1

#### unmatched rows fill each column type with NA
X <- data.table(id = 1L, f = factor("u"), d = as.Date("2024-03-01"), ok = TRUE, s = "t", l = list(1:2))
r <- X[.(c(2L, 1L)), on = "id"]
r
r$l
#>       id      f          d     ok      s      l
#>    <int> <fctr>     <Date> <lgcl> <char> <list>
#> 1:     2   <NA>       <NA>     NA   <NA> [NULL]
#> 2:     1      u 2024-03-01   TRUE      t    1,2
#> [[1]]
#> NULL
#>
#> [[2]]
#> [1] 1 2

#### joins with empty tables
X <- data.table(id = 1:2, v = c("a", "b"))
E <- data.table(id = integer(), w = numeric())
X[E, on = "id"]
E[X, on = "id"]
X[!E, on = "id"]
#> Empty data.table (0 rows and 3 cols): id,v,w
#>       id     w      v
#>    <int> <num> <char>
#> 1:     1    NA      a
#> 2:     2    NA      b
#>       id      v
#>    <int> <char>
#> 1:     1      a
#> 2:     2      b

#### mult with on and duplicate keys
log <- data.table(dev = c("b", "a", "b", "a", "b"), reading = c(5, 6, 7, 8, 9))
ask <- data.table(dev = c("b", "c", "a", "b"))
log[ask, on = "dev", mult = "first"]
log[ask, on = "dev", mult = "last", nomatch = NULL]
#>       dev reading
#>    <char>   <num>
#> 1:      b       5
#> 2:      c      NA
#> 3:      a       6
#> 4:      b       5
#>       dev reading
#>    <char>   <num>
#> 1:      b       9
#> 2:      a       8
#> 3:      b       9

#### anti join on two columns with j and by
plan <- CJ(day = 1:3, room = c("A", "B"))
used <- data.table(d = c(1L, 3L, 3L), room = c("A", "A", "B"))
plan[!used, on = .(day = d, room)]
plan[!used, on = .(day = d, room), .(free = .N), by = room]
#> Key: <day, room>
#>      day   room
#>    <int> <char>
#> 1:     1      B
#> 2:     2      A
#> 3:     2      B
#>      room  free
#>    <char> <int>
#> 1:      B     2
#> 2:      A     1

#### clashing columns get an i prefix
X <- data.table(id = 1:3, val = c(10, 20, 30), src = "x")
Y <- data.table(id = c(3L, 4L), val = c(1, 2), src = "y")
X[Y, on = "id"]
X[Y, on = "id", .(id, val, i.val, gap = x.val - i.val)]
#>       id   val    src i.val  i.src
#>    <int> <num> <char> <num> <char>
#> 1:     3    30      x     1      y
#> 2:     4    NA   <NA>     2      y
#>       id   val i.val   gap
#>    <int> <num> <num> <num>
#> 1:     3    30     1    29
#> 2:     4    NA     2    NA

#### selecting join columns by name
X <- data.table(id = 1:3, a = c(2, 4, 6), b = c("p", "q", "r"))
Y <- data.table(id = c(3L, 1L), a = c(-1, -2), z = c(TRUE, NA))
X[Y, on = "id", c("id", "b", "z")]
X[Y, on = "id", mget(c("a", "i.a"))]
X[Y, on = "id", .SD, .SDcols = c("id", "b")]
#>       id      b      z
#>    <int> <char> <lgcl>
#> 1:     3      r   TRUE
#> 2:     1      p     NA
#>        a   i.a
#>    <num> <num>
#> 1:     6    -1
#> 2:     2    -2
#>       id      b
#>    <int> <char>
#> 1:     3      r
#> 2:     1      p

#### aggregate over the whole join and by a column of x
lines <- data.table(item = c("nut", "bolt", "nut", "cog"), qty = c(10L, 4L, 5L, 1L), shop = c("s1", "s1", "s2", "s2"))
price <- data.table(item = c("nut", "bolt"), each = c(0.1, 0.5))
lines[price, on = "item", sum(qty * each)]
lines[price, on = "item", .(n = sum(qty)), by = shop]
lines[price, on = "item"][, .(cost = sum(qty * each)), keyby = shop]
#> [1] 3.5
#>      shop     n
#>    <char> <int>
#> 1:     s1    14
#> 2:     s2     5
#> Key: <shop>
#>      shop  cost
#>    <char> <num>
#> 1:     s1   3.0
#> 2:     s2   0.5

#### EACHI keeps repeated rows of i apart
X <- data.table(g = c("a", "a", "b"), v = c(1, 2, 5))
Y <- data.table(grp = c("a", "b", "a"), k = c(10, 100, 1000))
X[Y, on = .(g = grp), sum(v) * k, by = .EACHI]
X[Y, on = .(g = grp), .(grp_no = .GRP, scaled = v * i.k), by = .EACHI]
#>         g    V1
#>    <char> <num>
#> 1:      a    30
#> 2:      b   500
#> 3:      a  3000
#>         g grp_no scaled
#>    <char>  <int>  <num>
#> 1:      a      1     10
#> 2:      a      1     20
#> 3:      b      2    500
#> 4:      a      3   1000
#> 5:      a      3   2000

#### EACHI with SD on a keyed table
X <- data.table(g = c("b", "a", "b", "a", "c"), p = c(3, 1, 9, 4, 2), q = 1:5, key = "g")
X[c("a", "b"), lapply(.SD, max), by = .EACHI]
X[c("b", "a"), .SD[which.min(p)], by = .EACHI]
X[data.table(g = c("b", "a"), n = 2:1), head(.SD, n), by = .EACHI]
#> Key: <g>
#>         g     p     q
#>    <char> <num> <int>
#> 1:      a     4     4
#> 2:      b     9     3
#>         g     p     q
#>    <char> <num> <int>
#> 1:      b     3     1
#> 2:      a     1     2
#>         g     p     q
#>    <char> <num> <int>
#> 1:      b     3     1
#> 2:      b     9     3
#> 3:      a     1     2

#### update join overwrites only matched rows
DT <- data.table(id = 1:4, price = c(5, NA, 7, NA), key = "id")
fix <- data.table(id = c(3L, 2L, 9L), price = c(70, 60, 90))
DT[fix, filled := fcoalesce(price, i.price)]
DT[fix, price := i.price]
DT
#> Key: <id>
#>       id price filled
#>    <int> <num>  <num>
#> 1:     1     5     NA
#> 2:     2    60     60
#> 3:     3    70      7
#> 4:     4    NA     NA

#### update join of several columns
DT <- data.table(k = c("a", "b", "c"))
src <- data.table(k = c("c", "a"), m = c(3L, 1L), d = as.Date(c("2024-01-03", "2024-01-01")))
cols <- c("m", "d")
DT[src, on = "k", (cols) := mget(paste0("i.", cols))]
DT[src, on = .(k), `:=`(twice = 2 * i.m, hit = TRUE)]
DT[src, on = .(k), c("p", "q") := .(toupper(k), i.d + 1)]
DT
#>         k     m          d twice    hit      p          q
#>    <char> <int>     <Date> <num> <lgcl> <char>     <Date>
#> 1:      a     1 2024-01-01     2   TRUE      A 2024-01-02
#> 2:      b    NA       <NA>    NA     NA   <NA>       <NA>
#> 3:      c     3 2024-01-03     6   TRUE      C 2024-01-04

#### update join with repeated rows in i keeps the last
DT <- data.table(id = 1:3, total = 0)
pay <- data.table(id = c(1L, 3L, 1L), amt = c(5, 7, 11))
DT[pay, on = "id", total := total + i.amt]
DT
DT[pay[, .(amt = sum(amt)), by = id], on = "id", total := i.amt][]
#>       id total
#>    <int> <num>
#> 1:     1    11
#> 2:     2     0
#> 3:     3     7
#>       id total
#>    <int> <num>
#> 1:     1    16
#> 2:     2     0
#> 3:     3     7

#### update from a reversed join and from an anti join
DT <- data.table(id = c(2L, 1L, 3L))
ev <- data.table(id = c(1L, 2L, 1L), what = c("in", "in", "out"))
DT[, latest := ev[.SD, on = "id", mult = "last", x.what]]
DT[, n := ev[DT, on = "id", .N, by = .EACHI]$N]
DT[!ev, on = "id", latest := "never"]
DT
#>       id latest     n
#>    <int> <char> <int>
#> 1:     2     in     1
#> 2:     1    out     2
#> 3:     3  never     0

#### update join of doubles into an integer column warns
DT <- data.table(id = 1:3, n = c(10L, 20L, 30L))
U <- data.table(id = c(1L, 3L), n = c(1.75, 3))
DT[U, on = "id", n := i.n]
DT
#>       id     n
#>    <int> <int>
#> 1:     1     1
#> 2:     2    20
#> 3:     3     3
#! warning

#### semi join through which
X <- data.table(id = c(3L, 1L, 2L, 3L), v = c("w", "x", "y", "z"))
Y <- data.table(id = c(1L, 3L, 1L, 6L))
X[sort(unique(X[Y, on = "id", which = TRUE, nomatch = NULL]))]
X[unique(Y), on = "id", nomatch = NULL]
#>       id      v
#>    <int> <char>
#> 1:     3      w
#> 2:     1      x
#> 3:     3      z
#>       id      v
#>    <int> <char>
#> 1:     1      x
#> 2:     3      w
#> 3:     3      z

#### many to many join needs allow.cartesian
X <- data.table(k = c("a", "a", "a"), x = 1:3)
Y <- data.table(k = c("a", "a", "a"), y = 4:6)
X[Y, on = "k", allow.cartesian = TRUE]
X[Y, on = "k"]
#>         k     x     y
#>    <char> <int> <int>
#> 1:      a     1     4
#> 2:      a     2     4
#> 3:      a     3     4
#> 4:      a     1     5
#> 5:      a     2     5
#> 6:      a     3     5
#> 7:      a     1     6
#> 8:      a     2     6
#> 9:      a     3     6
#! error

#### the cartesian limit is the sum of both row counts
X <- data.table(k = c(1L, 1L, 1L), x = 1:3)
nrow(X[1:2][.(c(1L, 1L)), on = "k"])
tryCatch(nrow(X[.(c(1L, 1L)), on = "k"]), error = function(e) "failed")
X[.(c(1L, 1L)), on = "k", sum(x), by = .EACHI]
X[.(c(1L, 1L, 1L)), on = "k", mult = "first", x]
#> [1] 4
#> [1] "failed"
#>        k    V1
#>    <int> <int>
#> 1:     1     6
#> 2:     1     6
#> [1] 1 1 1

#### factor joined to character both ways
F1 <- data.table(k = factor(c("lo", "hi", "mid"), levels = c("lo", "mid", "hi")), a = 1:3)
C1 <- data.table(k = c("hi", "top"), b = c(1.5, 2.5))
F1[C1, on = "k"]
C1[F1, on = "k"]
#>         k     a     b
#>    <char> <int> <num>
#> 1:     hi     2   1.5
#> 2:    top    NA   2.5
#>         k     b     a
#>    <char> <num> <int>
#> 1:     lo    NA     1
#> 2:     hi   1.5     2
#> 3:    mid    NA     3

#### factors with different levels join by label
X <- data.table(k = factor(c("a", "b", "c")), v = 1:3)
Y <- data.table(k = factor(c("c", "d", "a"), levels = c("d", "c", "a")), w = 4:6)
r <- X[Y, on = "k"]
r
levels(r$k)
#>         k     v     w
#>    <fctr> <int> <int>
#> 1:      c     3     4
#> 2:      d    NA     5
#> 3:      a     1     6
#> [1] "d" "c" "a"

#### Date joined to IDate and times joined to times
X <- data.table(d = as.IDate(c("2024-05-01", "2024-05-02")), v = 1:2)
X[data.table(d = as.Date(c("2024-05-02", "2024-05-09"))), on = "d"]
t0 <- as.POSIXct("2024-05-01 08:00:00", tz = "UTC")
data.table(t = t0 + c(0, 90), s = c("p", "q"))[.(t0 + c(90, 91)), on = "t"]
#>             d     v
#>        <Date> <int>
#> 1: 2024-05-02     2
#> 2: 2024-05-09    NA
#>                      t      s
#>                 <POSc> <char>
#> 1: 2024-05-01 08:01:30      q
#> 2: 2024-05-01 08:01:31   <NA>

#### NA keys match each other
X <- data.table(k = c("a", NA, "NA", NA), v = 1:4)
Y <- data.table(k = c(NA, "a"), w = c(10, 20))
X[Y, on = "k"]
X[na.omit(Y, cols = "k"), on = "k"]
merge(X, Y, by = "k")
#>         k     v     w
#>    <char> <int> <num>
#> 1:   <NA>     2    10
#> 2:   <NA>     4    10
#> 3:      a     1    20
#>         k     v     w
#>    <char> <int> <num>
#> 1:      a     1    20
#> Key: <k>
#>         k     v     w
#>    <char> <int> <num>
#> 1:   <NA>     2    10
#> 2:   <NA>     4    10
#> 3:      a     1    20

#### NaN NA and inexact doubles as join values
X <- data.table(x = c(NA, NaN, Inf, 0.3, 0), lab = c("na", "nan", "inf", "point3", "zero"))
X[.(c(NaN, NA, Inf, -Inf, 0.1 + 0.2, -0)), on = "x"]
X[.(NA), on = "x", lab]
#>        x    lab
#>    <num> <char>
#> 1:   NaN    nan
#> 2:    NA     na
#> 3:   Inf    inf
#> 4:  -Inf   <NA>
#> 5:   0.3   <NA>
#> 6:   0.0   zero
#> [1] "na"

#### rolling backward finds the next value
bus <- data.table(t = c(10L, 25L, 40L), line = c("x1", "x2", "x3"), key = "t")
bus[.(c(5L, 10L, 26L, 41L)), roll = -Inf]
bus[.(c(5L, 10L, 26L, 41L)), roll = -Inf, which = TRUE]
#>        t   line
#>    <int> <char>
#> 1:     5     x1
#> 2:    10     x1
#> 3:    26     x3
#> 4:    41   <NA>
#> [1]  1  1  3 NA

#### rolling to the nearest value with a tie
X <- data.table(pos = c(10, 20, 40), lab = c("a", "b", "c"))
X[.(c(-3, 14, 15, 16, 30, 99)), on = "pos", roll = "nearest", .(pos, found = x.pos, lab)]
X[.(c(-3, 99)), on = "pos", roll = "nearest", rollends = FALSE]
#>      pos found    lab
#>    <num> <num> <char>
#> 1:    -3    10      a
#> 2:    14    10      a
#> 3:    15    10      a
#> 4:    16    20      b
#> 5:    30    20      b
#> 6:    99    40      c
#>      pos    lab
#>    <num> <char>
#> 1:    -3   <NA>
#> 2:    99   <NA>

#### rollends controls both ends
X <- data.table(t = c(10L, 20L), v = c("a", "b"))
Q <- data.table(t = c(5L, 15L, 20L, 25L))
X[Q, on = "t", roll = TRUE, rollends = c(TRUE, TRUE), v]
X[Q, on = "t", roll = TRUE, rollends = FALSE, v]
X[Q, on = "t", roll = TRUE, rollends = c(TRUE, FALSE), v]
X[Q, on = "t", roll = -Inf, rollends = TRUE, v]
#> [1] "a" "a" "b" "b"
#> [1] NA  "a" "b" NA
#> [1] "a" "a" "b" NA
#> [1] "a" "b" "b" "b"

#### rolling stays within the group and counts seconds
t0 <- as.POSIXct("2024-03-04 09:30:00", tz = "UTC")
quotes <- data.table(sym = c("A", "B", "A"), time = t0 + c(0, 20, 100), bid = c(10.1, 55, 10.4))
trades <- data.table(sym = c("B", "A", "A", "C", "A"), time = t0 + c(10, 30, 95, 50, 100))
quotes[trades, on = .(sym, time), roll = TRUE]
quotes[trades, on = .(sym, time), roll = 60, bid]
#>       sym                time   bid
#>    <char>              <POSc> <num>
#> 1:      B 2024-03-04 09:30:10    NA
#> 2:      A 2024-03-04 09:30:30  10.1
#> 3:      A 2024-03-04 09:31:35  10.1
#> 4:      C 2024-03-04 09:30:50    NA
#> 5:      A 2024-03-04 09:31:40  10.4
#> [1]   NA 10.1   NA   NA 10.4

#### rolling join with repeated times in x
X <- data.table(t = c(1L, 5L, 5L, 9L), v = c("a", "b", "c", "d"))
X[.(c(5L, 6L)), on = "t", roll = TRUE]
X[.(c(4L, 5L)), on = "t", roll = -Inf]
X[.(c(5L, 6L)), on = "t", roll = TRUE, mult = "first", v]
#>        t      v
#>    <int> <char>
#> 1:     5      b
#> 2:     5      c
#> 3:     6      c
#>        t      v
#>    <int> <char>
#> 1:     4      b
#> 2:     5      b
#> 3:     5      c
#> [1] "b" "c"

#### filling calendar gaps with CJ and roll
DT <- data.table(id = c("a", "a", "b"), m = c(1L, 3L, 2L), bal = c(100, 80, 5))
setkey(DT, id, m)
DT[CJ(unique(id), 1:4), roll = TRUE]
#> Key: <id, m>
#>        id     m   bal
#>    <char> <int> <num>
#> 1:      a     1   100
#> 2:      a     2   100
#> 3:      a     3    80
#> 4:      a     4    80
#> 5:      b     1    NA
#> 6:      b     2     5
#> 7:      b     3     5
#> 8:      b     4     5

#### non-equi join written as strings
X <- data.table(g = c("a", "a", "b", "a"), v = c(1.5, 3, 2, 4.5))
Y <- data.table(g = c("a", "b"), cut = c(3, 2))
X[Y, on = c("g", "v>cut")]
X[Y, on = c("g==g", "v >= cut"), .(g, v = x.v)]
X[Y, on = "v<cut", which = TRUE]
#>         g     v
#>    <char> <num>
#> 1:      a     3
#> 2:      b     2
#>         g     v
#>    <char> <num>
#> 1:      a   3.0
#> 2:      a   4.5
#> 3:      b   2.0
#> [1] 1 3 1

#### counting events in date windows
ev <- data.table(day = as.Date("2024-01-01") + c(0, 4, 9, 30, 31), amt = c(1, 2, 4, 8, 16))
win <- data.table(start = as.Date(c("2024-01-01", "2024-02-01", "2024-03-01")), end = as.Date(c("2024-01-31", "2024-02-29", "2024-03-31")))
ev[win, on = .(day >= start, day <= end), .(n = .N, total = sum(amt)), by = .EACHI]
#>           day        day     n total
#>        <Date>     <Date> <int> <num>
#> 1: 2024-01-01 2024-01-31     4    15
#> 2: 2024-02-01 2024-02-29     1    16
#> 3: 2024-03-01 2024-03-31     0    NA

#### non-equi update join assigns bands
DT <- data.table(age = c(34, 7, 18, 80, NA, 17.5))
B <- data.table(lo = c(0, 18), hi = c(18, 65), band = c("child", "adult"))
DT[B, on = .(age >= lo, age < hi), band := i.band]
DT
#>      age   band
#>    <num> <char>
#> 1:  34.0  adult
#> 2:   7.0  child
#> 3:  18.0  adult
#> 4:  80.0   <NA>
#> 5:    NA   <NA>
#> 6:  17.5  child

#### non-equi join with mult and nomatch
X <- data.table(size = c(8L, 3L, 12L, 5L), box = c("L", "S", "XL", "M"))
Y <- data.table(need = c(4L, 13L, 9L))
X[Y, on = .(size >= need), mult = "first"]
X[Y, on = .(size >= need), mult = "last", nomatch = NULL]
X[order(size)][Y, on = .(size >= need), mult = "first", box]
#>     size    box
#>    <int> <char>
#> 1:     4      L
#> 2:    13   <NA>
#> 3:     9     XL
#>     size    box
#>    <int> <char>
#> 1:     4      M
#> 2:     9     XL
#> [1] "M"  NA   "XL"

#### looking up the period that contains a date
P <- data.table(id = c(1L, 1L, 2L), from = as.IDate(c("2023-01-01", "2023-07-01", "2023-03-01")), to = as.IDate(c("2023-06-30", "2023-12-31", "2023-03-31")), plan = c("basic", "plus", "trial"))
Q <- data.table(id = c(2L, 1L, 1L), when = as.IDate(c("2023-04-01", "2023-07-01", "2023-02-14")))
P[Q, on = .(id, from <= when, to >= when)]
P[Q, on = .(id, from <= when, to >= when), .(id, when, from = x.from, plan), nomatch = NULL]
#>       id       from         to   plan
#>    <int>     <IDat>     <IDat> <char>
#> 1:     2 2023-04-01 2023-04-01   <NA>
#> 2:     1 2023-07-01 2023-07-01   plus
#> 3:     1 2023-02-14 2023-02-14  basic
#>       id       when       from   plan
#>    <int>     <IDat>     <IDat> <char>
#> 1:     1 2023-07-01 2023-07-01   plus
#> 2:     1 2023-02-14 2023-01-01  basic

#### trailing window sum by non-equi self join
DT <- data.table(id = c("a", "a", "b", "a", "b"), t = c(1L, 3L, 3L, 7L, 4L), v = c(1, 2, 4, 8, 16))
DT[, recent := DT[.(id = id, lo = t - 2L, hi = t), on = .(id, t >= lo, t <= hi), sum(v), by = .EACHI]$V1]
DT
#>        id     t     v recent
#>    <char> <int> <num>  <num>
#> 1:      a     1     1      1
#> 2:      a     3     2      3
#> 3:      b     3     4      4
#> 4:      a     7     8      8
#> 5:      b     4    16     20

#### self join finds the parent row
org <- data.table(id = 1:4, unit = c("root", "ops", "dev", "qa"), parent = c(NA, 1L, 1L, 3L))
org[org, on = .(id = parent), .(unit = i.unit, under = x.unit)]
org[org, on = .(parent = id), parent_unit := i.unit]
org
#>      unit  under
#>    <char> <char>
#> 1:   root   <NA>
#> 2:    ops   root
#> 3:    dev   root
#> 4:     qa    dev
#>       id   unit parent parent_unit
#>    <int> <char>  <int>      <char>
#> 1:     1   root     NA        <NA>
#> 2:     2    ops      1        root
#> 3:     3    dev      1        root
#> 4:     4     qa      3         dev

#### chained and nested joins over three tables
o <- data.table(ord = 1:3, cid = c(20L, 10L, 30L), pid = c("p", "q", "p"))
cu <- data.table(cid = c(10L, 20L), name = c("north", "south"))
pr <- data.table(pid = c("p", "q", "r"), name = c("pen", "quill", "ruler"))
pr[cu[o, on = "cid"], on = "pid"]
o[cu, on = "cid"][pr, on = "pid"][order(ord)]
#>       pid   name   cid i.name   ord
#>    <char> <char> <int> <char> <int>
#> 1:      p    pen    20  south     1
#> 2:      q  quill    10  north     2
#> 3:      p    pen    30   <NA>     3
#>      ord   cid    pid   name i.name
#>    <int> <int> <char> <char> <char>
#> 1:     1    20      p  south    pen
#> 2:     2    10      q  north  quill
#> 3:    NA    NA      r   <NA>  ruler

#### foverlaps types within start end and equal
x <- data.table(s = c(2L, 1L, 4L, 1L, 0L), e = c(3L, 4L, 6L, 6L, 9L))
y <- data.table(s = 1L, e = 6L, key = c("s", "e"))
foverlaps(x, y, type = "within", nomatch = NULL)
foverlaps(x, y, type = "start", which = TRUE)$yid
foverlaps(x, y, type = "end", which = TRUE)$yid
foverlaps(x, y, type = "equal", nomatch = NULL)
#>        s     e   i.s   i.e
#>    <int> <int> <int> <int>
#> 1:     1     6     2     3
#> 2:     1     6     1     4
#> 3:     1     6     4     6
#> 4:     1     6     1     6
#> [1] NA  1 NA  1 NA
#> [1] NA NA  1  1 NA
#>        s     e   i.s   i.e
#>    <int> <int> <int> <int>
#> 1:     1     6     1     6

#### foverlaps with a group column and other names
reads <- data.table(chr = c("c2", "c1", "c1"), from = c(5, 12.5, 40), to = c(6, 22, 41))
genes <- data.table(chr = c("c1", "c1", "c2"), lo = c(10, 20, 1), hi = c(15, 30, 9), gene = c("g1", "g2", "g3"))
setkey(genes, chr, lo, hi)
foverlaps(reads, genes, by.x = c("chr", "from", "to"))
foverlaps(reads, genes, by.x = c("chr", "from", "to"), mult = "last")$gene
foverlaps(reads, genes, by.x = c("chr", "from", "to"), mult = "first", which = TRUE)
#>       chr    lo    hi   gene  from    to
#>    <char> <num> <num> <char> <num> <num>
#> 1:     c2     1     9     g3   5.0     6
#> 2:     c1    10    15     g1  12.5    22
#> 3:     c1    20    30     g2  12.5    22
#> 4:     c1    NA    NA   <NA>  40.0    41
#> [1] "g3" "g2" NA
#> [1]  3  1 NA

#### foverlaps of dates as points needs a keyed y
pts <- data.table(d = as.Date(c("2024-07-04", "2024-09-01")))[, d2 := d]
term <- data.table(a = as.Date("2024-06-01"), b = as.Date("2024-08-31"), name = "summer")
foverlaps(pts, setkey(copy(term), a, b), by.x = c("d", "d2"), type = "within")
foverlaps(pts, term, by.x = c("d", "d2"), by.y = c("a", "b"))
#>             a          b   name          d         d2
#>        <Date>     <Date> <char>     <Date>     <Date>
#> 1: 2024-06-01 2024-08-31 summer 2024-07-04 2024-07-04
#> 2:       <NA>       <NA>   <NA> 2024-09-01 2024-09-01
#! error

#### merge sorts and keys an inner join
A <- data.table(v = c(1.5, 2.5, 3.5, 4.5), id = c("c", "a", "B", "z"))
B <- data.table(id = c("a", "c", "B", "a"), w = 1:4)
merge(A, B, by = "id")
merge(A, B, by = "id", sort = FALSE)
#> Key: <id>
#>        id     v     w
#>    <char> <num> <int>
#> 1:      B   3.5     3
#> 2:      a   2.5     1
#> 3:      a   2.5     4
#> 4:      c   1.5     2
#>        id     v     w
#>    <char> <num> <int>
#> 1:      c   1.5     2
#> 2:      a   2.5     1
#> 3:      a   2.5     4
#> 4:      B   3.5     3

#### merge with by.x by.y and suffixes
A <- data.table(code = c("k2", "k1"), yr = 2024L, n = c(5L, 6L))
B <- data.table(year = 2024L, ref = c("k1", "k3"), n = c(60L, 70L))
merge(A, B, by.x = c("code", "yr"), by.y = c("ref", "year"), all = TRUE)
merge(A, B, by.x = "code", by.y = "ref", suffixes = c("", "_new"))
merge(A, data.table(ref = "k1", code = "other"), by.x = "code", by.y = "ref")
#> Key: <code, yr>
#>      code    yr   n.x   n.y
#>    <char> <int> <int> <int>
#> 1:     k1  2024     6    60
#> 2:     k2  2024     5    NA
#> 3:     k3  2024    NA    70
#> Key: <code>
#>      code    yr     n  year n_new
#>    <char> <int> <int> <int> <int>
#> 1:     k1  2024     6  2024    60
#> Key: <code>
#>      code    yr     n code.y
#>    <char> <int> <int> <char>
#> 1:     k1  2024     6  other

#### merging a list of tables with Reduce
L <- list(data.table(d = c(2L, 1L), a = c(20, 10)), data.table(d = 2:3, b = c("p", "q")), data.table(d = integer(), c = logical()))
Reduce(function(x, y) merge(x, y, by = "d", all = TRUE), L)
Reduce(merge, L)
#> Key: <d>
#>        d     a      b      c
#>    <int> <num> <char> <lgcl>
#> 1:     1    10   <NA>     NA
#> 2:     2    20      p     NA
#> 3:     3    NA      q     NA
#> Empty data.table (0 rows and 4 cols): d,a,b,c

#### merge with a data frame and mixed column types
A <- data.table(k = factor(c("m", "s"), levels = c("s", "m")), n = 1:2)
df <- data.frame(k = c("s", "l"), w = c(0.5, 2))
merge(A, df, by = "k", all = TRUE)
class(merge(df, A, by = "k"))
merge(A, data.table(n = c(2, 2.5), z = c("u", "v")), by = "n", all = TRUE)
#> Key: <k>
#>         k     n     w
#>    <char> <int> <num>
#> 1:      l    NA   2.0
#> 2:      m     1    NA
#> 3:      s     2   0.5
#> [1] "data.frame"
#> Key: <n>
#>        n      k      z
#>    <num> <fctr> <char>
#> 1:   1.0      m   <NA>
#> 2:   2.0      s      u
#> 3:   2.5   <NA>      v

#### mergelist left inner and full
L <- list(data.table(id = c(3L, 1L, 2L), a = c("c", "a", "b")), data.table(id = 2:4, b = c(20, 30, 40)), data.table(id = c(1L, 3L), ok = c(TRUE, FALSE)))
mergelist(L, on = "id")
mergelist(L, on = "id", how = "inner")
mergelist(L, on = "id", how = "full")
#>       id      a     b     ok
#>    <int> <char> <num> <lgcl>
#> 1:     3      c    30  FALSE
#> 2:     1      a    NA   TRUE
#> 3:     2      b    20     NA
#>       id      a     b     ok
#>    <int> <char> <num> <lgcl>
#> 1:     3      c    30  FALSE
#>       id      a     b     ok
#>    <int> <char> <num> <lgcl>
#> 1:     3      c    30  FALSE
#> 2:     1      a    NA   TRUE
#> 3:     2      b    20     NA
#> 4:     4   <NA>    40     NA

#### mergelist semi anti right and cross
A <- data.table(id = 1:3, a = c("x", "y", "z"), key = "id")
B <- data.table(id = c(2L, 5L), b = c(0.2, 0.5), key = "id")
mergelist(list(A, B), how = "semi")
mergelist(list(A, B), how = "anti")
mergelist(list(A, B), how = "right")
mergelist(list(data.table(p = 1:2), data.table(q = c("u", "v"))), how = "cross")
#> Key: <id>
#>       id      a
#>    <int> <char>
#> 1:     2      y
#> Key: <id>
#>       id      a
#>    <int> <char>
#> 1:     1      x
#> 2:     3      z
#> Key: <id>
#>       id      a     b
#>    <int> <char> <num>
#> 1:     2      y   0.2
#> 2:     5   <NA>   0.5
#>        p      q
#>    <int> <char>
#> 1:     1      u
#> 2:     1      v
#> 3:     2      u
#> 4:     2      v

#### cbindlist binds copies side by side
A <- data.table(id = 1:2, key = "id")
r <- cbindlist(list(A, data.table(s = c("p", "q"), w = c(0.5, 1))))
r
r[1, id := 99L]
A$id
cbindlist(list())
#> Key: <id>
#>       id      s     w
#>    <int> <char> <num>
#> 1:     1      p   0.5
#> 2:     2      q   1.0
#> [1] 1 2
#> Null data.table (0 rows and 0 cols)

#### set operations drop duplicates by default
A <- data.table(n = c(3L, 1L, 1L, 2L, NA), s = c("c", "a", "a", "b", NA))
B <- data.table(n = c(NA, 1L, 4L, 3L), s = c(NA, "a", "d", "x"))
fintersect(A, B)
fsetdiff(A, B)
funion(A, B)
#>        n      s
#>    <int> <char>
#> 1:     1      a
#> 2:    NA   <NA>
#>        n      s
#>    <int> <char>
#> 1:     3      c
#> 2:     2      b
#>        n      s
#>    <int> <char>
#> 1:     3      c
#> 2:     1      a
#> 3:     2      b
#> 4:    NA   <NA>
#> 5:     4      d
#> 6:     3      x

#### set operations with all count copies
A <- data.table(v = c("x", "y", "x", "x", "z"))
B <- data.table(v = c("y", "x", "y", "x"))
fintersect(A, B, all = TRUE)
fsetdiff(A, B, all = TRUE)
funion(A, B, all = TRUE)$v
fsetdiff(B, A)
#>         v
#>    <char>
#> 1:      x
#> 2:      y
#> 3:      x
#>         v
#>    <char>
#> 1:      x
#> 2:      z
#> [1] "x" "y" "x" "x" "z" "y" "x" "y" "x"
#> Empty data.table (0 rows and 1 cols): v

#### full join spelled with the union of keys
A <- data.table(k = c("b", "a"), x = c(2, 1), key = "k")
B <- data.table(k = c("c", "b"), y = c(30L, 20L), key = "k")
ks <- unique(c(A$k, B$k))
B[A[ks]]
merge(A, B, all = TRUE)[is.na(x) | is.na(y)]
#>         k     y     x
#>    <char> <int> <num>
#> 1:      a    NA     1
#> 2:      b    20     2
#> 3:      c    30    NA
#> Key: <k>
#>         k     x     y
#>    <char> <num> <int>
#> 1:      a     1    NA
#> 2:      c    NA    30
