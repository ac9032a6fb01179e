# Keys, indices, ordering, ranking, duplicates and table comparison in data.table.
# Model-written cases; output recorded from R 4.2.2 with data.table 1.18.4.

#### setkeyv with column names held in a variable
DT <- data.table(yr = c(2021L, 2020L, 2021L, 2020L, 2020L), q = c("Q2", "Q4", "Q1", "Q1", "Q4"), v = 1:5)
cols <- c("yr", "q")
setkeyv(DT, cols)
DT
setkeyv(DT, rev(cols))
DT
#> Key: <yr, q>
#>       yr      q     v
#>    <int> <char> <int>
#> 1:  2020     Q1     4
#> 2:  2020     Q4     2
#> 3:  2020     Q4     5
#> 4:  2021     Q1     3
#> 5:  2021     Q2     1
#> Key: <q, yr>
#>       yr      q     v
#>    <int> <char> <int>
#> 1:  2020     Q1     4
#> 2:  2021     Q1     3
#> 3:  2021     Q2     1
#> 4:  2020     Q4     2
#> 5:  2020     Q4     5

#### setkey without columns uses all and NULL removes the key
DT <- data.table(a = c(2, 1, 2, 1), b = c("y", "z", "x", "a"))
setkey(DT)
key(DT)
setkey(DT, NULL)
key(DT)
DT
#> [1] "a" "b"
#> NULL
#>        a      b
#>    <num> <char>
#> 1:     1      a
#> 2:     1      z
#> 3:     2      x
#> 4:     2      y

#### key argument of the constructors
data.table(id = c(3L, 1L, 2L), g = c("a", "b", "a"), key = c("g", "id"))
df <- data.frame(k = c("q", "p"), n = c(1.5, 2.5))
as.data.table(df, key = "k")
setDT(df, key = "n")
df
#> Key: <g, id>
#>       id      g
#>    <int> <char>
#> 1:     2      a
#> 2:     3      a
#> 3:     1      b
#> Key: <k>
#>         k     n
#>    <char> <num>
#> 1:      p   2.5
#> 2:      q   1.5
#> Key: <n>
#>         k     n
#>    <char> <num>
#> 1:      q   1.5
#> 2:      p   2.5

#### setkey is seen through an alias but not a copy
DT <- data.table(id = c(30L, 10L, 20L), tags = list("c", c("a", "aa"), NULL))
same <- DT
other <- copy(DT)
setkey(DT, id)
same
other
#> Key: <id>
#>       id   tags
#>    <int> <list>
#> 1:    10   a,aa
#> 2:    20 [NULL]
#> 3:    30      c
#>       id   tags
#>    <int> <list>
#> 1:    30      c
#> 2:    10   a,aa
#> 3:    20 [NULL]

#### character lookup on a keyed table
DT <- data.table(fruit = c("pear", "fig", "plum", "fig", "kiwi"), kg = c(1.5, 2, 0.25, 4, 3), key = "fruit")
DT["fig"]
DT[c("plum", "lime", "fig")]
DT[c("fig", "kiwi"), sum(kg)]
#> Key: <fruit>
#>     fruit    kg
#>    <char> <num>
#> 1:    fig     2
#> 2:    fig     4
#>     fruit    kg
#>    <char> <num>
#> 1:   plum  0.25
#> 2:   lime    NA
#> 3:    fig  2.00
#> 4:    fig  4.00
#> [1] 9

#### numeric key needs a list to be a lookup
DT <- data.table(id = c(5L, 2L, 9L, 3L), v = c("e", "b", "i", "c"), key = "id")
DT[2]
DT[.(2)]
DT[J(c(9, 4))]
DT[list(3:5), v]
#> Key: <id>
#>       id      v
#>    <int> <char>
#> 1:     3      c
#> Key: <id>
#>       id      v
#>    <int> <char>
#> 1:     2      b
#>       id      v
#>    <int> <char>
#> 1:     9      i
#> 2:     4   <NA>
#> [1] "c" NA  "e"

#### lookup on two key columns
DT <- data.table(from = c("OSL", "AMS", "OSL", "AMS", "OSL"), to = c("LIS", "LIS", "ROM", "ROM", "LIS"), fare = c(120, 80, 140, 95, 110))
setkey(DT, from, to)
DT[.("OSL", "LIS")]
DT[.("AMS")]
DT[.(unique(from), "ROM")]
DT[.("OSL", c("ROM", "BER"))]
#> Key: <from, to>
#>      from     to  fare
#>    <char> <char> <num>
#> 1:    OSL    LIS   120
#> 2:    OSL    LIS   110
#> Key: <from, to>
#>      from     to  fare
#>    <char> <char> <num>
#> 1:    AMS    LIS    80
#> 2:    AMS    ROM    95
#> Key: <from, to>
#>      from     to  fare
#>    <char> <char> <num>
#> 1:    AMS    ROM    95
#> 2:    OSL    ROM   140
#>      from     to  fare
#>    <char> <char> <num>
#> 1:    OSL    ROM   140
#> 2:    OSL    BER    NA

#### CJ and SJ lookups sort their input
DT <- data.table(g = c("a", "a", "b", "c"), n = c(1L, 2L, 2L, 1L), v = c(10, 20, 30, 40), key = c("g", "n"))
DT[CJ(c("b", "a"), 2:1)]
DT[SJ(c("c", "a"), c(1L, 2L))]
DT[J(c("c", "a"), c(1L, 2L))]
#> Key: <g, n>
#>         g     n     v
#>    <char> <int> <num>
#> 1:      a     1    10
#> 2:      a     2    20
#> 3:      b     1    NA
#> 4:      b     2    30
#> Key: <g, n>
#>         g     n     v
#>    <char> <int> <num>
#> 1:      a     2    20
#> 2:      c     1    40
#>         g     n     v
#>    <char> <int> <num>
#> 1:      c     1    40
#> 2:      a     2    20

#### negated keyed lookup
DT <- data.table(g = c("c", "a", "b", "a"), n = c(1L, 2L, 1L, 1L), key = c("g", "n"))
DT[!"a"]
DT[!.("a", 2L)]
DT[!c("a", "b", "c")]
#> Key: <g, n>
#>         g     n
#>    <char> <int>
#> 1:      b     1
#> 2:      c     1
#> Key: <g, n>
#>         g     n
#>    <char> <int>
#> 1:      a     1
#> 2:      b     1
#> 3:      c     1
#> Key: <g, n>
#> Empty data.table (0 rows and 2 cols): g,n

#### keyed lookup by date and by logical
DT <- data.table(day = as.Date("2024-02-27") + c(3, 0, 2, 1), open = c(TRUE, FALSE, NA, TRUE))
setkey(DT, day)
DT[.(as.Date(c("2024-02-29", "2024-03-05")))]
setkey(DT, open)
DT[.(TRUE)]
DT[.(NA)]
#>           day   open
#>        <Date> <lgcl>
#> 1: 2024-02-29     NA
#> 2: 2024-03-05     NA
#> Key: <open>
#>           day   open
#>        <Date> <lgcl>
#> 1: 2024-02-28   TRUE
#> 2: 2024-03-01   TRUE
#> Key: <open>
#>           day   open
#>        <Date> <lgcl>
#> 1: 2024-02-29     NA

#### character lookup without a key is an error
DT <- data.table(g = c("b", "a"), v = 1:2)
DT["a", on = "g"]
DT["a"]
#>         g     v
#>    <char> <int>
#> 1:      a     2
#! error

#### update through a keyed lookup
DT <- data.table(g = c("b", "a", "c", "a"), v = c(1, 2, 3, 4), key = "g")
DT["a", v := v * 10]
DT["zz", v := 0]
DT
DT["a", g := "d"]
DT
#> Key: <g>
#>         g     v
#>    <char> <num>
#> 1:      a    20
#> 2:      a    40
#> 3:      b     1
#> 4:      c     3
#>         g     v
#>    <char> <num>
#> 1:      d    20
#> 2:      d    40
#> 3:      b     1
#> 4:      c     3

#### an index goes when its column changes or rows move
DT <- data.table(a = c(3L, 1L, 2L), b = c("y", "z", "x"), v = 1:3)
setindex(DT, a)
setindex(DT, b)
DT[, v := v + 1L]
indices(DT)
DT[1, a := 0L]
indices(DT)
setorder(DT, -v)
indices(DT)
#> [1] "a" "b"
#> [1] "b"
#> NULL

#### row subsets keep the key only when order is kept
DT <- data.table(id = 1:5, v = c(9, 7, 8, 5, 6), key = "id")
key(DT[v > 6])
key(DT[c(4, 2)])
key(DT[order(v)])
tail(DT, 2)
#> [1] "id"
#> NULL
#> NULL
#> Key: <id>
#>       id     v
#>    <int> <num>
#> 1:     4     5
#> 2:     5     6

#### changing or deleting a key column shortens the key
DT <- data.table(a = c(1L, 1L, 2L), b = c(1L, 2L, 1L), c = 3:1, v = 0, key = c("a", "b", "c"))
DT[, v := 1]
key(DT)
DT[, c := NULL]
key(DT)
DT[2, b := 0L]
key(DT)
set(DT, 1L, "a", 7L)
key(DT)
#> [1] "a" "b" "c"
#> [1] "a" "b"
#> [1] "a"
#> NULL

#### the key follows renaming and column reordering
DT <- data.table(v = c(1.5, 2.5), id = c("b", "a"), key = "id")
setnames(DT, "id", "code")
setcolorder(DT)
DT
key(copy(DT))
key(rbind(DT, DT))
#> Key: <code>
#>      code     v
#>    <char> <num>
#> 1:      a   2.5
#> 2:      b   1.5
#> [1] "code"
#> NULL

#### setorder with mixed directions
DT <- data.table(team = c("red", "blue", "red", "blue", "green"), pts = c(3, 7, 9, 1, 7))
setorder(DT, team, -pts)
DT
setorder(DT, -pts, -team)
DT
#>      team   pts
#>    <char> <num>
#> 1:   blue     7
#> 2:   blue     1
#> 3:  green     7
#> 4:    red     9
#> 5:    red     3
#>      team   pts
#>    <char> <num>
#> 1:    red     9
#> 2:  green     7
#> 3:   blue     7
#> 4:    red     3
#> 5:   blue     1

#### setorderv with an order vector
DT <- data.table(d = as.Date(c("2023-05-01", "2022-12-31", "2023-05-01", "2023-01-15")), ok = c(TRUE, FALSE, FALSE, TRUE), n = 1:4)
setorderv(DT, c("d", "ok"), order = c(-1L, 1L))
DT
setorderv(DT, c("ok", "n"), -1)
DT
setorderv(DT, "n", order = 2)
#>             d     ok     n
#>        <Date> <lgcl> <int>
#> 1: 2023-05-01  FALSE     3
#> 2: 2023-05-01   TRUE     1
#> 3: 2023-01-15   TRUE     4
#> 4: 2022-12-31  FALSE     2
#>             d     ok     n
#>        <Date> <lgcl> <int>
#> 1: 2023-01-15   TRUE     4
#> 2: 2023-05-01   TRUE     1
#> 3: 2023-05-01  FALSE     3
#> 4: 2022-12-31  FALSE     2
#! error

#### setorder puts NA first unless told otherwise
DT <- data.table(x = c(2L, NA, 3L, 1L), s = c("b", "d", NA, "a"))
setorder(DT, x)$x
setorder(DT, -x)$x
setorder(DT, -x, na.last = TRUE)$x
setorderv(DT, "s", na.last = TRUE)[]
#> [1] NA  1  2  3
#> [1] NA  3  2  1
#> [1]  3  2  1 NA
#>        x      s
#>    <int> <char>
#> 1:     1      a
#> 2:     2      b
#> 3:    NA      d
#> 4:     3   <NA>

#### strings sort in C order inside tables and locale order outside
w <- c("banana", "Apple", "cherry", "apple", "Banana")
w[order(w)]
DT <- data.table(w)
DT[order(w), w]
DT[base::order(w), w]
setorder(DT, -w)$w
#> [1] "apple"  "Apple"  "banana" "Banana" "cherry"
#> [1] "Apple"  "Banana" "apple"  "banana" "cherry"
#> [1] "apple"  "Apple"  "banana" "Banana" "cherry"
#> [1] "cherry" "banana" "apple"  "Banana" "Apple"

#### accents digits and empty strings in a key
DT <- data.table(s = c("école", "zoo", "Zoo", "10", "9", "", NA, "_x", "Öl", "eel"))
setkey(DT, s)
DT$s
DT[c("Öl", "ol"), which = TRUE]
#>  [1] NA      ""      "10"    "9"     "Zoo"   "_x"    "eel"   "zoo"   "Öl"
#> [10] "école"
#> [1]  9 NA

#### order in i puts NA last and can drop it
DT <- data.table(id = 1:5, v = c(3, NA, 1, NA, 2))
DT[order(v), id]
DT[order(-v), id]
DT[order(v, na.last = FALSE), id]
DT[order(v, na.last = NA)]
#> [1] 3 5 1 2 4
#> [1] 1 5 3 2 4
#> [1] 2 4 3 5 1
#>       id     v
#>    <int> <num>
#> 1:     3     1
#> 2:     5     2
#> 3:     1     3

#### order in i by factor levels and by a custom sequence
DT <- data.table(p = c("low", "high", "mid", "high"), n = 1:4)
DT[order(match(p, c("high", "mid", "low")), -n)]
DT[, f := factor(p, levels = c("low", "mid", "high"))]
DT[order(-f), n]
DT[order(-n), .(top = n[1]), by = p]
#>         p     n
#>    <char> <int>
#> 1:   high     4
#> 2:   high     2
#> 3:    mid     3
#> 4:    low     1
#> [1] 2 4 3 1
#>         p   top
#>    <char> <int>
#> 1:   high     4
#> 2:    mid     3
#> 3:    low     1

#### sorting is stable in both directions
DT <- data.table(k = c(2L, 1L, 2L, 1L, 2L, 1L), seen = letters[1:6])
DT[order(k), seen]
DT[order(-k), seen]
DT[order(k, decreasing = TRUE), seen]
setorder(DT, -k)$seen
#> [1] "b" "d" "f" "a" "c" "e"
#> [1] "a" "c" "e" "b" "d" "f"
#> [1] "a" "c" "e" "b" "d" "f"
#> [1] "a" "c" "e" "b" "d" "f"

#### frank with each ties method
x <- c(30, 10, 30, 20, 10, 30)
DT <- data.table(x)
for (m in c("average", "first", "last", "max", "min", "dense")) set(DT, j = m, value = frank(x, ties.method = m))
DT
sort(frank(x, ties.method = "random"))
#>        x average first  last   max   min dense
#>    <num>   <num> <int> <int> <int> <int> <int>
#> 1:    30     5.0     4     6     6     4     3
#> 2:    10     1.5     1     2     2     1     1
#> 3:    30     5.0     5     5     6     4     3
#> 4:    20     3.0     3     3     3     3     2
#> 5:    10     1.5     2     1     2     1     1
#> 6:    30     5.0     6     4     6     4     3
#> [1] 1 2 3 4 5 6

#### descending rank within groups
DT <- data.table(league = c("A", "B", "A", "A", "B", "B"), pts = c(12L, 7L, 15L, 12L, 7L, 3L))
DT[, place := frank(-pts, ties.method = "min"), by = league]
DT[, overall := frankv(pts, order = -1L, ties.method = "dense")]
DT[order(league, place)]
#>    league   pts place overall
#>    <char> <int> <int>   <int>
#> 1:      A    15     1       1
#> 2:      A    12     2       2
#> 3:      A    12     2       2
#> 4:      B     7     1       3
#> 5:      B     7     1       3
#> 6:      B     3     3       4

#### frank over several columns and strings
DT <- data.table(a = c("b", "B", "a", "b", "a"), b = c(1, 9, 2, 1, 5))
frank(DT, a, -b)
frankv(DT, cols = c("b", "a"), order = c(-1L, 1L), ties.method = "first")
DT[, frank(list(a, b), ties.method = "dense")]
frank(DT$a, ties.method = "max")
#> [1] 4.5 1.0 3.0 4.5 2.0
#> [1] 4 1 3 5 2
#> [1] 4 1 2 4 3
#> [1] 5 1 3 5 3

#### unique uses all columns even on a keyed table
DT <- data.table(id = c(2L, 1L, 2L, 1L, 2L), v = c("p", "q", "p", "r", "s"), key = "id")
unique(DT)
unique(DT, by = key(DT))
uniqueN(DT)
#> Key: <id>
#>       id      v
#>    <int> <char>
#> 1:     1      q
#> 2:     1      r
#> 3:     2      p
#> 4:     2      s
#> Key: <id>
#>       id      v
#>    <int> <char>
#> 1:     1      q
#> 2:     2      p
#> [1] 4

#### duplicated from both ends finds every repeated row
DT <- data.table(a = c(1, 2, 1, 3, 2, 1), b = c("x", "y", "x", "z", "w", "v"))
duplicated(DT)
duplicated(DT, by = "a", fromLast = TRUE)
DT[duplicated(DT, by = "a") | duplicated(DT, by = "a", fromLast = TRUE)]
#> [1] FALSE FALSE  TRUE FALSE FALSE FALSE
#> [1]  TRUE  TRUE  TRUE FALSE FALSE FALSE
#>        a      b
#>    <num> <char>
#> 1:     1      x
#> 2:     2      y
#> 3:     1      x
#> 4:     2      w
#> 5:     1      v

#### anyDuplicated gives a row number
DT <- data.table(a = c("p", "q", "r", "q", "p"), b = 1:5)
anyDuplicated(DT)
anyDuplicated(DT, by = "a")
anyDuplicated(DT, by = "a", fromLast = TRUE)
anyDuplicated(DT, by = "zz")
#> [1] 0
#> [1] 4
#> [1] 2
#! error

#### uniqueN on tables groups and empty input
DT <- data.table(g = c("a", "a", "b", "b", "b"), item = c("x", "x", "y", NA, "z"))
uniqueN(DT, by = "g")
DT[, .(all = uniqueN(item), known = uniqueN(item, na.rm = TRUE), rows = uniqueN(.SD)), by = g]
c(uniqueN(DT, na.rm = TRUE), uniqueN(DT[0]), uniqueN(character()))
unique(DT[0])
#> [1] 2
#>         g   all known  rows
#>    <char> <int> <int> <int>
#> 1:      a     1     1     1
#> 2:      b     3     2     3
#> [1] 3 0 0
#> Empty data.table (0 rows and 2 cols): g,item

#### rleid numbers runs
DT <- data.table(state = c("on", "on", "off", NA, NA, "on"), lvl = c(1, 2, 2, 2, 2, 2))
rleid(DT$state)
rleidv(DT, cols = c("state", "lvl"), prefix = "r")
DT[, .(state = state[1], len = .N), by = rleid(state)]
rleid(integer())
#> [1] 1 1 2 3 3 4
#> [1] "r1" "r2" "r3" "r4" "r4" "r5"
#>    rleid  state   len
#>    <int> <char> <int>
#> 1:     1     on     2
#> 2:     2    off     1
#> 3:     3   <NA>     2
#> 4:     4     on     1
#> integer(0)

#### fsort on doubles
fsort(c(3.5, 0.25, 10, 2, 0.25))
fsort(c(7, 7, 1.5))
suppressWarnings(fsort(c(4L, 9L, 1L), decreasing = TRUE))
suppressWarnings(fsort(c(2, NA, 1)))
#> [1]  0.25  0.25  2.00  3.50 10.00
#> [1] 1.5 7.0 7.0
#> [1] 9 4 1
#> [1] NA  1  2

#### tables lists the tables in the workspace
sales <- data.table(id = 1:3, amt = c(2, 4, 6), key = "id")
areas <- data.table(code = c("n", "s"))
plain <- data.frame(z = 1)
info <- tables(silent = TRUE)
info[, .(NAME, NROW, NCOL)]
info$KEY
tables()
#>      NAME  NROW  NCOL
#>    <char> <int> <int>
#> 1:  areas     2     1
#> 2:  sales     3     2
#> [[1]]
#> NULL
#>
#> [[2]]
#> [1] "id"
#>
#>     NAME NROW NCOL MB                       COLS    KEY
#> 1: areas    2    1  0                       code [NULL]
#> 2:  info    2    6  0 NAME,NROW,NCOL,MB,COLS,KEY [NULL]
#> 3: sales    3    2  0                     id,amt     id
#> Total: 0MB using type_size

#### all.equal can ignore row and column order
A <- data.table(id = 1:3, v = c("a", "b", "c"))
B <- A[3:1, .(v, id)]
isTRUE(all.equal(A, B))
isTRUE(all.equal(A, B, ignore.col.order = TRUE))
all.equal(A, B, ignore.col.order = TRUE, ignore.row.order = TRUE)
isTRUE(all.equal(A, A[1:2]))
#> [1] FALSE
#> [1] FALSE
#> [1] TRUE
#> [1] FALSE

#### all.equal with keys types and tolerance
A <- data.table(id = 1:2, x = c(0.3, 1))
K <- setkey(copy(A), id)
c(isTRUE(all.equal(A, K)), isTRUE(all.equal(A, K, check.attributes = FALSE)))
c(isTRUE(all.equal(A, data.table(id = 1:2, x = c(0.1 + 0.2, 1)))), isTRUE(all.equal(A, data.table(id = c(1, 2), x = c(0.3, 1)))))
all.equal(A, data.table(id = 1:2, x = c(0.301, 1)), tolerance = 0.01)
all.equal(A, data.table(id = 1:2, x = c(0.6, 1)))
#> [1] FALSE  TRUE
#> [1] TRUE TRUE
#> [1] TRUE
#> [1] "Column 'x': Mean relative difference: 1"

#### keys on empty and one row tables
E <- data.table(id = character(), v = numeric())
setkey(E, id)
E
E["a"]
setorder(data.table(x = 1L), -x)[]
#> Key: <id>
#> Empty data.table (0 rows and 2 cols): id,v
#> Key: <id>
#>        id     v
#>    <char> <num>
#> 1:      a    NA
#>        x
#>    <int>
#> 1:     1
