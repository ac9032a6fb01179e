# Model-written cases; output recorded from R 4.2.2.

#### arithmetic keeps integers where it can
c(class(1L + TRUE), class(1L / 1L), class(5L %/% 2L), class(2L^2L), class(-TRUE))
c(7L, -7L, 7L, -7L, 1L) %/% c(2L, 2L, -2L, -2L, 0L)
c(7L, -7L, 7L, -7L, 1L) %% c(2L, 2L, -2L, -2L, 0L)
NULL + 1
#> [1] "integer" "numeric" "integer" "numeric" "integer"
#> [1]  3 -4 -4  3 NA
#> [1]  1  1 -1 -1 NA
#> numeric(0)

#### integer overflow gives NA
.Machine$integer.max + 0:1
#> [1] 2147483647         NA
#! warning

#### division and powers at the edges
c(5.5 %% 2, -5.5 %% 2, 1 %/% 0.1, 5 %% Inf, -5 %% Inf, -5 %/% Inf, Inf %% 2, 1 %% 0, 5 %/% 0)
c(NA^0, 1^NA, (-8)^(1 / 3), 0^-1, (-Inf)^3, 2^0.5)
10^(-5:-3) == c(1e-5, 1e-4, 1e-3)
#> [1]  1.5  0.5  9.0  5.0  Inf -1.0  NaN  NaN  Inf
#> [1] 1.000000 1.000000      NaN      Inf     -Inf 1.414214
#> [1] TRUE TRUE TRUE

#### NA and NaN stay apart
c(NA, NaN, 1) + 1
c(1, NA, NaN) * NA_integer_
c(0, Inf) / c(0, Inf)
-c(NA, NaN)
x <- rep(c(1, NA, NaN), 1000) * 2L
c(sum(is.na(x)), sum(is.nan(x)))
#> [1]  NA NaN   2
#> [1]  NA  NA NaN
#> [1] NaN NaN
#> [1]  NA NaN
#> [1] 2000 1000

#### recycling that does not come out even warns
1:6 * 1:2
1:3 + 1:2
#> [1]  1  4  3  8  5 12
#> [1] 2 4 4
#! warning

#### results keep names and dimensions
c(a = 1, b = 2) + c(x = 1, y = 2)
c(a = 1) + 1:2
matrix(1:4, 2, dimnames = list(c("p", "q"), NULL)) > 2
structure(1:2, unit = "kg") * 2L
!c(a = 0, b = 2)
#> a b
#> 2 4
#> [1] 2 3
#>    [,1] [,2]
#> p FALSE TRUE
#> q FALSE TRUE
#> [1] 2 4
#> attr(,"unit")
#> [1] "kg"
#>     a     b
#>  TRUE FALSE

#### matrices of different shapes do not add
matrix(1:4, 2) + matrix(1:4, 1)
#! error

#### text is no number
"1" + 1
#! error

#### text compares in dictionary order
c("a", "B", "é", NA) < "b"
c("10", "9") < 9
c("TRUE", "1") == TRUE
list(1, "a") == c("1", "b")
quote(f(x)) == "f(x)"
long <- rep(c("x", "y", NA), 500)
table(long == rev(long), long != "z", useNA = "ifany")
#> [1]  TRUE FALSE FALSE    NA
#> [1]  TRUE FALSE
#> [1]  TRUE FALSE
#> [1]  TRUE FALSE
#> [1] TRUE
#>
#>        TRUE <NA>
#>   TRUE  500    0
#>   <NA>  500  500

#### logic has three values
v <- c(TRUE, FALSE, NA)
outer(v, v, "&")
outer(v, v, "|")
outer(v, v, xor)
as.raw(12) & as.raw(10)
#>       [,1]  [,2]  [,3]
#> [1,]  TRUE FALSE    NA
#> [2,] FALSE FALSE FALSE
#> [3,]    NA FALSE    NA
#>      [,1]  [,2] [,3]
#> [1,] TRUE  TRUE TRUE
#> [2,] TRUE FALSE   NA
#> [3,] TRUE    NA   NA
#>       [,1]  [,2] [,3]
#> [1,] FALSE  TRUE   NA
#> [2,]  TRUE FALSE   NA
#> [3,]    NA    NA   NA
#> [1] 08

#### operators dispatch on either side
Ops.money <- function(e1, e2) paste(.Generic, nargs())
m <- structure(1, class = "money")
c(m + 1, 1 < m, -m, !m, m & m)
#> [1] "+ 2" "< 2" "- 1" "! 1" "& 2"

#### long intermediate results never overwrite a variable
a <- as.numeric(1:5000)
twice <- function(v) (v) + (v)
b <- (kept <- a * 2) + 1
product <- a * 3
d <- (product) + twice(a * 2) * (a - 1) / (a + 0L)
c(sum(a), sum(kept), sum(b), sum(product), sum(d))
#> [1] 12502500 25005000 25010000 37507500 87497500
