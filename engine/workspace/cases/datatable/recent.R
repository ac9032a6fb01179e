# Behaviour since data.table 1.15, as its documentation describes it. The expected lines are written, not recorded.

#### unique gives a table of its own when no row repeats
DT <- data.table(a = 1:2)
unique(DT)[, a := 0L][, b := 1]
as.list(DT)
#> $a
#> [1] 1 2

#### an empty vector makes an empty table
dim(data.table(a = 1:2, b = character()))
dim(data.table(v = 1:3)[v > 5][, .(tag = "none", v)])
dim(data.table(a = 1:2, b = list()))
#> [1] 0 2
#> [1] 0 2
#> [1] 2 2

#### week starts the second week on day 7, unless told otherwise
days <- as.IDate("2021-01-06") + 0:2
tryCatch(week(days), warning = function(w) "warned")
options(datatable.week = "legacy")
week(days)
options(datatable.week = "sequential")
week(days)
#> [1] "warned"
#> [1] 1 2 2
#> [1] 1 1 2

#### a one-column matrix can be named by its position
names(data.table(p = 1, cbind(5)))
options(datatable.old.matrix.autoname = FALSE)
names(data.table(p = 1, cbind(5)))
#> [1] "p"  "V1"
#> [1] "p"  "V2"

#### melt takes patterns for ids, and leaves NA in a gap among lists
names(melt(data.table(id1 = 1, id2 = 2, v = 3), id.vars = patterns("^id")))
long <- melt(data.table(l = list(1), m = 2, n = 3), measure.vars = list(p = c("l", NA), q = c("m", "n")))
long$p[[2]]
#> [1] "id1"      "id2"      "variable" "value"
#> [1] NA

#### IDate stays whole
typeof(as.Date(as.IDate("2020-01-01")))
unclass(min(as.IDate(character())))
#> [1] "integer"
#> [1] NA

#### frollapply makes rows of results with several parts
frollapply(1:3, 2, function(w) c(lo = min(w), hi = max(w)))
frollapply(1:3, 2, function(w) list(total = sum(w)))$total
#>       lo    hi
#>    <int> <int>
#> 1:    NA    NA
#> 2:     1     2
#> 3:     2     3
#> [1] NA  3  5

#### what is refused now
fails <- function(code) inherits(try(code, silent = TRUE), "try-error")
DT <- data.table(g = 1:2)
fails(shift(as.Date("2020-01-01"), fill = as.POSIXct("2020-01-01", tz = "UTC")))
fails(nafill(matrix(c(1, NA), 1), fill = 0))
fails(DT[, "z" := 1, with = FALSE])
fails(DT[, .(m = matrix(1:4, 2)), by = g])
#> [1] TRUE
#> [1] TRUE
#> [1] TRUE
#> [1] TRUE

#### join.many = FALSE refuses only repeats on both sides
twice <- data.table(k = c(1L, 1L))
nrow(mergelist(list(data.table(k = 1L), twice), on = "k", mult = "all", join.many = FALSE))
tryCatch(mergelist(list(twice, twice), on = "k", mult = "all", join.many = FALSE), error = function(e) "failed")
#> [1] 2
#> [1] "failed"

#### errors have classes
classOf <- function(code) class(tryCatch(code, error = identity))[1]
DT <- data.table(a = 1:2, l = list(1, 2))
classOf(setkey(DT, b))
classOf(setkey(DT, l))
classOf(DT[.("x"), on = "a"])
classOf(let(a = 1))
#> [1] "dt_missing_column_error"
#> [1] "dt_unsortable_type_error"
#> [1] "dt_join_type_mismatch_error"
#> [1] "dt_invalid_let_error"

#### which = NA gives the rows that a filter leaves out
data.table(v = c(5, 1, 7, 2))[v > 4, which = NA]
#> [1] 2 4

#### a date goes into a text column as it reads
DT <- data.table(s = c("a", "b"))
DT[1, s := as.IDate("2020-01-02")]
set(DT, 2L, "s", as.ITime("10:30"))
DT$s
#> [1] "2020-01-02" "10:30:00"

#### without row numbers each column marks the cut
print(data.table(a = 1:200, b = 1L), topn = 1, row.names = FALSE, class = FALSE)
#>    a   b
#>    1   1
#>  --- ---
#>  200   1

#### tables reached through get0 and base::mget
sales <- data.frame(g = c("a", "a", "b"))
setDT(get0("sales"))
.selfref.ok(sales)
sales[, .N, by = base::mget("g")]$N
dim(as.data.table(table(NULL)))
#> [1] TRUE
#> [1] 2 1
#> [1] 0 0

#### a date goes into a text column as it reads, by group too
DT <- data.table(g = 1:2, d = as.IDate("2020-01-01") + 0:1, s = "", t = "")
DT[, s := max(d), by = g][, t := identity(rev(d)), by = g]
c(DT$s, DT$t)
#> [1] "2020-01-01" "2020-01-02" "2020-01-01" "2020-01-02"

#### a range of columns can be negated at both ends
names(data.table(a = 1, b = 2, c = 3)[, .SD, .SDcols = -c:-b])
#> [1] "a"

#### a label must belong to a column or a class
tryCatch(rollup(data.table(g = "a"), .N, by = "g", label = list(gg = "All")), error = function(e) "failed")
#> [1] "failed"

#### cbindlist has no key when names repeat
key(cbindlist(list(data.table(b = 1, key = "b"), data.table(b = 2))))
#> NULL

#### verbose tells what was done, and changes no value
said <- function(code) paste(capture.output(invisible(code), type = "message"), collapse = "|")
trees <- data.table(age = c(30, 9))
said(fread("day;rain\n1;2,5", verbose = TRUE))
said(setkey(trees, age, verbose = TRUE))
said(split(trees, by = "age", verbose = TRUE))
#> [1] "separator \";\", decimal mark \",\", header on line 1|read 1 rows of the text, as these columns:|  day: integer|  rain: numeric"
#> [1] "2 rows, with the key (age)"
#> [1] "split 2 rows into 2 parts"

#### a minus in the formula of sort_by is refused
sort_by(data.table(age = c(9, 30)), ~ -age)
#! error

#### a column of phrases stays one column
dim(fread("name\nAnn Lee\nBo Day\n"))
#> [1] 2 1
