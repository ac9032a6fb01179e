# Model-written cases; output recorded from R 4.2.2.

#### conversion and maths
library(bit64)
x <- as.integer64(c(5, -7, NA, 12))
x
integer64()
integer64(2)
abs(x)
sign(x)
floor(x)
sqrt(x[1])
is.integer64(x)
NA_integer64_
class(x)
typeof(x)
is.numeric(x)
is.na(x)
as.numeric(x)
as.integer(x)
as.character(x)
format(x)
paste(x)
rev(x)
rep(x[1], 2)
c(x, 1L)
x*1.5
x^2
x==5
#> integer64
#> [1] 5    -7   <NA> 12
#> integer64(0)
#> integer64
#> [1] 0 0
#> integer64
#> [1] 5    7    <NA> 12
#> integer64
#> [1] 1    -1   <NA> 1
#> integer64
#> [1] 5    -7   <NA> 12
#> [1] 2.236068
#> [1] TRUE
#> integer64
#> [1] <NA>
#> [1] "integer64"
#> [1] "double"
#> [1] TRUE
#> [1] FALSE FALSE  TRUE FALSE
#> [1]  5 -7 NA 12
#> [1]  5 -7 NA 12
#> [1] "5"  "-7" NA   "12"
#> [1] " 5" "-7" "NA" "12"
#> [1] "5"  "-7" "NA" "12"
#> integer64
#> [1] 12   <NA> -7   5
#> integer64
#> [1] 5 5
#> integer64
#> [1] 5    -7   <NA> 12   1
#> integer64
#> [1] 8    -11  <NA> 18
#> integer64
#> [1] 25   49   <NA> 144
#> [1]  TRUE FALSE    NA FALSE

#### summaries
library(bit64)
x <- as.integer64(c(5, -7, NA, 12))
mean(x, na.rm=TRUE)
range(x, na.rm=TRUE)
sum(x, na.rm=TRUE)
cumsum(x)
diff(x)
prod(x[1:2])
#> integer64
#> [1] 3
#> integer64
#> [1] -7 12
#> integer64
#> [1] 10
#> integer64
#> [1] 5    -2   <NA> <NA>
#> integer64
#> [1] -12  <NA> <NA>
#> integer64
#> [1] -35

#### sequences
library(bit64)
x <- as.integer64(c(5, -7, NA, 12))
seq(x[1], x[4], by=3)
#> integer64
#> [1] 5  8  11

#### quantiles pick elements
library(bit64)
x <- as.integer64(c(5, -7, NA, 12))
quantile(x, na.rm=TRUE)
#> integer64
#>   0%  25%  50%  75% 100%
#>   -7    5    5    5   12

#### in a data frame
library(bit64)
x <- as.integer64(c(5, -7, NA, 12))
data.frame(x)
#>      x
#> 1    5
#> 2   -7
#> 3 <NA>
#> 4   12

#### overflow warns
library(bit64)
x <- as.integer64(c(5, -7, NA, 12))
lim.integer64()[2]+1L
#> integer64
#> [1] <NA>
#! warning
