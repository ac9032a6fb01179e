# Model-written cases; output recorded from R 4.2.2.

#### median
str(median(c(3L, 1L, 2L)))
str(median(1:4))
c(median(c(1, NA)), median(c(1, NA, 4), na.rm = TRUE), median(numeric()), median(c(-Inf, 1, Inf)))
median(c("b", "a", "c"))
#>  int 2
#>  num 2.5
#> [1]  NA 2.5  NA 1.0
#> [1] "b"

#### weighted mean
c(weighted.mean(1:3, 3:1), weighted.mean(c(1, NA), 1:0), weighted.mean(c(1, NA), 1:2, na.rm = TRUE), weighted.mean(1:2, c(1, NA)))
#> [1] 1.666667 1.000000 1.000000       NA

#### a small spread about a large mean
var(1e9 + c(1, 2, 3))
c(sd(1), sd(c(1, NA)), sd(c(1, NA, 3), na.rm = TRUE), var(1:3, c(2, 4, 9)))
#> [1] 1
#> [1]       NA       NA 1.414214 3.500000

#### correlation methods
x <- c(1, 2, 2, 5, 7)
y <- c(3, 1, 4, 4, 9)
sapply(c("pearson", "kendall", "spearman"), function(m) c(cor(x, y, method = m), cov(x, y, method = m)))
#>        pearson    kendall  spearman
#> [1,] 0.8307019  0.6666667 0.7631579
#> [2,] 6.1500000 12.0000000 1.8125000

#### correlation matrices with missing values
d <- data.frame(a = c(1, 2, NA, 4, 6), b = c(2, 1, 5, 3, 9), c = c(5, NA, 2, 1, 1))
cor(d)
cor(d, use = "complete")
cor(d, use = "pairwise")
cov(d[-2], d$b, use = "pairwise")
#>    a  b  c
#> a  1 NA NA
#> b NA  1 NA
#> c NA NA  1
#>            a          b          c
#> a  1.0000000  0.8746393 -0.9176629
#> b  0.8746393  1.0000000 -0.6099943
#> c -0.9176629 -0.6099943  1.0000000
#>            a          b          c
#> a  1.0000000  0.8888471 -0.9176629
#> b  0.8888471  1.0000000 -0.6114843
#> c -0.9176629 -0.6114843  1.0000000
#>        [,1]
#> a  7.083333
#> c -3.583333

#### a constant has no correlation
cor(c(1, 1, 1), 1:3)
#> [1] NA
#! warning
