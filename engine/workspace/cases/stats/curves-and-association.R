# Model-written cases; output recorded from R 4.2.2.

#### correlation tests
cor.test(~mpg+wt, mtcars)
cor.test(mtcars$mpg, mtcars$wt, method="spearman")
#>
#> 	Pearson's product-moment correlation
#>
#> data:  mpg and wt
#> t = -9.559, df = 30, p-value = 1.294e-10
#> alternative hypothesis: true correlation is not equal to 0
#> 95 percent confidence interval:
#>  -0.9338264 -0.7440872
#> sample estimates:
#>        cor
#> -0.8676594
#>
#>
#> 	Spearman's rank correlation rho
#>
#> data:  mtcars$mpg and mtcars$wt
#> S = 10292, p-value = 1.488e-11
#> alternative hypothesis: true rho is not equal to 0
#> sample estimates:
#>       rho
#> -0.886422
#! warning

#### covariance structure
cov2cor(cov(mtcars[1:2]))
mahalanobis(c(1,1), c(0,0), diag(2))
head(mahalanobis(mtcars[1:2], colMeans(mtcars[1:2]), cov(mtcars[1:2])),2)
toeplitz(1:3)
acf(mtcars$mpg, plot=FALSE)
acf(1:10, 2, "covariance", plot=FALSE)$acf[,1,1]
#>           mpg       cyl
#> mpg  1.000000 -0.852162
#> cyl -0.852162  1.000000
#> [1] 2
#>     Mazda RX4 Mazda RX4 Wag
#>    0.02479863    0.02479863
#>      [,1] [,2] [,3]
#> [1,]    1    2    3
#> [2,]    2    1    2
#> [3,]    3    2    1
#>
#> Autocorrelations of series ‘mtcars$mpg’, by lag
#>
#>      0      1      2      3      4      5      6      7      8      9     10
#>  1.000  0.497  0.100 -0.452 -0.532 -0.316 -0.066  0.185  0.319  0.212  0.129
#>     11     12     13     14     15
#> -0.226 -0.200 -0.268 -0.085 -0.001
#> [1] 8.250 5.775 3.400

#### splines and steps
spline(1:3, c(1,4,9), n=4)
x <- c(1,2,4,7,8)
y <- c(3,1,4,1,5)
spline(x, y, xout=c(0,1.5,5,9))$y
splinefun(x, y, "natural")(c(0,1.5,5,9))
length(spline(y)$x)
stepfun(1:2, c(0,5,9))(c(0,1,1.5,2,NA))
stepfun(1:2, c(0,5,9), right=TRUE)(1:3)
#> $x
#> [1] 1.000000 1.666667 2.333333 3.000000
#>
#> $y
#> [1] 1.000000 2.777778 5.444444 9.000000
#>
#> [1] 10.443503  1.423729  3.052155 15.072976
#> [1] 5.808376 1.696859 2.908629 9.878173
#> [1] 15
#> [1]  0  5  5  9 NA
#> [1] 0 5 9

#### jitter and multinomial draws
set.seed(2)
jitter(1:3)
jitter(c(5,5))
jitter(c(1,10), amount=0)
rmultinom(3, 20, c(a=.2,b=.5,c=.3))
runif(1)
#> [1] 0.8739529 2.0809496 3.0293305
#> [1] 4.933610 5.088768
#> [1] 1.159651 9.866497
#>   [,1] [,2] [,3]
#> a    6    4    3
#> b    9   10    9
#> c    5    6    8
#> [1] 0.1808201

#### a single point of a curve is its first
approx(1:2, 3:4, n = 1)$y
spline(1:3, c(1, 4, 9), n = 1)$y
#> [1] 3
#> [1] 1
