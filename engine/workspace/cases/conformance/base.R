# Base, stats and utils functions that are most used around data.table: text, numbers, ordering, factors, apply, models, random numbers.
# Model-written cases; output recorded from R 4.2.2 with data.table 1.18.4.

#### paste with sep collapse and missing values
DT <- data.table(g = c("a", "b", "a"), w = c("x", NA, "z"), n = c(1, 2.5, 1e5))
DT[, .(id = paste(g, w, n, sep = "_"), id0 = paste0(g, seq_len(.N)))]
DT[, .(all = paste(w, collapse = "|"), txt = toString(n)), by = g]
#>           id    id0
#>       <char> <char>
#> 1:     a_x_1     a1
#> 2:  b_NA_2.5     b2
#> 3: a_z_1e+05     a3
#>         g    all      txt
#>    <char> <char>   <char>
#> 1:      a    x|z 1, 1e+05
#> 2:      b     NA      2.5

#### paste with empty and non character inputs
paste0("col", integer(0))
paste(character(0), collapse = "+")
paste(factor(c("u", "v")), as.Date("2024-03-01") + 0:1, c(TRUE, NA), NULL, 1 / 3)
paste(list(1:3, c("a", "b"), 2.5))
#> [1] "col"
#> [1] ""
#> [1] "u 2024-03-01 TRUE  0.333333333333333"
#> [2] "v 2024-03-02 NA  0.333333333333333"
#> [1] "1:3"             "c(\"a\", \"b\")" "2.5"

#### sprintf integer format needs whole numbers
sprintf("%d rows", 3)
sprintf("%.2f %.0f %.0f %.1f", 2.675, 0.5, 2.5, 0.25)
sprintf("%d", integer(0))
sprintf("%d rows", 3.5)
#> [1] "3 rows"
#> [1] "2.67 0 2 0.2"
#> character(0)
#! error

#### format strings logicals and dates
format(c("a", "ccc", "éé"))
format(c("a", "ccc"), width = 5, justify = "right")
format(c(TRUE, FALSE, NA))
data.table(d = as.Date(c("2024-01-05", "2023-12-31")))[, .(a = format(d, "%d/%m/%y"), b = format(d, "%b %Y"), c = format(d, "%A %j"))]
#> [1] "a  " "ccc" "éé "
#> [1] "    a" "  ccc"
#> [1] " TRUE" "FALSE" "   NA"
#>           a        b          c
#>      <char>   <char>     <char>
#> 1: 05/01/24 Jan 2024 Friday 005
#> 2: 31/12/23 Dec 2023 Sunday 365

#### formatC and prettyNum
DT <- data.table(n = c(5L, 42L, 12345L), x = c(0.000123, 12.5, 9876543.21))
DT[, .(pad = formatC(n, width = 6, flag = "0"), fix = formatC(x, format = "f", digits = 2, big.mark = ","), sci = formatC(x, format = "e", digits = 1))]
formatC(DT$x)
formatC(c("a", "bb"), width = 4, flag = "-")
prettyNum(c(1234567, 12, 1000.5), big.mark = ",")
#>       pad          fix     sci
#>    <char>       <char>  <char>
#> 1: 000005         0.00 1.2e-04
#> 2: 000042        12.50 1.2e+01
#> 3: 012345 9,876,543.21 9.9e+06
#> [1] "0.000123"  "12.5"      "9.877e+06"
#> [1] "a   " "bb  "
#> [1] "1,234,567" "12"        "1,000.5"

#### round half to even and negative digits
round(c(0.5, 1.5, 2.5, -2.5, -0.4))
round(c(0.125, 0.135, 2.675, 1.005, 10.555), 2)
round(c(1250, 1350, 149.99), -2)
data.table(x = c(-1.7, 2.2, NA), i = 1:3)[, .(fl = floor(x), ce = ceiling(x), tr = trunc(x), sg = sign(x), ri = round(i), ab = abs(-i))]
#> [1]  0  2  2 -2  0
#> [1]  0.12  0.14  2.67  1.00 10.55
#> [1] 1200 1400  100
#>       fl    ce    tr    sg    ri    ab
#>    <num> <num> <num> <num> <num> <int>
#> 1:    -2    -1    -1    -1     1     1
#> 2:     2     3     2     1     2     2
#> 3:    NA    NA    NA    NA     3     3

#### cat and print options
cat("a", 1L, 2.50, TRUE, NA, NULL, factor("z"), "\n")
cat(sprintf("%-5s %6.2f", c("fig", "plum"), c(1.5, 12)), sep = "\n")
print(c(a = "x", b = NA), quote = FALSE)
options(scipen = 999, digits = 4); c(1e10, pi * 1e-6)
#> a 1 2.5 TRUE NA 1
#> fig     1.50
#> plum   12.00
#>    a    b
#>    x <NA>
#> [1] 10000000000.000000000           0.000003142

#### gsub with posix classes to clean names
DT <- data.table(`Unit Price ($)` = 2.5, `Größe  cm` = 10, `a.b-c` = 1L)
setnames(DT, tolower(gsub("_$", "", gsub("[^[:alnum:]]+", "_", names(DT)))))
DT
gsub("[[:punct:][:space:]]", "", "a+b = c$, (d)!")
as.numeric(gsub("[$,]", "", c("$1,200.50", "3")))
#>    unit_price größe_cm a_b_c
#>         <num>    <num> <int>
#> 1:        2.5       10     1
#> [1] "abcd"
#> [1] 1200.5    3.0

#### perl regex lookarounds and case conversion
x <- c("totalNetSales", "red apple pie")
gsub("(?<=[a-z])([A-Z])", "_\\L\\1", x, perl = TRUE)
gsub("\\b(\\w)", "\\U\\1", x, perl = TRUE)
gsub("(\\d)(?=(\\d{3})+$)", "\\1,", "1234567", perl = TRUE)
grepl("(?i)^TOTAL(?!s)", x, perl = TRUE)
#> [1] "total_net_sales" "red apple pie"
#> [1] "TotalNetSales" "Red Apple Pie"
#> [1] "1,234,567"
#> [1]  TRUE FALSE

#### fixed patterns against regex patterns
x <- c("a.b", "a+b", "f(x)")
gsub(".", "_", x, fixed = TRUE)
gsub(".", "_", x)
grepl("(", x, fixed = TRUE)
suppressWarnings(grepl("(", x))
#> [1] "a_b"  "a+b"  "f(x)"
#> [1] "___"  "___"  "____"
#> [1] FALSE FALSE  TRUE
#! error

#### regmatches with regexpr and gregexpr
DT <- data.table(id = 1:3, s = c("3 cats, 12 dogs", "no pets", "1.5 fish"))
regmatches(DT$s, regexpr("[0-9.]+", DT$s))
DT[, .(num = as.numeric(unlist(regmatches(s, gregexpr("[0-9.]+", s))))), by = id]
lengths(regmatches(DT$s, gregexpr("s", DT$s)))
as.integer(regexpr("s", DT$s))
#> [1] "3"   "1.5"
#>       id   num
#>    <int> <num>
#> 1:     1   3.0
#> 2:     1  12.0
#> 3:     3   1.5
#> [1] 2 1 1
#> [1] 6 7 7

#### regexec captures and match positions
x <- c("key=val", "broken", "é=ü")
regmatches(x, regexec("^(.+)=(.+)$", x))
m <- gregexpr("an", "banana stand")[[1]]
rbind(start = as.vector(m), len = attr(m, "match.length"))
#> [[1]]
#> [1] "key=val" "key"     "val"
#>
#> [[2]]
#> character(0)
#>
#> [[3]]
#> [1] "é=ü" "é"   "ü"
#>
#>       [,1] [,2] [,3]
#> start    2    4   10
#> len      2    2    2

#### strsplit inside j
DT <- data.table(id = 1:3, tags = c("red; big", "blue", "red;small;old"))
DT[, .(tag = unlist(strsplit(tags, "; ?"))), by = id]
DT[, .(second = sapply(strsplit(tags, "; ?"), `[`, 2), last = sapply(strsplit(tags, "; ?"), tail, 1), n = lengths(strsplit(tags, ";")))]
#>       id    tag
#>    <int> <char>
#> 1:     1    red
#> 2:     1    big
#> 3:     2   blue
#> 4:     3    red
#> 5:     3  small
#> 6:     3    old
#>    second   last     n
#>    <char> <char> <int>
#> 1:    big    big     2
#> 2:   <NA>   blue     1
#> 3:  small    old     3

#### strsplit on a factor column fails
DT <- data.table(f = factor(c("a-b", "c-d")))
DT[, sapply(strsplit(as.character(f), "-"), "[[", 1)]
DT[, sub("-", "", f)]
DT[, strsplit(f, "-")]
#> [1] "a" "c"
#> [1] "ab" "cd"
#! error

#### case conversion trimming and chartr
x <- c("  élan vital ", "ÅNGSTRÖM\t", NA)
toupper(trimws(x))
tolower(trimws(x, which = "left"))
trimws(c("00120", "000"), "left", whitespace = "0")
chartr("abc", "xyz", paste0(strrep("ab", 1:2), "cab"))
#> [1] "ÉLAN VITAL" "ÅNGSTRÖM"   NA
#> [1] "élan vital " "ångström\t"  NA
#> [1] "120" ""
#> [1] "xyzxy"   "xyxyzxy"

#### nchar of text numbers and missing values
x <- c("tea", "thé", "日本茶", "", NA)
data.table(chars = nchar(x), bytes = nchar(x, type = "bytes"), width = nchar(x, "width"), nz = nzchar(x))
nchar(c(123, 1e5, 0.5))
nchar(NA)
#>    chars bytes width     nz
#>    <int> <int> <int> <lgcl>
#> 1:     3     3     3   TRUE
#> 2:     3     4     3   TRUE
#> 3:     3     9     6   TRUE
#> 4:     0     0     0  FALSE
#> 5:    NA    NA     2   TRUE
#> [1] 3 5 3
#> [1] NA

#### seq with the wrong sign fails
DT <- data.table(id = 1:2, from = c(1, 5), to = c(3, 4))
DT[, .(k = seq(from, to)), by = id]
DT[, .(k = seq(from, to, by = 1)), by = id]
#>       id     k
#>    <int> <int>
#> 1:     1     1
#> 2:     1     2
#> 3:     1     3
#> 4:     2     5
#> 5:     2     4
#! error

#### rep rev head tail and append
rep(c("a", "b"), times = 2, each = 2)
rev(rep(c(x = 1, y = 2, z = 3), c(2, 0, 1)))
c(rep_len(1:3, 5), head(1:5, -3), tail(1:5, 2), append(7:8, 0L, after = 1))
DT <- data.table(k = c("p", "q", "r"), n = c(2L, 0L, 1L))
DT[rep(seq_len(.N), n)]
#> [1] "a" "a" "b" "b" "a" "a" "b" "b"
#> z x x
#> 3 1 1
#>  [1] 1 2 3 1 2 1 2 4 5 7 0 8
#>         k     n
#>    <char> <int>
#> 1:      p     2
#> 2:      p     2
#> 3:      r     1

#### sort drops NA and follows the locale
x <- c(b = 3, a = NA, c = -1, d = 3)
sort(x, decreasing = TRUE)
sort(unname(x), na.last = TRUE)
s <- c("banana", "Apple", "cherry", "apple", "Éclair", "Zest", "a10", "a2")
sort(s)
sort(s[-5], method = "radix")
#>  b  d  c
#>  3  3 -1
#> [1] -1  3  3 NA
#> [1] "a10"    "a2"     "apple"  "Apple"  "banana" "cherry" "Éclair" "Zest"
#> [1] "Apple"  "Zest"   "a10"    "a2"     "apple"  "banana" "cherry"

#### rank with every ties method
DT <- data.table(g = c("a", "a", "b", "a", "b"), x = c(10, 20, 10, 10, NA))
DT[, .(x, avg = rank(x), min = rank(x, ties.method = "min"), max = rank(x, ties.method = "max"), first = rank(-x, ties.method = "first"), keep = rank(x, na.last = "keep"))]
DT[, .(r = rank(-x)), by = g]
#>        x   avg   min   max first  keep
#>    <num> <num> <int> <int> <int> <num>
#> 1:    10     2     1     3     2     2
#> 2:    20     4     4     4     1     4
#> 3:    10     2     1     3     3     2
#> 4:    10     2     1     3     4     2
#> 5:    NA     5     5     5     5    NA
#>         g     r
#>    <char> <num>
#> 1:      a   2.5
#> 2:      a   1.0
#> 3:      a   2.5
#> 4:      b   1.0
#> 5:      b   2.0

#### match and in with missing values and factors
codes <- c("lo", "mid", "hi", NA, "mid")
match(c("mid", NA, "none"), codes)
match(factor(c("hi", "zz")), codes, nomatch = 0L)
c(NA, NaN, 1, 2) %in% c(NA, 2L)
data.table(k = c("z", "y", "z", "x"))[, id := match(k, unique(k))][]
#> [1]  2  4 NA
#> [1] 3 0
#> [1]  TRUE FALSE FALSE  TRUE
#>         k    id
#>    <char> <int>
#> 1:      z     1
#> 2:      y     2
#> 3:      z     1
#> 4:      x     3

#### set operations and duplicates
a <- c(3, 1, 3, NA, 2); b <- c(2, 5, 3)
list(union(a, b), intersect(a, b), setdiff(a, b), setdiff(b, c(a, 5)))
setequal(c("x", "y", "x"), c("y", "x"))
rbind(duplicated(a), duplicated(a, fromLast = TRUE))
anyDuplicated(a)
#> [[1]]
#> [1]  3  1 NA  2  5
#>
#> [[2]]
#> [1] 3 2
#>
#> [[3]]
#> [1]  1 NA
#>
#> [[4]]
#> numeric(0)
#>
#> [1] TRUE
#>       [,1]  [,2]  [,3]  [,4]  [,5]
#> [1,] FALSE FALSE  TRUE FALSE FALSE
#> [2,]  TRUE FALSE FALSE FALSE FALSE
#> [1] 3

#### nested ifelse with missing tests
DT <- data.table(x = c(-2L, 0L, NA, 7L))
DT[, .(x, lab = ifelse(x < 0, "neg", ifelse(x == 0, "zero", "pos")), fill = ifelse(is.na(x), 0, x), same = ifelse(x > 0, x, NA))]
ifelse(TRUE, 1:3, 0)
ifelse(logical(0), "a", "b")
#>        x    lab  fill  same
#>    <int> <char> <num> <int>
#> 1:    -2    neg    -2    NA
#> 2:     0   zero     0    NA
#> 3:    NA   <NA>     0    NA
#> 4:     7    pos     7     7
#> [1] 1
#> logical(0)

#### ifelse drops dates and factors but keeps names
DT <- data.table(d = as.Date(c("2024-01-01", "2024-06-01")), f = factor(c("y", "x")), ok = c(TRUE, FALSE))
DT[, .(d = ifelse(ok, d, d + 1), f = ifelse(ok, f, NA), mix = ifelse(ok, 1, "no"))]
ifelse(c(p = 1, q = 5) > 2, "big", "small")
#>        d     f    mix
#>    <num> <int> <char>
#> 1: 19723     2      1
#> 2: 19876    NA     no
#>       p       q
#> "small"   "big"

#### cut with repeated breaks fails
DT <- data.table(v = c(0, 0, 0, 1, 8))
DT[, cut(v, unique(quantile(v)), include.lowest = TRUE)]
DT[, q := cut(v, quantile(v), include.lowest = TRUE)]
#> [1] [0,1] [0,1] [0,1] [0,1] (1,8]
#> Levels: [0,1] (1,8]
#! error

#### findInterval for band lookup
edges <- c(0, 10, 20)
DT <- data.table(x = c(-1, 0, 10, 15, 20, NA))
DT[, .(x, i = findInterval(x, edges), closed = findInterval(x, edges, rightmost.closed = TRUE), open = findInterval(x, edges, left.open = TRUE), band = c("below", "low", "mid", "high")[findInterval(x, edges) + 1])]
#>        x     i closed  open   band
#>    <num> <int>  <int> <int> <char>
#> 1:    -1     0      0     0  below
#> 2:     0     1      1     0    low
#> 3:    10     2      2     1    mid
#> 4:    15     2      2     2    mid
#> 5:    20     3      2     2   high
#> 6:    NA    NA     NA    NA   <NA>

#### droplevels relevel and reorder
DT <- data.table(f = factor(c("x", "y", "z", "x")), v = c(9, 1, 5, 7))
DT[v > 1, f]
levels(droplevels(DT[v > 1])$f)
relevel(DT$f, ref = "z")
DT[, levels(reorder(f, v, FUN = mean))]
#> [1] x z x
#> Levels: x y z
#> [1] "x" "z"
#> [1] x y z x
#> Levels: z x y
#> [1] "y" "z" "x"

#### renaming merging and comparing levels
f <- factor(c("cat", "dog", "eel", "cat"))
levels(f)[levels(f) != "eel"] <- "mammal"
c(f, factor("owl"))
o <- factor(c("M", "S", "L"), levels = c("S", "M", "L"), ordered = TRUE)
o[o >= "M"]
interaction(c("a", "b"), c(1, 2), sep = "_")
f[1] <- "fox"; f
#> [1] mammal mammal eel    mammal owl
#> Levels: mammal eel owl
#> [1] M L
#> Levels: S < M < L
#> [1] a_1 b_2
#> Levels: a_1 b_1 a_2 b_2
#> [1] <NA>   mammal eel    mammal
#> Levels: mammal eel
#! warning

#### two way tables and proportions
DT <- data.table(shop = c("n", "s", "n", "s", "n"), paid = c(TRUE, FALSE, FALSE, FALSE, TRUE))
tab <- DT[, table(shop, paid)]
tab
round(prop.table(tab, margin = 1), 2)
addmargins(table(DT$shop, DT$paid))
prop.table(table(DT$shop)) * 100
#>     paid
#> shop FALSE TRUE
#>    n     1    2
#>    s     2    0
#>     paid
#> shop FALSE TRUE
#>    n  0.33 0.67
#>    s  1.00 0.00
#>
#>       FALSE TRUE Sum
#>   n       1    2   3
#>   s       2    0   2
#>   Sum     3    2   5
#>
#>  n  s
#> 60 40

#### tables turned into frames and xtabs
DT <- data.table(g = factor(c("a", "a", "b"), levels = c("a", "b", "c")), h = c("x", "y", "x"), v = c(1.5, 2, 4))
as.data.frame(table(DT$g))
xtabs(v ~ g + h, data = DT)
DT[, as.list(table(g)), by = h]
tabulate(c(1, 3, 3), nbins = 4)
#>   Var1 Freq
#> 1    a    2
#> 2    b    1
#> 3    c    0
#>    h
#> g     x   y
#>   a 1.5 2.0
#>   b 4.0 0.0
#>   c 0.0 0.0
#>         h     a     b     c
#>    <char> <int> <int> <int>
#> 1:      x     1     1     0
#> 2:      y     1     0     0
#> [1] 1 0 2 0

#### tapply with one and two factors
DT <- data.table(g = c("b", "a", "b", "a"), h = c("x", "x", "y", "x"), v = c(1, 2, NA, 4))
tapply(DT$v, DT$g, mean, na.rm = TRUE)
with(DT, tapply(v, list(g, h), sum))
DT[, tapply(v, g, length)][["b"]]
#> a b
#> 3 1
#>   x  y
#> a 6 NA
#> b 1 NA
#> [1] 2

#### sapply simplifies to vector matrix or list
DT <- data.table(a = c(1, 5, 3), b = c(10L, NA, 30L))
sapply(DT, class)
sapply(DT, range, na.rm = TRUE)
sapply(DT, function(x) x[!is.na(x)])
sapply(list(), length)
#>         a         b
#> "numeric" "integer"
#>      a  b
#> [1,] 1 10
#> [2,] 5 30
#> $a
#> [1] 1 5 3
#>
#> $b
#> [1] 10 30
#>
#> list()

#### lapply and sapply naming rules
words <- c("fig", "melon")
lapply(words, nchar)
sapply(words, nchar)
sapply(words, toupper, USE.NAMES = FALSE)
unlist(lapply(setNames(nm = words), substring, 1:2, 2:3))
#> [[1]]
#> [1] 3
#>
#> [[2]]
#> [1] 5
#>
#>   fig melon
#>     3     5
#> [1] "FIG"   "MELON"
#>   fig1   fig2 melon1 melon2
#>   "fi"   "ig"   "me"   "el"

#### mapply and Map over columns
DT <- data.table(s = c("ab", "cd", "ef"), p = c("a", "x", "f"), n = c(2L, 1L, 3L))
DT[, .(hit = mapply(grepl, p, s), r = mapply(function(x, k, sep) paste(rep(x, k), collapse = sep), s, n, MoreArgs = list(sep = "/")))]
mapply(function(a, b) nchar(a) + b, DT$s, DT$n)
DT[, Map(function(col, k) rev(col)[1:k], .SD, 2)]
Vectorize(function(a, b) sum(a:b))(1:3, 4)
#>       hit        r
#>    <lgcl>   <char>
#> 1:   TRUE    ab/ab
#> 2:  FALSE       cd
#> 3:   TRUE ef/ef/ef
#> ab cd ef
#>  4  3  5
#>         s      p     n
#>    <char> <char> <int>
#> 1:     ef      f     3
#> 2:     cd      x     1
#> [1] 10  9  7

#### Filter Find and Position
DT <- data.table(s = c("u", "v"), empty = NA, a = 1:2, b = c(0.5, NA))
Filter(function(x) !all(is.na(x)), DT)
names(Filter(is.numeric, DT))
c(Position(is.numeric, DT), Find(function(x) x > 2, c(1, 5, 9)))
Filter(Negate(is.null), list(a = NULL, b = 1))
#>         s     a     b
#>    <char> <int> <num>
#> 1:      u     1   0.5
#> 2:      v     2    NA
#> [1] "a" "b"
#> [1] 3 5
#> $b
#> [1] 1

#### do call with rbind paste and order
DT <- data.table(a = c("y", "x", "x"), b = c(1, 3, 2))
DT[, do.call(paste, c(.SD, sep = "-"))]
do.call(order, DT)
do.call(rbind, lapply(split(DT$b, DT$a), function(v) c(n = length(v), total = sum(v))))
do.call("mean", list(c(1, NA, 4), na.rm = TRUE))
#> [1] "y-1" "x-3" "x-2"
#> [1] 3 2 1
#>   n total
#> x 2     5
#> y 1     1
#> [1] 2.5

#### rowSums and rowMeans on SD
DT <- data.table(id = 1:3, q1 = c(1L, NA, NA), q2 = c(4L, 5L, NA), q3 = c(2L, 0L, NA))
qs <- c("q1", "q2", "q3")
DT[, `:=`(s = rowSums(.SD), s0 = rowSums(.SD, na.rm = TRUE), m = rowMeans(.SD, na.rm = TRUE), holes = rowSums(is.na(.SD))), .SDcols = qs]
DT
DT[rowSums(DT[, ..qs] > 1, na.rm = TRUE) >= 2, id]
colMeans(DT[, ..qs], na.rm = TRUE)
#>       id    q1    q2    q3     s    s0        m holes
#>    <int> <int> <int> <int> <num> <num>    <num> <num>
#> 1:     1     1     4     2     7     7 2.333333     0
#> 2:     2    NA     5     0    NA     5 2.500000     1
#> 3:     3    NA    NA    NA    NA     0      NaN     3
#> [1] 1
#>  q1  q2  q3
#> 1.0 4.5 1.0

#### apply over rows and columns of SD
DT <- data.table(id = c("p", "q"), a = c(1, 10), b = c(7, 2), c = c(4, 4))
DT[, .(id, top = apply(.SD, 1, max), best = names(.SD)[apply(.SD, 1, which.max)], mc = max.col(.SD, ties.method = "first")), .SDcols = a:c]
apply(DT[, -1], 2, function(x) x / sum(x))
t(apply(DT[, -1], 1, sort))
apply(DT, 1, paste, collapse = "|")
#>        id   top   best    mc
#>    <char> <num> <char> <int>
#> 1:      p     7      b     2
#> 2:      q    10      a     1
#>               a         b   c
#> [1,] 0.09090909 0.7777778 0.5
#> [2,] 0.90909091 0.2222222 0.5
#>      [,1] [,2] [,3]
#> [1,]    1    4    7
#> [2,]    2    4   10
#> [1] "p| 1|7|4" "q|10|2|4"

#### pmin pmax and empty extremes
DT <- data.table(a = c(1L, 8L, NA, NA), b = c(5, 2, 3, NA))
DT[, .(lo = pmin(a, b), hi = pmax(a, b, na.rm = TRUE), clamp = pmin(pmax(a, 2L), 6L), any = do.call(pmin, c(.SD, na.rm = TRUE)))]
pmax(as.Date(c("2024-01-01", "2024-09-01")), as.Date("2024-06-30"))
max(DT$b[4], na.rm = TRUE)
#>       lo    hi clamp   any
#>    <num> <num> <int> <num>
#> 1:     1     5     2     1
#> 2:     2     8     6     2
#> 3:    NA     3    NA     3
#> 4:    NA    NA    NA    NA
#> [1] "2024-06-30" "2024-09-01"
#> [1] -Inf
#! warning

#### cumulative functions with missing values
DT <- data.table(g = c("a", "a", "b", "a", "b"), v = c(2L, 1L, 5L, NA, 7L))
DT[, .(s = cumsum(v), p = cumprod(v), hi = cummax(v), lo = cummin(v), holes = cumsum(is.na(v)))]
DT[, .(run = cumsum(replace(v, is.na(v), 0L)), left = rev(cumsum(rev(!is.na(v))))), by = g]
#>        s     p    hi    lo holes
#>    <int> <num> <int> <int> <int>
#> 1:     2     2     2     2     0
#> 2:     3     2     2     1     0
#> 3:     8    10     5     1     0
#> 4:    NA    NA    NA    NA     1
#> 5:    NA    NA    NA    NA     1
#>         g   run  left
#>    <char> <int> <int>
#> 1:      a     2     2
#> 2:      a     3     1
#> 3:      a     3     0
#> 4:      b     5     2
#> 5:      b    12     1

#### quantile by group and by type
DT <- data.table(g = rep(c("a", "b"), c(4, 3)), v = c(1, 3, 4, 10, 2, 2, 7))
quantile(DT$v)
DT[, as.list(quantile(v, c(0.1, 0.5, 0.975))), by = g]
c(quantile(DT$v, 0.3, type = 1, names = FALSE), quantile(DT$v, 0.3, type = 6, names = FALSE), IQR(DT$v))
#>   0%  25%  50%  75% 100%
#>  1.0  2.0  3.0  5.5 10.0
#>         g   10%   50% 97.5%
#>    <char> <num> <num> <num>
#> 1:      a   1.6   3.5  9.55
#> 2:      b   2.0   2.0  6.75
#> [1] 2.0 2.0 3.5

#### quantile refuses missing values
v <- c(5, NA, 1, 9)
quantile(v, 1 / 3, na.rm = TRUE)
quantile(numeric(0), c(0.25, 0.75))
quantile(v, 0.5)
#> 33.33333%
#>  3.666667
#> 25% 75%
#>  NA  NA
#! error

#### spread correlation and weighted means
DT <- data.table(g = c("a", "a", "a", "b"), x = c(1, 2, 6, 4), y = c(2, 1, 9, 3), w = c(1, 1, 2, 5))
DT[, .(sd = sd(x), var = var(x), med = median(x), mad = mad(x), wm = weighted.mean(x, w), r = cor(x, y)), by = g]
round(cor(DT[, .(x, y, w)]), 3)
c(cov(DT$x, DT$y), cor(DT$x, DT$y, method = "spearman"), mean(numeric(0)), sum(NULL), prod(DT$x))
#>         g       sd   var   med    mad    wm        r
#>    <char>    <num> <num> <num>  <num> <num>    <num>
#> 1:      a 2.645751     7     2 1.4826  3.75 0.953821
#> 2:      b       NA    NA     4 0.0000  4.00       NA
#>       x     y     w
#> x 1.000 0.889 0.457
#> y 0.889 1.000 0.110
#> w 0.457 0.110 1.000
#> [1]  7.083333  0.800000       NaN  0.000000 48.000000

#### scale as a matrix and by group
DT <- data.table(g = c("a", "a", "a", "b", "b"), v = c(1, 2, 6, 5, 5))
scale(DT$v[1:3])
DT[, z := as.vector(scale(v)), by = g]
DT[, centred := scale(v, scale = FALSE)[, 1]][]
#>            [,1]
#> [1,] -0.7559289
#> [2,] -0.3779645
#> [3,]  1.1338934
#> attr(,"scaled:center")
#> [1] 3
#> attr(,"scaled:scale")
#> [1] 2.645751
#>         g     v          z centred
#>    <char> <num>      <num>   <num>
#> 1:      a     1 -0.7559289    -2.8
#> 2:      a     2 -0.3779645    -1.8
#> 3:      a     6  1.1338934     2.2
#> 4:      b     5        NaN     1.2
#> 5:      b     5        NaN     1.2

#### lm coefficients by group
DT <- data.table(g = rep(c("b", "a"), each = 4), x = c(1:4, 1:4), y = c(2.1, 3.9, 6.2, 8.3, 9, 7.5, 4, 3.1))
DT[, as.list(coef(lm(y ~ x))), by = g]
DT[, { fit <- lm(y ~ x, data = .SD); .(slope = coef(fit)[["x"]], r2 = round(summary(fit)$r.squared, 4)) }, keyby = g]
DT[, res := round(resid(lm(y ~ x)), 3), by = g]$res
#>         g (Intercept)     x
#>    <char>       <num> <num>
#> 1:      b        -0.1  2.09
#> 2:      a        11.2 -2.12
#> Key: <g>
#>         g slope     r2
#>    <char> <num>  <num>
#> 1:      a -2.12 0.9514
#> 2:      b  2.09 0.9979
#> [1]  0.11 -0.18  0.03  0.04 -0.08  0.54 -0.84  0.38

#### lm with factors missing values and predict
DT <- data.table(x = c(1, 2, 3, 4, 5, 6, 7), f = c("u", "v", "u", "v", "u", "v", "u"), y = c(1.2, 4.1, 2.9, 6.5, NA, 8.1, 7.4))
fit <- lm(y ~ x + f, data = DT)
fit
round(predict(fit, newdata = data.table(x = c(0, 10), f = c("u", "v"))), 4)
round(summary(fit)$coefficients[, 1:2], 4)
#>
#> Call:
#> lm(formula = y ~ x + f, data = DT)
#>
#> Coefficients:
#> (Intercept)            x           fv
#>      0.0475       1.0325       2.0558
#>
#>       1       2
#>  0.0475 12.4283
#>             Estimate Std. Error
#> (Intercept)   0.0475     0.2393
#> x             1.0325     0.0506
#> fv            2.0558     0.2142

#### converting text to numbers and logicals
s <- c("12", " 3.7 ", "1e3", "-0.5", "abc", "", NA)
data.table(s, num = as.numeric(s), int = as.integer(s))
as.logical(c("TRUE", "true", "T", "yes", "0", "F"))
as.logical(c(0, 2, NA))
#>         s    num   int
#>    <char>  <num> <int>
#> 1:     12   12.0    12
#> 2:   3.7     3.7     3
#> 3:    1e3 1000.0  1000
#> 4:   -0.5   -0.5     0
#> 5:    abc     NA    NA
#> 6:            NA    NA
#> 7:   <NA>     NA    NA
#> [1]  TRUE  TRUE  TRUE    NA    NA FALSE
#> [1] FALSE  TRUE    NA
#! warning

#### converting numbers to text and guessing types
as.character(c(1, 100000, 123456.7, 1 / 3, 1e-4, 1e15, 0.1 + 0.2))
DT <- data.table(a = c("1", "2"), b = c("1.5", "NA"), c = c("T", "FALSE"), d = c("x", "3"))
DT[, lapply(.SD, type.convert, as.is = TRUE)]
c(as.Date("05.03.2024", format = "%d.%m.%Y"), as.Date(19000, origin = "1970-01-01"), as.Date("2023-02-30", "%Y-%m-%d"))
#> [1] "1"                 "1e+05"             "123456.7"
#> [4] "0.333333333333333" "1e-04"             "1e+15"
#> [7] "0.3"
#>        a     b      c      d
#>    <int> <num> <lgcl> <char>
#> 1:     1   1.5   TRUE      x
#> 2:     2    NA  FALSE      3
#> [1] "2024-03-05" "2022-01-08" NA

#### seeded sample in several forms
set.seed(42)
sample(10)
sample(letters[1:4], 6, replace = TRUE)
sample(c("lo", "mid", "hi"), 6, replace = TRUE, prob = c(0.2, 0.5, 0.3))
c(sample(5, 3, prob = 5:1), sample.int(100000, 2))
#>  [1]  1  5 10  8  2  4  6  9  7  3
#> [1] "c" "d" "c" "d" "a" "a"
#> [1] "lo"  "mid" "mid" "hi"  "lo"  "mid"
#> [1]     5     4     1 91109 29293

#### seeded row sampling by group
set.seed(7)
DT <- data.table(g = rep(c("a", "b"), c(4, 3)), v = 1:7)
DT[sample(.N, 3)]
DT[, .SD[sample(.N, 2)], by = g]
DT[, .SD[sample(.N, 4)], by = g]
#>         g     v
#>    <char> <int>
#> 1:      a     2
#> 2:      a     3
#> 3:      a     4
#>         g     v
#>    <char> <int>
#> 1:      a     3
#> 2:      a     2
#> 3:      b     7
#> 4:      b     6
#! error

#### builtin constants outer and combinations
DT <- data.table(m = c("Mar", "Jan", "Dec"))
DT[, .(m, n = match(m, month.abb), full = month.name[match(m, month.abb)], tag = paste0(LETTERS[.I], rev(letters)[.I]))][order(n)]
outer(1:2, 1:3)
combn(letters[1:3], 2, paste, collapse = "")
expand.grid(a = 1:2, b = c("x", "y"))
#>         m     n     full    tag
#>    <char> <int>   <char> <char>
#> 1:    Jan     1  January     By
#> 2:    Mar     3    March     Az
#> 3:    Dec    12 December     Cx
#>      [,1] [,2] [,3]
#> [1,]    1    2    3
#> [2,]    2    4    6
#> [1] "ab" "ac" "bc"
#>   a b
#> 1 1 x
#> 2 2 x
#> 3 1 y
#> 4 2 y

#### mtcars as a data table
DT <- as.data.table(mtcars, keep.rownames = "model")
DT[order(-mpg)][1:3, .(model, mpg, wt)]
DT[, .(.N, mpg = round(mean(mpg), 2), hp = median(hp)), by = .(cyl, am)]
head(mtcars, 2)
colSums(mtcars[, c("disp", "drat", "qsec", "vs", "gear", "carb")])
#>             model   mpg    wt
#>            <char> <num> <num>
#> 1: Toyota Corolla  33.9 1.835
#> 2:       Fiat 128  32.4 2.200
#> 3:    Honda Civic  30.4 1.615
#>      cyl    am     N   mpg    hp
#>    <num> <num> <int> <num> <num>
#> 1:     6     1     3 20.57 110.0
#> 2:     4     1     8 28.08  78.5
#> 3:     6     0     4 19.12 116.5
#> 4:     8     0    12 15.05 180.0
#> 5:     4     0     3 22.90  95.0
#> 6:     8     1     2 15.40 299.5
#>               mpg cyl disp  hp drat    wt  qsec vs am gear carb
#> Mazda RX4      21   6  160 110  3.9 2.620 16.46  0  1    4    4
#> Mazda RX4 Wag  21   6  160 110  3.9 2.875 17.02  0  1    4    4
#>    disp    drat    qsec      vs    gear    carb
#> 7383.10  115.09  571.16   14.00  118.00   90.00

#### iris as a data table
DT <- as.data.table(iris)
DT[, lapply(.SD, mean), by = Species]
DT[, .SD[which.max(Sepal.Length)], by = Species, .SDcols = c("Sepal.Length", "Petal.Width")]
table(DT$Species, DT$Petal.Length > 4.5)
dim(iris)
#>       Species Sepal.Length Sepal.Width Petal.Length Petal.Width
#>        <fctr>        <num>       <num>        <num>       <num>
#> 1:     setosa        5.006       3.428        1.462       0.246
#> 2: versicolor        5.936       2.770        4.260       1.326
#> 3:  virginica        6.588       2.974        5.552       2.026
#>       Species Sepal.Length Petal.Width
#>        <fctr>        <num>       <num>
#> 1:     setosa          5.8         0.2
#> 2: versicolor          7.0         1.4
#> 3:  virginica          7.9         2.0
#>
#>              FALSE TRUE
#>   setosa        50    0
#>   versicolor    36   14
#>   virginica      1   49
#> [1] 150   5

#### with within transform and complete cases
DT <- data.table(a = c(1, NA, 3), b = c("x", "y", NA))
DT[complete.cases(DT)]
transform(DT, dbl = a * 2)
within(as.data.frame(DT), { a[is.na(a)] <- 0; big <- a > 2 })
with(DT, mean(a, na.rm = TRUE))
#>        a      b
#>    <num> <char>
#> 1:     1      x
#>        a      b   dbl
#>    <num> <char> <num>
#> 1:     1      x     2
#> 2:    NA      y    NA
#> 3:     3   <NA>     6
#>   a    b   big
#> 1 1    x FALSE
#> 2 0    y FALSE
#> 3 3 <NA>  TRUE
#> [1] 2
