# The idioms that data.table's users ask about most. All of them must work.
# Model-written cases; output recorded from R 4.2.2 with data.table 1.18.4.

#### one function over groups and over columns
DT <- data.table(site = c("n", "s", "n", "s"), a = c(1, 2, 3, 4), b = c(10L, 20L, 30L, 40L))
DT[, c(lapply(.SD, sum), .N), by = site]
DT[, lapply(.SD, function(v) v / sum(v)), by = site, .SDcols = c("a", "b")]
#>      site     a     b     N
#>    <char> <num> <int> <int>
#> 1:      n     4    40     2
#> 2:      s     6    60     2
#>      site         a         b
#>    <char>     <num>     <num>
#> 1:      n 0.2500000 0.2500000
#> 2:      n 0.7500000 0.7500000
#> 3:      s 0.3333333 0.3333333
#> 4:      s 0.6666667 0.6666667

#### melt, compute, cast back to the first shape
DT <- data.table(site = c("n", "s", "n"), a = c(1, 2, 3), b = c(4, 5, 6))
long <- melt(DT[, rn := .I], id.vars = c("rn", "site"))
long[, value := value - mean(value), by = .(site, variable)]
dcast(long, rn + site ~ ...)
#> Key: <rn, site>
#>       rn   site     a     b
#>    <int> <char> <num> <num>
#> 1:     1      n    -1    -1
#> 2:     2      s     0     0
#> 3:     3      n     1     1

#### update join over columns named in a loop
stock <- data.table(id = 1:3, a = c(1, 2, 3), b = c(10, 20, 30))
delivery <- data.table(id = c(3L, 1L), a = c(0.5, 0.25), b = c(5, 2))
for (v in c("a", "b")) stock[delivery, on = "id", (v) := get(paste0("x.", v)) + get(paste0("i.", v))]
stock[]
#>       id     a     b
#>    <int> <num> <num>
#> 1:     1  1.25    12
#> 2:     2  2.00    20
#> 3:     3  3.50    35

#### a query put together as text
DT <- data.table(g = c("x", "y", "x"), a = 1:3, b = 4:6)
run <- function(...) eval(parse(text = paste0(...)), envir = parent.frame(2))
totals <- function(column) run("DT[, .(", column, " = sum(", column, ")), by = g]")
totals("b")
library(glue); library(magrittr)
column <- "a"
glue("DT[{column} > 1]") %>% parse(text = .) %>% eval()
#>         g     b
#>    <char> <int>
#> 1:      x    10
#> 2:      y     5
#>         g     a     b
#>    <char> <int> <int>
#> 1:      y     2     5
#> 2:      x     3     6

#### columns chosen by a character vector
DT <- data.table(a = 1:2, b = 3:4, c = 5:6)
wanted <- c("c", "a")
DT[, wanted, with = FALSE]
DT[, ..wanted]
DT[, !..wanted]
DT[, .SD, .SDcols = wanted]
#>        c     a
#>    <int> <int>
#> 1:     5     1
#> 2:     6     2
#>        c     a
#>    <int> <int>
#> 1:     5     1
#> 2:     6     2
#>        b
#>    <int>
#> 1:     3
#> 2:     4
#>        c     a
#>    <int> <int>
#> 1:     5     1
#> 2:     6     2

#### columns assigned by a character vector and by position
DT <- data.table(a = 1:2, b = 3:4, c = 5:6, d = 7:8)
wanted <- c("a", "b")
DT[, (wanted) := lapply(.SD, function(v) v * 10L), .SDcols = wanted]
DT[, 3:4 := list(0L, 1L)]
for (name in wanted) set(DT, 1L, name, NA)
DT[]
#>        a     b     c     d
#>    <int> <int> <int> <int>
#> 1:    NA    NA     0     1
#> 2:    20    40     0     1

#### a variable named like the column
DT <- data.table(a = 1:3, b = 4:6)
a <- "b"
DT[, ..a]
DT[, sum(a)]
DT[, sum(v), env = list(v = a)]
#>        b
#>    <int>
#> 1:     4
#> 2:     5
#> 3:     6
#> [1] 6
#> [1] 15

#### a folder of files becomes one table
dir.create("days")
fwrite(data.table(n = 1:2), "days/mon.csv")
fwrite(data.table(n = 3L), "days/tue.csv")
files <- list.files("days", pattern = "[.]csv$", full.names = TRUE)
all <- rbindlist(setNames(lapply(files, fread), basename(files)), idcol = "day")
all[, day := stringr::str_remove_all(day, "[.]csv")][]
#>       day     n
#>    <char> <int>
#> 1:    mon     1
#> 2:    mon     2
#> 3:    tue     3

#### two names for one table, and a copy
DT <- data.table(a = 1:2)
alias <- DT
kept <- copy(DT)
DT[, b := a * 2L]
names(alias)
names(kept)
address(alias) == address(DT)
address(kept) == address(DT)
#> [1] "a" "b"
#> [1] "a"
#> [1] TRUE
#> [1] FALSE

#### the table keeps its identity under updates by reference
DT <- data.table(a = 1:3, b = 4:6)
before <- address(DT)
DT[2L, b := 0L]
setnames(DT, "a", "z")
setorder(DT, -z)
address(DT) == before
DT
#> [1] TRUE
#>        z     b
#>    <int> <int>
#> 1:     3     6
#> 2:     2     0
#> 3:     1     4

#### replacement functions leave the other name alone
DT <- data.table(a = 1:3, b = 4:6)
other <- DT
other$b[2] <- 0L
other[, "a"] <- 9L
DT
other
#>        a     b
#>    <int> <int>
#> 1:     1     4
#> 2:     2     5
#> 3:     3     6
#>        a     b
#>    <int> <int>
#> 1:     9     4
#> 2:     9     0
#> 3:     9     6

#### an update of a copy leaves the original alone
DT <- data.table(x = 1:2)
changed <- copy(DT)[1L, x := 7L]
DT$x
changed$x
#> [1] 1 2
#> [1] 7 2

#### names of a vector set by reference
v <- c(1.5, 2.5)
setattr(v, "names", c("low", "high"))
v
#>  low high
#>  1.5  2.5

#### column names cleaned by reference
DT <- data.table(`Unit Price` = 1, `order.id` = 2L)
setnames(DT, tolower(gsub("[ .]", "_", names(DT))))
DT
#>    unit_price order_id
#>         <num>    <int>
#> 1:          1        2

#### renaming keeps the key, and updates work afterwards
DT <- data.table(a = c(2L, 1L), b = 3:4, key = "a")
names(DT)[1] <- "id"
key(DT)
colnames(DT) <- c("k", "v")
key(DT)
DT[, w := v + 1L]
set(DT, j = "u", value = 0)
DT[.(2L)]
#> [1] "id"
#> [1] "k"
#> Key: <k>
#>        k     v     w     u
#>    <int> <int> <int> <num>
#> 1:     2     3     4     0

#### a changed key column loses its key
DT <- data.table(a = 1:3, b = c("x", "y", "z"), key = "a")
DT$a <- 3:1
key(DT)
DT[a == 1L, b]
setkey(DT, a)
DT[1L, a := 9L]
key(DT)
#> NULL
#> [1] "z"
#> NULL

#### a column added to every nested table
DT <- data.table(id = 1:2, d = list(data.table(v = 1:2), data.table(v = 3L)))
DT[, d := Map(function(inner, id) copy(inner)[, owner := id], d, id)]
DT
rbindlist(DT$d)
#>       id                 d
#>    <int>            <list>
#> 1:     1 <data.table[2x2]>
#> 2:     2 <data.table[1x2]>
#>        v owner
#>    <int> <int>
#> 1:     1     1
#> 2:     2     1
#> 3:     3     2

#### a list column added to an empty table
DT <- data.table(a = integer())
DT[, l := list(list())]
DT
sapply(DT, class)
#> Empty data.table (0 rows and 2 cols): a,l
#>         a         l
#> "integer"    "list"

#### list(NULL) deletes a column and a wrapped one fills it
DT <- data.table(l = list("a", "b"), m = list(1, 2), n = 1:2)
DT[, l := .(list(NULL))]
DT[, m := list(NULL)]
DT[]
#>         l     n
#>    <list> <int>
#> 1: [NULL]     1
#> 2: [NULL]     2

#### an update that matches no row still adds its column
left <- data.table(id = 1:2, key = "id")
right <- data.table(id = 8:9, y = c(0.5, 1.5), key = "id")
left[right, y := y]
left[id > 5L, note := "late"]
left[id > 5L, size := .N, by = id]
left[]
#> Key: <id>
#>       id     y   note  size
#>    <int> <num> <char> <int>
#> 1:     1    NA   <NA>    NA
#> 2:     2    NA   <NA>    NA

#### byte order in a table and dictionary order outside it
words <- c("pear", "Apple", "apple", "_x", "Zoo")
DT <- data.table(w = words)
DT[order(w), w]
DT[base::order(w), w]
sort(words)
setorder(DT, -w)$w
#> [1] "Apple" "Zoo"   "_x"    "apple" "pear"
#> [1] "_x"    "apple" "Apple" "pear"  "Zoo"
#> [1] "_x"    "apple" "Apple" "pear"  "Zoo"
#> [1] "pear"  "apple" "_x"    "Zoo"   "Apple"

#### missing values first or last, and the key dropped by a reorder
DT <- data.table(k = 1:4, v = c(2, NA, 1, NaN), key = "k")
DT[order(v), k]
DT[order(-v, na.last = NA), k]
setorder(DT, v)
DT$k
key(DT)
#> [1] 3 1 4 2
#> [1] 1 3
#> [1] 2 4 3 1
#> NULL

#### numeric rounding decides which doubles are one group
DT <- data.table(v = c(0.3, 0.1 + 0.2))
DT[, .N, by = v][, .N]
setNumericRounding(2L)
DT[, .N, by = v][, .N]
getNumericRounding()
#> [1] 2
#> [1] 1
#> [1] 2

#### row numbers of a lookup and counts for each lookup row
DT <- data.table(k = c("a", "a", "b"), v = 1:3, key = "k")
DT[c("b", "a", "q"), which = TRUE]
DT[c("a", "q"), .N, by = .EACHI]
DT[, .I[which.max(v)], by = k]
tapply(DT$v, DT$k, sum)
#> [1]  3  1  2 NA
#>         k     N
#>    <char> <int>
#> 1:      a     2
#> 2:      q     0
#> Key: <k>
#>         k    V1
#>    <char> <int>
#> 1:      a     2
#> 2:      b     3
#> a b
#> 3 3

#### set operations keep the first table's row order
x <- data.table(v = c(3L, 2L, 2L, 1L))
y <- data.table(v = c(1L, 2L, 2L, 2L))
fintersect(x, y)$v
fintersect(x, y, all = TRUE)$v
fsetdiff(y, x, all = TRUE)$v
funion(x, y)$v
fsetequal(x, x[4:1])
#> [1] 2 1
#> [1] 2 2 1
#> [1] 2
#> [1] 3 2 1
#> [1] TRUE

#### a first analysis from start to end
cars <- as.data.table(mtcars, keep.rownames = "model")
fwrite(cars, "cars.csv")
DT <- fread("cars.csv", select = c("model", "mpg", "cyl", "gear"), nrows = 12)
DT[mpg > 18, .(mpg = mean(mpg), .N), by = .(cyl, gear)][order(-mpg)][1:3]
str(DT$mpg)
class(system.time(setkey(DT, cyl)))
#>      cyl  gear      mpg     N
#>    <int> <int>    <num> <int>
#> 1:     4     4 23.33333     3
#> 2:     6     4 20.40000     3
#> 3:     6     3 19.75000     2
#>  num [1:12] 21 21 22.8 21.4 18.7 18.1 14.3 24.4 22.8 19.2 ...
#> [1] "proc_time"

#### a vector updated by reference through a one-column table
poke <- function(vector, at, value) invisible(setDT(list(vector))[at, V1 := value])
label <- function(vector, labels) invisible(setattr(vector, "names", labels))
v <- c(1, 2, 3) * 2
poke(v, 2L, 0)
label(v, c("a", "b", "c"))
v
#> a b c
#> 2 0 6
