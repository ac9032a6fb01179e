# Single-table queries: construction, printing, row selection in i, column selection and computation in j, helpers.
# Model-written cases; output recorded from R 4.2.2 with data.table 1.18.4.

#### construct with unnamed arguments
height <- c(1.5, 1.82, 1.7)
data.table(height, height * 100, c("s", "l", "m"), id = 3:1)
data.table(a = 1:2, a = c("x", "y"))
names(data.table(a = 1, a = 2, `b c` = 3, check.names = TRUE))
#>    height    V2     V3    id
#>     <num> <num> <char> <int>
#> 1:   1.50   150      s     3
#> 2:   1.82   182      l     2
#> 3:   1.70   170      m     1
#>        a      a
#>    <int> <char>
#> 1:     1      x
#> 2:     2      y
#> [1] "a"   "a.1" "b.c"

#### construct with lengths that do not divide
DT <- data.table(slot = 1:5, team = c("red", "blue"))
DT
nrow(DT)
#>     slot   team
#>    <int> <char>
#> 1:     1    red
#> 2:     2   blue
#> 3:     3    red
#> 4:     4   blue
#> 5:     5    red
#> [1] 5
#! warning

#### construct with key and stringsAsFactors
DT <- data.table(fruit = c("pear", "Apple", NA, "fig"), n = c(4L, 9L, 1L, 2L), key = "fruit")
DT
F1 <- data.table(size = c("m", "s", "m"), n = 1:3, stringsAsFactors = TRUE)
F1
levels(F1$size)
#> Key: <fruit>
#>     fruit     n
#>    <char> <int>
#> 1:   <NA>     1
#> 2:  Apple     9
#> 3:    fig     2
#> 4:   pear     4
#>      size     n
#>    <fctr> <int>
#> 1:      m     1
#> 2:      s     2
#> 3:      m     3
#> [1] "m" "s"

#### construct from tables and matrices side by side
left <- data.table(id = 1:2, tag = c("p", "q"))
m <- matrix(c(1.5, 2.5, 3.5, 4.5), nrow = 2, dimnames = list(NULL, c("lo", "hi")))
data.table(left, ok = c(TRUE, NA), m)
data.table(left, band = m, nothing = NULL)
#>       id    tag     ok    lo    hi
#>    <int> <char> <lgcl> <num> <num>
#> 1:     1      p   TRUE   1.5   3.5
#> 2:     2      q     NA   2.5   4.5
#>       id    tag band.lo band.hi
#>    <int> <char>   <num>   <num>
#> 1:     1      p     1.5     3.5
#> 2:     2      q     2.5     4.5

#### as.data.table keeps row names on request
df <- data.frame(depth = c(12.5, 40, 7), fresh = c(TRUE, FALSE, TRUE), row.names = c("pond", "bay", "creek"))
as.data.table(df)
as.data.table(df, keep.rownames = TRUE)
as.data.table(df, keep.rownames = "site")[depth > 10]
class(df)
#>    depth  fresh
#>    <num> <lgcl>
#> 1:  12.5   TRUE
#> 2:  40.0  FALSE
#> 3:   7.0   TRUE
#>        rn depth  fresh
#>    <char> <num> <lgcl>
#> 1:   pond  12.5   TRUE
#> 2:    bay  40.0  FALSE
#> 3:  creek   7.0   TRUE
#>      site depth  fresh
#>    <char> <num> <lgcl>
#> 1:   pond  12.5   TRUE
#> 2:    bay  40.0  FALSE
#> [1] "data.frame"

#### as.data.table on matrices and named vectors
m <- matrix(1:6, nrow = 2)
as.data.table(m)
dimnames(m) <- list(c("r1", "r2"), c("a", "b", "c"))
as.data.table(m, keep.rownames = "row")
stock <- c(nails = 120, bolts = 45)
as.data.table(stock, keep.rownames = TRUE)
#>       V1    V2    V3
#>    <int> <int> <int>
#> 1:     1     3     5
#> 2:     2     4     6
#>       row     a     b     c
#>    <char> <int> <int> <int>
#> 1:     r1     1     3     5
#> 2:     r2     2     4     6
#>        rn stock
#>    <char> <num>
#> 1:  nails   120
#> 2:  bolts    45

#### setDT refuses a ragged list
ragged <- list(a = 1:3, b = c("x", "y"))
is.data.table(ragged)
lengths(ragged)
setDT(ragged)
#> [1] FALSE
#> a b
#> 3 2
#! error

#### print class row for common types
DT <- data.table(i = 1:2, d = c(1.5, 2), s = c("a", "b"), l = c(TRUE, FALSE), f = factor(c("u", "v")))
DT
data.table(day = as.Date(c("2024-02-29", "2023-12-01")), iday = as.IDate("2024-01-05"),
           at = as.POSIXct(c("2024-03-01 08:30:00", "2024-03-02 00:00:00"), tz = "UTC"),
           o = factor(c("lo", "hi"), levels = c("lo", "hi"), ordered = TRUE))
#>        i     d      s      l      f
#>    <int> <num> <char> <lgcl> <fctr>
#> 1:     1   1.5      a   TRUE      u
#> 2:     2   2.0      b  FALSE      v
#>           day       iday                  at     o
#>        <Date>     <IDat>              <POSc> <ord>
#> 1: 2024-02-29 2024-01-05 2024-03-01 08:30:00    lo
#> 2: 2023-12-01 2024-01-05 2024-03-02 00:00:00    hi

#### print missing values of every type
DT <- data.table(i = c(1L, NA, 3L), d = c(NaN, NA, -Inf), s = c("NA", NA, ""), l = c(NA, TRUE, FALSE))
DT
data.table(f = factor(c(NA, "k")), day = as.Date(c("2022-07-04", NA)), none = NA)
#>        i     d      s      l
#>    <int> <num> <char> <lgcl>
#> 1:     1   NaN     NA     NA
#> 2:    NA    NA   <NA>   TRUE
#> 3:     3  -Inf         FALSE
#>         f        day   none
#>    <fctr>     <Date> <lgcl>
#> 1:   <NA> 2022-07-04     NA
#> 2:      k       <NA>     NA

#### print truncates above one hundred rows
DT <- data.table(n = 1:101, sq = (1:101)^2, tag = rep(c("odd", "even"), length.out = 101))
DT
length(capture.output(print(DT[1:100])))
#>          n    sq    tag
#>      <int> <num> <char>
#>   1:     1     1    odd
#>   2:     2     4   even
#>   3:     3     9    odd
#>   4:     4    16   even
#>   5:     5    25    odd
#>  ---
#>  97:    97  9409    odd
#>  98:    98  9604   even
#>  99:    99  9801    odd
#> 100:   100 10000   even
#> 101:   101 10201    odd
#> [1] 104

#### print repeats the header under a longer table
DT <- data.table(n = 1:21, letter = letters[1:21])
DT
sapply(19:20, function(k) length(capture.output(print(DT[1:k]))))
#>         n letter
#>     <int> <char>
#>  1:     1      a
#>  2:     2      b
#>  3:     3      c
#>  4:     4      d
#>  5:     5      e
#>  6:     6      f
#>  7:     7      g
#>  8:     8      h
#>  9:     9      i
#> 10:    10      j
#> 11:    11      k
#> 12:    12      l
#> 13:    13      m
#> 14:    14      n
#> 15:    15      o
#> 16:    16      p
#> 17:    17      q
#> 18:    18      r
#> 19:    19      s
#> 20:    20      t
#> 21:    21      u
#>         n letter
#>     <int> <char>
#> [1] 21 24

#### print wraps and truncates together
DT <- as.data.table(matrix(seq_len(150 * 14) * 11L, nrow = 150))
setnames(DT, paste0("probe", 1:14))
print(DT, topn = 2)
print(DT[1:2], trunc.cols = TRUE)
#>      probe1 probe2 probe3 probe4 probe5 probe6 probe7 probe8 probe9 probe10
#>       <int>  <int>  <int>  <int>  <int>  <int>  <int>  <int>  <int>   <int>
#>   1:     11   1661   3311   4961   6611   8261   9911  11561  13211   14861
#>   2:     22   1672   3322   4972   6622   8272   9922  11572  13222   14872
#>  ---
#> 149:   1639   3289   4939   6589   8239   9889  11539  13189  14839   16489
#> 150:   1650   3300   4950   6600   8250   9900  11550  13200  14850   16500
#>      probe11 probe12 probe13 probe14
#>        <int>   <int>   <int>   <int>
#>   1:   16511   18161   19811   21461
#>   2:   16522   18172   19822   21472
#>  ---
#> 149:   18139   19789   21439   23089
#> 150:   18150   19800   21450   23100
#>    probe1 probe2 probe3 probe4 probe5 probe6 probe7 probe8 probe9 probe10
#>     <int>  <int>  <int>  <int>  <int>  <int>  <int>  <int>  <int>   <int>
#> 1:     11   1661   3311   4961   6611   8261   9911  11561  13211   14861
#> 2:     22   1672   3322   4972   6622   8272   9922  11572  13222   14872
#> 4 variables not shown: [probe11 <int>, probe12 <int>, probe13 <int>, probe14 <int>]

#### print switches to scientific notation per column
DT <- data.table(a = c(100000, 200000), b = c(100000, 123456), c = c(1e-10, 1), d = c(0.0001, 0.00025), e = c(1e15, 2))
DT
data.table(int = 100000L, dbl = 100000, tiny = 0.00001234)
options(scipen = 100)
DT
#>        a      b     c       d     e
#>    <num>  <num> <num>   <num> <num>
#> 1: 1e+05 100000 1e-10 0.00010 1e+15
#> 2: 2e+05 123456 1e+00 0.00025 2e+00
#>       int   dbl      tiny
#>     <int> <num>     <num>
#> 1: 100000 1e+05 1.234e-05
#>         a      b            c       d                e
#>     <num>  <num>        <num>   <num>            <num>
#> 1: 100000 100000 0.0000000001 0.00010 1000000000000000
#> 2: 200000 123456 1.0000000000 0.00025                2

#### print empty and null tables
data.table(id = integer(), name = character())
data.table()
DT <- data.table(a = 1, b = 2, c = 3, d = 4, e = 5, f = 6, g = 7, h = 8)
DT[0]
dim(data.table(NULL))
#> Empty data.table (0 rows and 2 cols): id,name
#> Null data.table (0 rows and 0 cols)
#> Empty data.table (0 rows and 8 cols): a,b,c,d,e,f...
#> [1] 0 0

#### print options set globally
DT <- data.table(n = 1:9, note = paste("a rather long remark number", 1:9))
options(datatable.print.nrows = 6, datatable.print.topn = 2)
DT
options(datatable.print.class = FALSE, datatable.prettyprint.char = 8L)
DT[1:3]
print(DT[, .(n)], nrows = Inf)
#>         n                          note
#>     <int>                        <char>
#>  1:     1 a rather long remark number 1
#>  2:     2 a rather long remark number 2
#> ---
#>  8:     8 a rather long remark number 8
#>  9:     9 a rather long remark number 9
#>    n        note
#> 1: 1 a rather...
#> 2: 2 a rather...
#> 3: 3 a rather...
#>    n
#> 1: 1
#> 2: 2
#> 3: 3
#> 4: 4
#> 5: 5
#> 6: 6
#> 7: 7
#> 8: 8
#> 9: 9

#### print list columns
DT <- data.table(id = 1:4, items = list(1:3, c("a", "b"), NULL, 1:10))
DT
data.table(k = c("x", "y"), part = list(data.table(a = 1:2, b = 3:4), list(1, "z")))
DT[, lengths(items)]
#>       id               items
#>    <int>              <list>
#> 1:     1               1,2,3
#> 2:     2                 a,b
#> 3:     3              [NULL]
#> 4:     4 1,2,3,4,5,6,...[10]
#>         k              part
#>    <char>            <list>
#> 1:      x <data.table[2x2]>
#> 2:      y         <list[2]>
#> [1]  3  2  0 10

#### print accented and wide characters
DT <- data.table(città = c("Zürich", "São Paulo", "東京"), `temp °C` = c(9.5, 21, 16.25))
DT
DT[città == "東京", `temp °C`]
DT[, nchar(città)]
#>        città temp °C
#>       <char>   <num>
#> 1:    Zürich    9.50
#> 2: São Paulo   21.00
#> 3:      東京   16.25
#> [1] 16.25
#> [1] 6 9 2

#### filter on a logical column needs parentheses
DT <- data.table(task = c("wash", "dry", "fold", "iron"), done = c(TRUE, FALSE, NA, TRUE))
DT[(done)]
DT[!(done)]
DT[done %in% c(FALSE, NA), task]
DT[done]
#>      task   done
#>    <char> <lgcl>
#> 1:   wash   TRUE
#> 2:   iron   TRUE
#>      task   done
#>    <char> <lgcl>
#> 1:    dry  FALSE
#> [1] "dry"  "fold"
#! error

#### logical i of length one and wrong length
DT <- data.table(x = 1:4, y = c("p", "q", "r", "s"))
DT[TRUE, .N]
DT[FALSE]
DT[NA]
DT[c(TRUE, FALSE)]
#> [1] 4
#> Empty data.table (0 rows and 2 cols): x,y
#>        x      y
#>    <int> <char>
#> 1:    NA   <NA>
#! error

#### negative and negated row numbers
DT <- data.table(step = 1:5, what = c("mix", "rest", "shape", "bake", "cool"))
DT[-1]
DT[-c(2, 4), what]
DT[!2:4]
tryCatch(DT[c(-1, 2)], error = function(e) "failed")
#>     step   what
#>    <int> <char>
#> 1:     2   rest
#> 2:     3  shape
#> 3:     4   bake
#> 4:     5   cool
#> [1] "mix"   "shape" "cool"
#>     step   what
#>    <int> <char>
#> 1:     1    mix
#> 2:     5   cool
#> [1] "failed"

#### order in i with mixed directions
DT <- data.table(team = c("b", "a", "b", "a", "c"), pts = c(3, 7, 9, 7, 1), id = 1:5)
DT[order(team, -pts)]
DT[order(-team, pts), id]
DT[order(pts, decreasing = TRUE), id]
DT[order(abs(pts - 6))][1:2]
#>      team   pts    id
#>    <char> <num> <int>
#> 1:      a     7     2
#> 2:      a     7     4
#> 3:      b     9     3
#> 4:      b     3     1
#> 5:      c     1     5
#> [1] 5 1 3 2 4
#> [1] 3 2 4 1 5
#>      team   pts    id
#>    <char> <num> <int>
#> 1:      a     7     2
#> 2:      a     7     4

#### order in i places missing values last
DT <- data.table(id = 1:5, v = c(2, NA, -1, Inf, 0))
DT[order(v)]
DT[order(-v), id]
DT[order(v, na.last = FALSE), id]
DT[order(v, na.last = NA), id]
#>       id     v
#>    <int> <num>
#> 1:     3    -1
#> 2:     5     0
#> 3:     1     2
#> 4:     4   Inf
#> 5:     2    NA
#> [1] 4 1 5 3 2
#> [1] 2 3 5 1 4
#> [1] 3 5 1 4

#### membership with in and notin
options(datatable.auto.index = FALSE)
DT <- data.table(code = c("fr", "de", NA, "it", "fr"), n = 1:5)
DT[code %in% c("it", "fr")]
DT[!code %in% c("it", "fr")]
DT[code %notin% c("de", NA), n]
DT[code != "fr", n]
#>      code     n
#>    <char> <int>
#> 1:     fr     1
#> 2:     it     4
#> 3:     fr     5
#>      code     n
#>    <char> <int>
#> 1:     de     2
#> 2:   <NA>     3
#> [1] 1 4 5
#> [1] 2 4

#### membership with chin
DT <- data.table(town = c("Köln", "Bonn", NA, "Ulm", "Bonn"), n = 1:5)
wanted <- c("Ulm", "Köln", "Kiel")
DT[town %chin% wanted]
DT[!town %chin% wanted, n]
wanted %chin% DT$town
chmatch(c("Bonn", "Kiel", NA), DT$town)
#>      town     n
#>    <char> <int>
#> 1:   Köln     1
#> 2:    Ulm     4
#> [1] 2 3 5
#> [1]  TRUE  TRUE FALSE
#> [1]  2 NA  3

#### filter factors and dates against strings
options(datatable.auto.index = FALSE)
DT <- data.table(kind = factor(c("sale", "refund", "sale", "fee")), day = as.Date("2024-01-30") + 0:3)
DT[kind == "sale"]
DT[day >= "2024-02-01"]
levels(DT[kind == "fee"]$kind)
DT[kind == "gift"]
#>      kind        day
#>    <fctr>     <Date>
#> 1:   sale 2024-01-30
#> 2:   sale 2024-02-01
#>      kind        day
#>    <fctr>     <Date>
#> 1:   sale 2024-02-01
#> 2:    fee 2024-02-02
#> [1] "fee"    "refund" "sale"
#> Empty data.table (0 rows and 2 cols): kind,day

#### columns hide variables of the same name
DT <- data.table(limit = c(5, 10, 15), used = c(7, 8, 20))
limit <- 100
cutoff <- 7.5
DT[used > limit]
DT[used > cutoff, limit]
limit <- c(3L, 1L)
DT[limit]
#>    limit  used
#>    <num> <num>
#> 1:     5     7
#> 2:    15    20
#> [1] 10 15
#>    limit  used
#>    <num> <num>
#> 1:    15    20
#> 2:     5     7

#### between with closed and open bounds
DT <- data.table(age = c(17, 18, 30, 65, 66, NA))
DT[age %between% c(18, 65)]
DT[between(age, 18, 65, incbounds = FALSE), age]
DT[, age %between% c(18, NA)]
DT[!age %between% c(18, 65), age]
#>      age
#>    <num>
#> 1:    18
#> 2:    30
#> 3:    65
#> [1] 30
#> [1] FALSE  TRUE  TRUE  TRUE  TRUE    NA
#> [1] 17 66

#### like ilike and flike
DT <- data.table(file = c("Report.csv", "report_old.CSV", "notes.txt", NA, "datacsv"))
DT[file %like% "^report"]
DT[file %ilike% "\\.csv$"]
DT[file %flike% ".csv", file]
DT[!file %like% "csv|txt", file]
#>              file
#>            <char>
#> 1: report_old.CSV
#>              file
#>            <char>
#> 1:     Report.csv
#> 2: report_old.CSV
#> [1] "Report.csv"
#> [1] "report_old.CSV" NA

#### inrange against several intervals
DT <- data.table(t = c(1, 4, 5, 9, 12, 20))
win <- data.table(from = c(10, 0, 3), to = c(12, 1, 5))
DT[t %inrange% win]
DT[inrange(t, win$from, win$to, incbounds = FALSE), t]
DT[, t %inrange% list(c(8, 15), c(9, 25))]
#>        t
#>    <num>
#> 1:     1
#> 2:     4
#> 3:     5
#> 4:    12
#> [1] 4
#> [1] FALSE FALSE FALSE  TRUE FALSE  TRUE

#### j gives a vector or a table
DT <- data.table(name = c("oak", "elm"), h = c(21.5, 17))
DT[, h]
DT[, .(h)]
DT[, "h"]
DT[, c(name, h)]
#> [1] 21.5 17.0
#>        h
#>    <num>
#> 1:  21.5
#> 2:  17.0
#>        h
#>    <num>
#> 1:  21.5
#> 2:  17.0
#> [1] "oak"  "elm"  "21.5" "17"

#### j names results automatically
DT <- data.table(a = 1:3, b = c(10, 20, 30))
DT[, .(a, a + b, twice = b * 2, sqrt(a))]
DT[, list(sum(a), .N, max(b))]
DT[, .(a, a, `b in %` = b / 100)]
#>        a    V2 twice       V4
#>    <int> <num> <num>    <num>
#> 1:     1    11    20 1.000000
#> 2:     2    22    40 1.414214
#> 3:     3    33    60 1.732051
#>       V1     N    V3
#>    <int> <int> <num>
#> 1:     6     3    30
#>        a     a b in %
#>    <int> <int>  <num>
#> 1:     1     1    0.1
#> 2:     2     2    0.2
#> 3:     3     3    0.3

#### j with braces keeps temporaries local
DT <- data.table(w = c(2, 3, 4), h = c(5, 6, 7))
DT[, {
  area <- w * h
  edge <- 2 * (w + h)
  .(area, ratio = round(area / edge, 2))
}]
DT[, { s <- sum(w); s^2 }]
exists("area")
#>     area ratio
#>    <num> <num>
#> 1:    10  0.71
#> 2:    18  1.00
#> 3:    28  1.27
#> [1] 81
#> [1] FALSE

#### j returns other kinds of object
DT <- data.table(g = c("x", "y", "x", "x"), v = c(4, 8, 15, 16))
DT[, table(g)]
DT[, setNames(v, g)]
DT[, range(v)]
DT[, as.list(c(lo = min(v), hi = max(v)))]
#> g
#> x y
#> 3 1
#>  x  y  x  x
#>  4  8 15 16
#> [1]  4 16
#>       lo    hi
#>    <num> <num>
#> 1:     4    16

#### j on zero matching rows
DT <- data.table(g = c("a", "b"), v = c(3L, 4L))
DT[v > 10, v]
DT[v > 10, .(g, w = v * 2)]
DT[v > 10, .(n = .N, s = sum(v), m = mean(v))]
DT[v > 10, c(.N, sum(v), mean(v))]
#> integer(0)
#> Empty data.table (0 rows and 2 cols): g,w
#> Empty data.table (0 rows and 3 cols): n,s,m
#> [1]   0   0 NaN

#### select with the two dots prefix
DT <- data.table(id = 1:2, x = c(1.5, 2), y = c(7, 8), cols = c("p", "q"))
cols <- c("y", "x")
DT[, ..cols]
DT[, !..cols]
DT[2, c("id", ..cols)]
pos <- 1
DT[, -..pos]
#>        y     x
#>    <num> <num>
#> 1:     7   1.5
#> 2:     8   2.0
#>       id   cols
#>    <int> <char>
#> 1:     1      p
#> 2:     2      q
#>       id     y     x
#>    <int> <num> <num>
#> 1:     2     8     2
#>        x     y   cols
#>    <num> <num> <char>
#> 1:   1.5     7      p
#> 2:   2.0     8      q

#### a bare variable of column names is not a selection
DT <- data.table(a = 1:2, b = 3:4)
wanted <- "b"
DT[, get(wanted)]
DT[, mget(c("a", wanted))]
DT[, wanted]
#> [1] 3 4
#>        a     b
#>    <int> <int>
#> 1:     1     3
#> 2:     2     4
#! error

#### drop columns with minus and not
DT <- data.table(id = 1:2, tmp = c(0, 0), val = c(9.5, 3), old = c("x", "y"))
DT[, -c("tmp", "old")]
DT[, !c("id", "val")]
DT[, !"tmp"]
DT[, -(1:3)]
#>       id   val
#>    <int> <num>
#> 1:     1   9.5
#> 2:     2   3.0
#>      tmp    old
#>    <num> <char>
#> 1:     0      x
#> 2:     0      y
#>       id   val    old
#>    <int> <num> <char>
#> 1:     1   9.5      x
#> 2:     2   3.0      y
#>       old
#>    <char>
#> 1:      x
#> 2:      y

#### drop a column that does not exist
DT <- data.table(id = 1:2, val = c(9.5, 3))
DT[, -c("val", "ghost")]
DT[, !c("id", "val")]
#>       id
#>    <int>
#> 1:     1
#> 2:     2
#> Null data.table (0 rows and 0 cols)
#! warning

#### SDcols by name position range and exclusion
DT <- data.table(id = c("a", "b", "c"), x = 1:3, y = c(2.5, NA, 4), z = c(10, 20, 60))
DT[, lapply(.SD, mean, na.rm = TRUE), .SDcols = c("z", "y")]
DT[2:3, .SD, .SDcols = x:y]
DT[, sapply(.SD, max), .SDcols = -1]
DT[, rowSums(.SD, na.rm = TRUE), .SDcols = !"id"]
#>        z     y
#>    <num> <num>
#> 1:    30  3.25
#>        x     y
#>    <int> <num>
#> 1:     2    NA
#> 2:     3     4
#>  x  y  z
#>  3 NA 60
#> [1] 13.5 22.0 67.0

#### SDcols with predicates
DT <- data.table(s = c("a", "b"), n = c(1L, NA), f = factor(c("u", "v")), d = c(0.123, 4.567))
DT[, lapply(.SD, round, 1), .SDcols = is.numeric]
DT[, .SD, .SDcols = !is.numeric]
DT[, names(.SD), .SDcols = anyNA]
DT[, .SD, .SDcols = function(col) is.double(col) && max(col) > 4]
#>        n     d
#>    <num> <num>
#> 1:     1   0.1
#> 2:    NA   4.6
#>         s      f
#>    <char> <fctr>
#> 1:      a      u
#> 2:      b      v
#> [1] "n"
#>        d
#>    <num>
#> 1: 0.123
#> 2: 4.567

#### count and drop incomplete rows
DT <- data.table(a = c(1, NA, 3, NA), b = c("x", "y", NA, NA), c = 1:4)
DT[, lapply(.SD, function(v) sum(is.na(v)))]
DT[complete.cases(DT)]
DT[DT[, Reduce(`|`, lapply(.SD, is.na)), .SDcols = a:b], c]
na.omit(DT, cols = "a")
#>        a     b     c
#>    <int> <int> <int>
#> 1:     2     2     0
#>        a      b     c
#>    <num> <char> <int>
#> 1:     1      x     1
#> [1] 2 3 4
#>        a      b     c
#>    <num> <char> <int>
#> 1:     1      x     1
#> 2:     3   <NA>     3

#### dot I with and without a filter
DT <- data.table(w = c("p", "q", "r", "s"), v = c(1, 9, 4, 9))
DT[, .(row = .I, w)]
DT[v > 3, .I]
DT[, .I[which.max(v)]]
DT[, .(.I, w, v)][v == max(v)]
#>      row      w
#>    <int> <char>
#> 1:     1      p
#> 2:     2      q
#> 3:     3      r
#> 4:     4      s
#> [1] 1 2 3
#> [1] 2
#>        I      w     v
#>    <int> <char> <num>
#> 1:     2      q     9
#> 2:     4      s     9

#### chain filter compute sort and take
DT <- data.table(item = c("pen", "ink", "pad", "clip", "tape"), qty = c(10L, 2L, 5L, 100L, 0L), price = c(1.2, 8, 2.5, 0.05, 3))
DT[qty > 0][, .(item, value = qty * price)][order(-value)][1:3]
DT[price > 2][qty > 50][, .N]
DT |> subset(qty >= 5, select = c(item, qty)) |> head(2)
#>      item value
#>    <char> <num>
#> 1:    ink  16.0
#> 2:    pad  12.5
#> 3:    pen  12.0
#> [1] 0
#>      item   qty
#>    <char> <int>
#> 1:    pen    10
#> 2:    pad     5

#### dollar and double bracket extraction
DT <- data.table(amount = c(4.5, 6), label = c("x", "y"), bits = list(1:2, "k"))
DT$amount[2] + DT[["amount"]][1]
col <- "label"
c(DT[[col]], DT[[2]][1], DT[2]$label)
DT$bits[[1]]
is.null(DT$missing) && is.null(DT[["missing"]])
#> [1] 10.5
#> [1] "x" "y" "x" "y"
#> [1] 1 2
#> [1] TRUE

#### first and last on tables and vectors
DT <- data.table(day = as.Date("2024-06-01") + 0:3, v = c(NA, 2, 3, 5))
first(DT)
last(DT, 2)
DT[, .(from = first(day), to = last(day), open = first(v), close = last(v))]
last(DT[v > 99, v])
#>           day     v
#>        <Date> <num>
#> 1: 2024-06-01    NA
#>           day     v
#>        <Date> <num>
#> 1: 2024-06-03     3
#> 2: 2024-06-04     5
#>          from         to  open close
#>        <Date>     <Date> <num> <num>
#> 1: 2024-06-01 2024-06-04    NA     5
#> numeric(0)

#### fifelse with missing tests and dates
DT <- data.table(v = c(-2, 0, NA, 7), day = as.Date("2024-03-30") + 0:3)
DT[, .(sign = fifelse(v > 0, "up", "down"), filled = fifelse(v > 0, "up", "down", na = "?"))]
DT[, fifelse(v < 0, day + 30, day)]
DT[, fifelse(v > 0, 1L, 0.5)]
DT[, fifelse(v == 0, NA, v)]
#>      sign filled
#>    <char> <char>
#> 1:   down   down
#> 2:   down   down
#> 3:   <NA>      ?
#> 4:     up     up
#> [1] "2024-04-29" "2024-03-31" NA           "2024-04-02"
#> [1] 0.5 0.5  NA 1.0
#> [1] -2 NA NA  7

#### fcase takes the first true branch
DT <- data.table(mark = c(95, 72, NA, 40, 60))
DT[, fcase(mark >= 90, "A", mark >= 60, "B")]
DT[, .(mark, band = fcase(is.na(mark), "absent", mark >= 60, "pass", default = "fail"))]
DT[, fcase(mark > 90, 90, mark < 50, 50, default = mark)]
tryCatch(DT[, fcase(mark > 90, 1, mark <= 90, "rest")], error = function(e) "failed")
#> [1] "A" "B" NA  NA  "B"
#>     mark   band
#>    <num> <char>
#> 1:    95   pass
#> 2:    72   pass
#> 3:    NA absent
#> 4:    40   fail
#> 5:    60   pass
#> [1] 90 72 NA 50 60
#> [1] "failed"

#### uniqueN on vectors and tables
DT <- data.table(u = c("a", "b", "a", NA, "a"), v = c(1, 1, 1, NaN, NA))
c(uniqueN(DT), uniqueN(DT, by = "u"), uniqueN(DT, na.rm = TRUE), uniqueN(DT[0]))
DT[, lapply(.SD, uniqueN)]
DT[, uniqueN(u, na.rm = TRUE)]
#> [1] 4 3 2 0
#>        u     v
#>    <int> <int>
#> 1:     3     3
#> [1] 2

#### str of a table and of a column
DT <- data.table(id = 1:3, w = c(2.5, NA, 1234.5678), s = c("a", "b", NA), f = factor(c("lo", "hi", "lo")),
                 day = as.Date("2024-01-01") + 0:2, ok = c(TRUE, FALSE, NA))
str(DT, give.attr = FALSE)
str(DT$w)
DT[, str(f)]
#> Classes ‘data.table’ and 'data.frame':	3 obs. of  6 variables:
#>  $ id : int  1 2 3
#>  $ w  : num  2.5 NA 1234.6
#>  $ s  : chr  "a" "b" NA
#>  $ f  : Factor w/ 2 levels "hi","lo": 2 1 2
#>  $ day: Date, format: "2024-01-01" "2024-01-02" ...
#>  $ ok : logi  TRUE FALSE NA
#>  num [1:3] 2.5 NA 1234.6
#>  Factor w/ 2 levels "hi","lo": 2 1 2
#> NULL

#### chain over several lines with pipes and row slices
DT <- data.table(city = c("Oslo", "Lima", "Pune", "Graz"), hi = c(9, 24, 33, 15), lo = c(2, 17, 19, NA))
DT[
  !is.na(lo), .(city, swing = hi - lo)
][
  order(-swing, city)
][-.N]
DT[hi %between% c(10, 30)]$city |> rev()
DT[order(hi)][2:3, c("city", "hi")][["hi"]]
#>      city swing
#>    <char> <num>
#> 1:   Pune    14
#> 2:   Lima     7
#> [1] "Graz" "Lima"
#> [1] 15 24
