# Model-written cases; output recorded from R 4.2.2.

#### rounding to decimals and to significant digits
round(c(0.15, 0.25, 0.35, 1.005, 2.675, -1.5, 1e15+0.5, NA, NaN, Inf), 1)
round(123456, -2:-4)
round(c(a=1.234), 2)
signif(c(123456, 0.00012345, NA), 2)
typeof(round(1L))
typeof(round(1L, 2))
typeof(signif(1L))
typeof(round(TRUE))
#>  [1]  1.0e-01  2.0e-01  3.0e-01  1.0e+00  2.7e+00 -1.5e+00  1.0e+15       NA
#>  [9]      NaN      Inf
#> [1] 123500 123000 120000
#>    a
#> 1.23
#> [1] 1.2e+05 1.2e-04      NA
#> [1] "double"
#> [1] "double"
#> [1] "double"
#> [1] "double"

#### many roundings agree to the last bit
set.seed(1)
x <- round(runif(1e5)*1000, 3)
cat(sprintf("%.17g", c(sum(round(x, 2)*100), sum(round(x, 1)), sum(signif(x, 4)), sum(round(x, -1)), sum(round(x, 13)==x))),"\n")
#> 4996246390 49962461 49962458.355999999 49962490 100000

#### domains, bases and kept attributes
sqrt(c(-1, NA, 4))
log(0)
log(c(8, 100), c(2, 10))
log(base=2, 8)
log10(1000)==3
abs(c(-1L, NA))
abs(matrix(-1:2, 2))
exp(TRUE)
log1p(-1)
trunc(-0.5)
sign(c(-2, 0, NA))
#> [1] NaN  NA   2
#> [1] -Inf
#> [1] 3 2
#> [1] 3
#> [1] TRUE
#> [1]  1 NA
#>      [,1] [,2]
#> [1,]    1    1
#> [2,]    0    2
#> [1] 2.718282
#> [1] -Inf
#> [1] 0
#> [1] -1  0 NA
#! warning

#### text has no square root
sqrt("a")
#! error

#### gamma and its relatives
gamma(c(0.5, 5, -1.5, 171, 20.3))
lgamma(c(0.1, 1, 2, 100, -20.5))
beta(2, 3)
lbeta(100, 200)
factorial(c(0, 10, 20))
digamma(c(1, -0.5, -1.2, 30))
trigamma(1)
lchoose(100, 3)
format(choose(52, 26), digits=15)
sinpi(1)
cospi(1/3)
atan2(1, -1)
#> [1]  1.772454e+00  2.400000e+01  2.363272e+00 7.257416e+306  2.972461e+17
#> [1]   2.252713   0.000000   0.000000 359.134205 -42.707196
#> [1] 0.08333333
#> [1] -192.1342
#> [1] 1.000000e+00 3.628800e+06 2.432902e+18
#> [1] -0.57721566  0.03648997  4.86832477  3.38443813
#> [1] 1.644934
#> [1] 11.9935
#> [1] "495918532948104"
#> [1] 0
#> [1] 0.5
#> [1] 2.356194

#### maths on frames
zapsmall(c(1, 1e-20))
round(data.frame(a=c(1.23, 2.56), b=1:2), 1)
round(data.table(a=c(1.23, 2.56)), 1)
log(data.frame(a=1:2), 2)
#> [1] 1 0
#>     a b
#> 1 1.2 1
#> 2 2.6 2
#>        a
#>    <num>
#> 1:   1.2
#> 2:   2.6
#>   a
#> 1 0
#> 2 1

#### rounding as users write it
x <- c(a=1.5, b=2.5)
round(x)
ceiling(x/10)*10
round(1e6+.5)
round(-0.4)
round(5, -1)
round(x, digits=1)
round(1:3/7, 1:3)
floor(log10(c(1, 10, 999, 1000)))
log(-1)
exp(1)^2
log(100, 10)
log(100, base=10)
sqrt(16L)
abs(-2L)
abs(TRUE)
signif(123456789)
round(NA)
round(NA_integer_)
round(2L, 1)
trunc(1.9)
round(as.difftime(1.26, units="days"), 1)
10^(-2:0)
log(1:3, 2)
round(table(c(1, 1, 2))/3, 2)
#> a b
#> 2 2
#>  a  b
#> 10 10
#> [1] 1e+06
#> [1] 0
#> [1] 0
#>   a   b
#> 1.5 2.5
#> [1] 0.100 0.290 0.429
#> [1] 0 1 2 3
#> [1] NaN
#> [1] 7.389056
#> [1] 2
#> [1] 2
#> [1] 4
#> [1] 2
#> [1] 1
#> [1] 123457000
#> [1] NA
#> [1] NA
#> [1] 2
#> [1] 1
#> Time difference of 1.3 days
#> [1] 0.01 0.10 1.00
#> [1] 0.000000 1.000000 1.584963
#>
#>    1    2
#> 0.67 0.33
#! warning

#### pretty breaks
pretty(c(0, 97))
pretty(c(-3.2, 1234), 10)
pretty(5)
pretty(0)
pretty(c(.001, .0042))
pretty(1:10)
typeof(pretty(1:10))
pretty(1234)
pretty(c(10, 10.1), n=2)
typeof(pretty(c(0, 97)))
#> [1]   0  20  40  60  80 100
#>  [1] -100    0  100  200  300  400  500  600  700  800  900 1000 1100 1200 1300
#> [1] 0 5
#> [1] -1  0
#> [1] 0.0010 0.0015 0.0020 0.0025 0.0030 0.0035 0.0040 0.0045
#> [1]  0  2  4  6  8 10
#> [1] "double"
#> [1] 1200 1300
#> [1] 10.00 10.05 10.10
#> [1] "double"
