# Model-written cases; output recorded from R 4.2.2.

#### match across types
match(c(NA, NaN, -0, 2), c(0, NaN, NA))
match(factor(c("b", "z")), c("a", "b"), nomatch = 0)
match(c(1, 2), c("2", "1"), incomparables = 1)
list(1, "a") %in% c("a", "b")
which(seq(0, 500, 0.5) %in% c(3L, 499L))
#> [1]  3  2  1 NA
#> [1] 2 0
#> [1] NA  1
#> [1] FALSE  TRUE
#> [1]   7 999

#### unique and duplicated
x <- c(a = 2, b = NA, c = 2, d = NaN, e = NA)
unique(x)
unique(x, fromLast = TRUE)
duplicated(x, incomparables = NA)
c(anyDuplicated(x), anyDuplicated(x, fromLast = TRUE), anyDuplicated(1:3))
length(unique(list(1, 1L, 1, list(1), list(1))))
unique(factor(c("b", "b"), c("a", "b")))
#> [1]   2  NA NaN
#> [1]   2 NaN  NA
#> [1] FALSE FALSE  TRUE FALSE FALSE
#> [1] 3 2 0
#> [1] 3
#> [1] b
#> Levels: a b

#### unique rows and columns
m <- matrix(c(1, 1, 2, 1, 1, 2, 3, 3, 3), 3)
unique(m)
unique(m, MARGIN = 2)
duplicated(m)
unique(data.frame(a = c(1, 1, 2), b = c("x", "x", "y")))
#>      [,1] [,2] [,3]
#> [1,]    1    1    3
#> [2,]    2    2    3
#>      [,1] [,2]
#> [1,]    1    3
#> [2,]    1    3
#> [3,]    2    3
#> [1] FALSE  TRUE FALSE
#>   a b
#> 1 1 x
#> 3 2 y

#### sets
union(c(3, 1, 3), 2L)
intersect(factor(c("b", "a", "b")), c("a", "b"))
setdiff(c(a = 1, b = 2, c = 1), 2)
c(setequal(1:2, c(2, 1, 1)), setequal(1:2, 1), is.element(3, 1:2))
#> [1] 3 1 2
#> [1] "b" "a"
#> [1] 1
#> [1]  TRUE FALSE FALSE

#### runs
r <- rle(c("a", "a", NA, NA, "b"))
r$lengths
inverse.rle(r)
#> [1] 2 1 1 1
#> [1] "a" "a" NA  NA  "b"

#### bins
tabulate(c(2, 3, 3, 9, 0), 4)
x <- c(0, 1, 2, 3, 4, NA)
findInterval(x, 1:3)
findInterval(x, 1:3, rightmost.closed = TRUE)
findInterval(x, 1:3, all.inside = TRUE)
findInterval(x, 1:3, left.open = TRUE, rightmost.closed = TRUE)
#> [1] 0 1 2 0
#> [1]  0  1  2  3  3 NA
#> [1]  0  1  2  2  3 NA
#> [1]  1  1  2  2  2 NA
#> [1]  0  1  1  2  3 NA

#### which
which(c(a = TRUE, b = NA, c = TRUE))
which(matrix(c(TRUE, FALSE, TRUE, TRUE), 2), arr.ind = TRUE)
arrayInd(5, c(2, 3))
#> a c
#> 1 3
#>      row col
#> [1,]   1   1
#> [2,]   1   2
#> [3,]   2   2
#>      [,1] [,2]
#> [1,]    1    3

#### ifelse evaluates only the branches that it takes
ifelse(c(a = TRUE, b = NA), 1L, stop("unused"))
ifelse(matrix(1:4, 2) > 2, "big", 1:2)
table(ifelse(c(1:99, NA) > 50, "high", c("odd", "even")), useNA = "ifany")
sum(is.nan(ifelse(1:100 > 90, NaN, NA)))
#>  a  b
#>  1 NA
#>      [,1] [,2]
#> [1,] "1"  "big"
#> [2,] "2"  "big"
#>
#> even high  odd <NA>
#>   25   49   25    1
#> [1] 10

#### a date matches the time of its midnight in UTC, with a warning
days <- as.Date("2024-01-01") + 0:2
times <- as.POSIXct(c("2024-01-02 00:00", "2024-01-03 10:00"), tz = "UTC")
match(days, times)
as.POSIXlt(times) %in% days
data.table(d = as.IDate(days), key = "d")[d %notin% times, .N]
merge(data.frame(d = days, a = 1:3), data.frame(d = times))$a
#> [1] NA  1 NA
#> [1]  TRUE FALSE
#> [1] 2
#> [1] 2
#! warning

#### dates and times match the texts that spell them, and other texts match nothing
days <- c(as.Date("2024-01-01") + 0:1, NA)
days %in% c("", "none", "2024-01-02")
match(factor(c("2024/01/01", "none", NA)), days)
data.table(days, key = "days")[days %in% "2024-01-01", .N]
as.POSIXct("2024-01-02 10:30") %in% c("2024-01-02", "2024-01-02 10:30")
as.ITime("10:30") %in% "10:30:00"
setdiff(c("2024-01-01", "2024-05-05"), days)
#> [1] FALSE  TRUE FALSE
#> [1]  1 NA  3
#> [1] 1
#> [1] TRUE
#> [1] TRUE
#> [1] "2024-05-05"

#### differences of times match across units
match(as.difftime(c(1, 60), units = "mins"), as.difftime(1, units = "hours"))
#> [1] NA  1
