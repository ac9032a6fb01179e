# Model-written cases; output recorded from R 4.5 with data.table 1.18.4.

#### a range in j lists columns unless an end is computed from the rows
shop <- data.table(tea = 1:3, jam = 4:6, rye = 7:9)
names(shop[, 2:ncol(shop)])
names(shop[, -(1:(ncol(shop) - 1))])
shop[, min(jam):max(jam)]
#> [1] "jam" "rye"
#> [1] "rye"
#> [1] 4 5 6

#### grouping by the row number takes c() and keeps a missing row missing
shop <- data.table(tea = c(5, 6, 7))
shop[, sum(tea), by = c(.I)]$V1
shop[c(3, NA), sum(tea), by = .I]$I
#> [1] 5 6 7
#> [1]  3 NA

#### nomatch drops the row that NA makes up
nrow(data.table(tea = 1:2)[NA, nomatch = NULL])
#> [1] 0

#### a not-join with mult takes one row of each unmatched value
visits <- data.table(town = c("Ely", "Ely", "Rye", "Rye", "Wem"), day = 1:5)
visits[!"Rye", on = "town", mult = "first"]$day
visits[!"Rye", on = "town", mult = "last"]$day
#> [1] 1 5
#> [1] 2 5

#### a factor is found by a factor with other levels
data.table(size = factor(c("S", "M", "S")), n = 1:3)[size == factor("S"), n]
#> [1] 1 3

#### the mean and median of 64-bit integers by group keep their fractions
suppressMessages(library(bit64))
sales <- data.table(till = c(1, 1, 2), pence = as.integer64(c(10, 15, 7)))
sales[, .(mean(pence), median(pence)), by = till]
#>     till    V1    V2
#>    <num> <num> <num>
#> 1:     1  12.5  12.5
#> 2:     2   7.0   7.0

#### several cells of a list column take an element each, and one cell a whole vector
bags <- data.table(held = list("x", "y", "z"))
lengths(bags[1:2, held := c(8, 9)]$held)
lengths(bags[3, held := c(8, 9)]$held)
lengths(bags[1:2, held := list(1:4)]$held)
bags[1:2, held := 1:4]
#> [1] 1 1 1
#> [1] 1 1 2
#> [1] 4 4 2
#! error

#### list(NULL) deletes a list column of one row too
bags <- data.table(held = list("x"), n = 1)
bags$held <- list(NULL)
names(bags)
#> [1] "n"

#### na.omit looks into list columns
na.omit(data.table(held = list(1, NA, c(NA, NA)), n = 1:3))$n
#> [1] 1 3

#### binding by position names a column after the first item that has it
names(rbindlist(list(list(ash = 1), list(elm = 2, oak = 3)), use.names = FALSE, fill = TRUE))
class(rbind(data.table(ash = 1), data.table(ash = I(2)))$ash)
#> [1] "ash" "oak"
#> [1] "numeric"

#### a matrix of factor levels gives text, and an empty table a matrix of its type
as.data.table(combn(factor(c("ash", "elm", "oak")), 2))$V3
typeof(as.matrix(data.table(n = 1L, size = 2.5)[0]))
#> [1] "elm" "oak"
#> [1] "double"

#### setcolorder skips absent numbers
names(setcolorder(data.table(ash = 1, elm = 2), c(7, 2), skip_absent = TRUE))
#> [1] "elm" "ash"

#### fcase takes a plain NA after its first value, and both it and fcoalesce take nothing
fcase(c(TRUE, FALSE), "yes", c(TRUE, TRUE), NA)
fcase()
fcoalesce(NULL, 1)
#> [1] "yes" NA
#> logical(0)
#> NULL

#### frev takes a matrix as a vector
frev(matrix(5:8, 2))
#> [1] 8 7 6 5

#### merge takes an empty by as none, and warns of what it cannot use
left <- data.table(id = 1:2, ash = 3:4)
names(merge(left, data.table(id = 2L, elm = 5), by = character()))
nrow(merge(left, left, by = "id", colour = "red"))
#> [1] "id"  "ash" "elm"
#> [1] 2
#! warning

#### dcast minds repeated names only if it uses them
names(dcast(data.table(id = 1:2, size = 3:4, spare = 0, spare = 1), id ~ ., value.var = "size"))
#> [1] "id" "."

#### measure finds the columns in cols by name
wide <- data.table(low_am = 1, low_pm = 2, high_am = 3, high_pm = 4)
melt(wide, measure.vars = measure(kind, half, cols = c("high_am", "high_pm")))$value
#> [1] 3 4

#### measure has a block for every combination of parts
wide <- data.table(rain_may_am = 1, rain_jun_pm = 2, sun_may_am = 3)
melt(wide, measure.vars = measure(value.name, month, half))
#>     month   half  rain   sun
#>    <char> <char> <num> <num>
#> 1:    may     am     1     3
#> 2:    jun     am    NA    NA
#> 3:    may     pm    NA    NA
#> 4:    jun     pm     2    NA

#### all.equal without attributes looks past classes, but not past levels that it must keep
all.equal(data.table(n = 4), 4, check.attributes = FALSE)
all.equal(data.table(n = 4L), data.table(n = structure(4L, class = "tally")), check.attributes = FALSE)
few <- data.table(size = factor("S"))
isTRUE(all.equal(few, data.table(size = factor("S", c("S", "M"))), trim.levels = FALSE, check.attributes = FALSE))
#> [1] TRUE
#> [1] TRUE
#> [1] FALSE

#### fread reads a header that has no line end
path <- tempfile()
cat("town,size", file = path)
names(fread(path))
#> [1] "town" "size"

#### fread passes over a run of NULs
path <- tempfile()
writeBin(c(charToRaw("day,rain\n1,20\n"), raw(6), charToRaw("2,35\n")), path)
fread(path)
#>      day  rain
#>    <int> <int>
#> 1:     1    20
#> 2:     2    35

#### fread finds numbers between spaces below a title
fread("Rainfall\nday am pm\n1 20 4\n2 35 0\n")

#>      day    am    pm
#>    <int> <int> <int>
#> 1:     1    20     4
#> 2:     2    35     0

#### fread with classes that cannot all hold
names(fread("day,rain\n1,20", colClasses = "NULL"))
class(fread("day,rain\n1,20", colClasses = list(numeric = 1, character = 1))$day)
names(fread("day,rain\n1,20", select = c(NA, 2), tmpdir = tempdir()))
#> [1] "day"  "rain"
#> [1] "numeric"
#> [1] "rain"
#! warning

#### fwrite needs no separator for one column
fwrite(data.table(rain = c(0.5, 2)), dec = ",", scipen = NULL)
#> rain
#> 0,5
#> 2

#### a time of day in days
as.ITime(structure(0.75, class = "times"))
#> [1] "18:00:00"

#### setDT reaches a variable through get with an environment
store <- new.env()
store$trees <- data.frame(n = 1)
setDT(get("trees", envir = store))
class(store$trees)
#> [1] "data.table" "data.frame"

#### sort_by sorts tables in byte order, and frames and vectors too
trees <- data.table(name = c("elm", "Oak", "ash"), age = c(30, 30, 9))
sort_by(trees, ~name)$name
sort_by(trees, ~ age + name, decreasing = TRUE)$name
sort_by(trees, ~ list(-age, name))$name
sort_by(data.frame(age = c(30, 9)), ~age)
sort_by(c("elm", "oak", "ash"), c(2, 3, 1))
#> [1] "Oak" "ash" "elm"
#> [1] "elm" "Oak" "ash"
#> [1] "Oak" "elm" "ash"
#>   age
#> 2   9
#> 1  30
#> [1] "ash" "elm" "oak"

#### timetaken needs a start
grepl("^[0-9.]+s elapsed", timetaken(proc.time()))
timetaken(3)
#> [1] TRUE
#! error

#### the options have data.table's defaults
getOption("datatable.allow.cartesian")
getOption("datatable.alloccol")
#> [1] FALSE
#> [1] 1024

#### mergelist needs columns to join by, and cbindlist takes lists
names(cbindlist(list(data.table(ash = 1:2), list(elm = 3:4))))
mergelist(list(data.table(id = 1), data.table(id = 1)), on = character())
#> [1] "ash" "elm"
#! error

#### a rolling window with NaN and no NA gives NaN
frollmax(c(4, NaN, 6, 7, NA, NaN), 2)
frollmean(c(4, NaN, 6, 7), 2, algo = "exact")
#> [1]  NA NaN NaN   7  NA  NA
#> [1]  NA NaN NaN 6.5

#### one set of adaptive widths adds nothing to the names
names(frollsum(list(rain = c(4, 5)), c(1, 2), adaptive = TRUE, give.names = TRUE))
#> [1] "rain"

#### frollapply keeps integers beside a whole fill, and an empty input as it is
typeof(frollapply(4:6, 2, max, fill = 0))
frollapply(list(numeric()), 2, max)
#> [1] "integer"
#> [[1]]
#> numeric(0)

#### I() around env leaves an inner I() alone
class(substitute2(f(tree), I(list(tree = I("ash"))))[[2]])
#> [1] "AsIs"

#### the data set BOD
colSums(BOD)
#>   Time demand
#>     22     89

#### groupingsets finds variables in enclos
trees <- data.table(kind = c("ash", "ash"), age = c(9, 30))
groupingsets(trees, sum(age) * rate, by = "kind", sets = list("kind"), enclos = list2env(list(rate = 2)))$V1
#> [1] 78

#### showProgress changes no value
data.table(kind = c("ash", "elm"), age = c(9, 30))[, toString(age), by = kind, showProgress = TRUE]$V1
#> [1] "9"  "30"

#### inrange tells neighbouring integer64 values apart
library(bit64)
ids <- as.integer64(c("9007199254740992", "9007199254740993", NA))
inrange(ids, ids[1], ids[1])
#> [1]  TRUE FALSE FALSE

#### inrange takes no factor
inrange(factor(c("5", "6")), 1, 2)
#! error

#### fread orders levels by their bytes
levels(fread("a\nb\nA\nB\na", stringsAsFactors = TRUE)$a)
levels(fread("a\nb\nA\nB\na", colClasses = "factor")$a)
#> [1] "A" "B" "a" "b"
#> [1] "A" "B" "a" "b"

#### incomparables of a factor are its labels
kinds <- data.table(kind = factor(c("ash", "elm")))
merge(kinds, kinds, by = "kind", incomparables = "ash")$kind
#> [1] elm
#> Levels: ash elm

#### split computes the terms of its formula
names(split(data.table(a = 1:4), ~ I(a > 2)))
lengths(split(data.table(a = 1:4, b = 1), ~ a %% 2))
#> [1] "FALSE" "TRUE"
#> 0 1
#> 2 2

#### shift names its results after x, wherever that stands
age <- 1:3; lags <- 1:2
names(shift(n = lags, x = age, give.names = TRUE))
#> [1] "age_lag_1" "age_lag_2"

#### melt gives the names to patterns with its package
melt(data.table(id = 1, ax = 1, ay = 2), measure.vars = data.table::patterns("^a"))$value
#> [1] 1 2

#### foverlaps does not compare days with seconds
days <- data.table(from = as.Date("2020-01-01"), to = as.Date("2020-01-05"))
foverlaps(days, days[, lapply(.SD, as.POSIXct)][, .SD, keyby = .(from, to)])
#! error

#### dcast does not recycle its subset
dcast(data.table(a = 1:3, b = "x", v = 1:3), a ~ b, value.var = "v", subset = .(c(TRUE, FALSE)))
#! error

#### mergelist takes only names as on
mergelist(list(data.table(a = 1, key = "a"), data.table(a = 1, b = 2, key = "a")), on = 1)
#! error

#### set takes no factor as rows
set(data.table(a = 1:2), factor("2"), "a", 5L)
#! error

#### the codes of a factor fill no numbers
dcast(data.table(a = 1:2, b = c("x", "y"), v = c(1, 2)), a ~ b, value.var = "v", fill = factor("7"))
#! error

#### a fill that the type cannot hold is reported
shift(c(TRUE, FALSE), fill = 5)
#> [1] TRUE TRUE
#! warning

#### measure tells NA from empty text
melt(data.table(a_x = 1, a_y = 2), measure.vars = measure(p, q = function(x) ifelse(x == "x", NA, "")))$q
#> [1] NA ""

#### cbindlist passes over NULL
names(cbindlist(list(data.table(a = 1), NULL, data.table(b = 2))))
#> [1] "a" "b"

#### rows with a missing key take no rank from the others
frankv(list(c(1, 1, 2, 2), c(NA, 5, 7, NA)), na.last = "keep")
frankv(list(c(1, 1, 2), c(NA, NA, NA)), na.last = "keep", ties.method = "min")
#> [1] NA  1  2 NA
#> [1] NA NA NA

#### an intersection has the key of its second table
X <- data.table(a = 1:3, b = 3:1)
key(fintersect(setkey(copy(X), a), X))
key(fintersect(X, setkey(copy(X), a)))
key(fintersect(X, setkey(copy(X), b)))
#> NULL
#> [1] "a"
#> NULL

#### a value column that is in the formula too gets a name of its own
names(dcast(data.table(g = "a", v = 1, w = 2), g + v ~ ., sum, value.var = c("v", "w")))
#> [1] "g"   "v"   "v.1" "w"

#### the combinations that no row has come in the order of their values' first rows
names(split(data.table(f = factor(c("q", "p")), a = 2:1), by = c("f", "a")))
names(split(data.table(f = factor(c("q", "p", "r")), a = c(2L, 3L, 1L)), by = c("f", "a")))[4:5]
#> [1] "q.2" "p.1" "p.2" "q.1"
#> [1] "p.2" "p.1"
