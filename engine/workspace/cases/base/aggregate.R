# Model-written cases; output recorded from R 4.2.2.

#### sums are as exact as R's
sum(rep(0.1, 10)) == 1
mean(c(0.1, 0.1, 0.1)) == 0.1
sum(c(1e16, 1, -1e16))
cumsum(rep(0.1, 10))[10] == 1
sum(.Machine$integer.max, 1L)
str(sum(TRUE, NA, 2L, na.rm = TRUE))
c(sum(), prod(), sum(Inf, 1), sum(Inf, -Inf), sum(NaN, NA), prod(1:20))
#> [1] TRUE
#> [1] TRUE
#> [1] 1
#> [1] TRUE
#> [1] 2147483648
#>  int 3
#> [1] 0.000000e+00 1.000000e+00          Inf          NaN           NA
#> [6] 2.432902e+18

#### extremes
c(max(1:3, 2.5), min(c(NaN, 1)), max(c(NaN, NA)), min(NA, 4L, na.rm = TRUE))
range(c("b", "A", "Z"))
range(c(NA, Inf, 2, 5), finite = TRUE)
range(list(3, list(1, 9)))
which.max(c(a = 1, b = NA, c = 3, d = 3))
which.min(c(NA, NA))
#> [1]   3 NaN  NA   4
#> [1] "A" "Z"
#> [1] 2 5
#> [1] 1 9
#> c
#> 3
#> integer(0)

#### the greatest of nothing warns
max(integer())
#> [1] -Inf
#! warning

#### any and all
c(any(NA, TRUE), any(NA, FALSE), all(NA, FALSE), all(NA, na.rm = TRUE), all(), any(NULL))
#> [1]  TRUE    NA FALSE  TRUE  TRUE FALSE

#### mean
c(mean(c(1, 2, 3, 100), trim = 0.25), mean(c(1, NA), trim = 0.1), mean(c(TRUE, NA), na.rm = TRUE), mean(numeric()))
#> [1] 2.5  NA 1.0 NaN

#### parallel extremes
pmin(c(a = 1, b = 5, c = NA), 2L)
pmax(c(1L, NA, NA), c(NA, 2L, NA), 0L, na.rm = TRUE)
pmax(matrix(c(-1, 2, -3, 4), 2), 0)
pmin(c("b", "A"), "a")
pmax(as.Date(c("2024-01-01", NA)), as.Date("2024-02-01"), na.rm = TRUE)
sum(pmin(1:1000, 500.5))
#>  a  b  c
#>  1  2 NA
#> [1] 1 2 0
#>      [,1] [,2]
#> [1,]    0    0
#> [2,]    2    4
#> [1] "a" "a"
#> [1] "2024-02-01" "2024-02-01"
#> [1] 375500

#### running values stay missing
cumsum(c(a = 1L, b = NA, c = 2L))
cummax(c(1, 3, NaN, 4))
cummin(c(2, 1, NA, 0))
cumprod(1:5)
#>  a  b  c
#>  1 NA NA
#> [1]   1   3 NaN NaN
#> [1]  2  1 NA NA
#> [1]   1   2   6  24 120

#### a running sum that overflows warns
cumsum(c(.Machine$integer.max, 1L, -5L))
#> [1] 2147483647         NA         NA
#! warning
