# Model-written cases; output recorded from R 4.2.2.

#### fifelse over many rows
v <- c(1:199, NA)
table(fifelse(v %% 2L == 0L, "even", as.character(v %% 4L), na = "none"))
sum(fifelse(v > 100L, v, 0.5), na.rm = TRUE)
#>
#>    1    3 even none
#>   50   50   99    1
#> [1] 14900

#### fifelse refuses to mix kinds
fifelse(c(TRUE, FALSE), "a", 1)
#! error

#### fcase stops once all is decided
fcase(c(TRUE, FALSE), 1L, c(NA, TRUE), 2L, stop("unused"), 3L)
fcase(c(TRUE, NA), as.Date("2024-01-01"))
#> [1] 1 2
#> [1] "2024-01-01" NA

#### fcoalesce
fcoalesce(c(NA, NaN, 1), c(2, NA, NA), 9)
fcoalesce(list(c(NA, "a"), c("b", "c")))
#> [1] 2 9 1
#> [1] "b" "a"

#### between with open and missing bounds
between(c(1, 2, NA, 5), 1, c(3, NA, NA, 5), incbounds = FALSE)
between(c(1, 5), NA, 3, NAbounds = NA)
c("a", "B") %between% c("A", "Z")
1:3 %between% list(c(0, 3, 3), 3)
as.Date("2024-02-01") %between% c("2024-01-01", "2024-03-01")
#> [1] FALSE  TRUE    NA FALSE
#> [1]    NA FALSE
#> [1] FALSE  TRUE
#> [1]  TRUE FALSE  TRUE
#> [1] TRUE

#### inrange
inrange(c(1, 4, 5, 8, NA), c(5, 0), c(9, 4), incbounds = FALSE)
c(2, 20) %inrange% list(c(1, 3), c(10, 4))
#> [1]  TRUE FALSE FALSE  TRUE FALSE
#> [1]  TRUE FALSE

#### text matching and ordering
chmatch(c("b", NA, "z"), c(NA, "b"), nomatch = 0L)
chorder(c("b", NA, "B", "a"))
chgroup(c("b", "a", "b"))
#> [1] 2 1 0
#> [1] 2 3 4 1
#> [1] 1 3 2

#### frank with missing values
x <- c(2, NA, 1, 2, NA)
frank(x)
frank(x, na.last = "keep", ties.method = "dense")
frankv(x, order = -1L, na.last = FALSE, ties.method = "last")
frank(list(a = c(1, 1, 0), b = 1:3), a, -b)
#> [1] 2.5 4.5 1.0 2.5 4.5
#> [1]  2 NA  1  2 NA
#> [1] 4 2 5 3 1
#> [1] 3 2 1

#### shift names its results
str(shift(list(a = 1:2), -1:1, give.names = TRUE))
shift(as.Date("2024-01-01") + 0:1, fill = as.Date("2000-01-01"))
#> List of 3
#>  $ a_lead_1: int [1:2] 2 NA
#>  $ a_lag_0 : int [1:2] 1 2
#>  $ a_lag_1 : int [1:2] NA 1
#> [1] "2000-01-01" "2024-01-01"

#### first and last
c(first(4:6), last(4:6), last(list(1, 7)))
last(1:5, 2)
#> [1] 4 6 7
#> [1] 4 5
