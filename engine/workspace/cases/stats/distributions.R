# Model-written cases; output recorded from R 4.2.2.

#### normal
pnorm(c(-40, -5, -1, 0, 1.96, 10))
pnorm(2, lower.tail=FALSE)
pnorm(-50, log.p=TRUE)
qnorm(c(0, .001, .025, .5, .975, 1))
dnorm(0:2)
qnorm(.9, 100, 15)
pnorm(0)==.5
qnorm(.5)==0
#> [1] 0.000000e+00 2.866516e-07 1.586553e-01 5.000000e-01 9.750021e-01
#> [6] 1.000000e+00
#> [1] 0.02275013
#> [1] -1254.831
#> [1]      -Inf -3.090232 -1.959964  0.000000  1.959964       Inf
#> [1] 0.39894228 0.24197072 0.05399097
#> [1] 119.2233
#> [1] TRUE
#> [1] TRUE

#### t, chi-squared, F and beta
pt(c(-3, 0, 2), c(1, 5, 30))
qt(c(.025, .975, .5, 1e-8), c(1, 9, 3, 4))
dt(1, 5)
pchisq(3.84, 1)
qchisq(.95, 1:3)
dchisq(0:2, 2)
pf(3, 2, 10)
qf(.95, 3, 12)
df(1, 3, 4)
pbeta(.3, 2, 5)
qbeta(c(.025, .999), 3, 8)
dbeta(0:1, 1, 2)
#> [1] 0.1024164 0.5000000 0.9726875
#> [1]  -12.706205    2.262157    0.000000 -131.594737
#> [1] 0.2196798
#> [1] 0.9499565
#> [1] 3.841459 5.991465 7.814728
#> [1] 0.5000000 0.3032653 0.1839397
#> [1] 0.9046326
#> [1] 3.490295
#> [1] 0.34355
#> [1] 0.579825
#> [1] 0.06673951 0.71845662
#> [1] 2 0

#### counts and the rest
dbinom(0:5, 5, .5)
pbinom(0:5, 5, .3)
qbinom(c(0, .1, .5, 1), 20, .5)
dpois(0:3, 2)
ppois(100, 120)
qpois(.9, c(3, 1000))
dexp(1, 2)
pexp(1)
qexp(.5)
punif(c(-1, .3, 2))
qunif(.2, 0, 10)
dunif(1, 0, 4)
pgamma(2, 3, rate=2)
qgamma(.5, 2, scale=3)
plogis(c(-2, 0, 2))
qlogis(c(.5, .8))
dgeom(2, .2)
pnbinom(3, 2, .4)
qcauchy(c(.5, .9))
pweibull(1, 2)
qlnorm(.3)
dbinom(500, 1000, .5)
#> [1] 0.03125 0.15625 0.31250 0.31250 0.15625 0.03125
#> [1] 0.16807 0.52822 0.83692 0.96922 0.99757 1.00000
#> [1]  0  7 10 20
#> [1] 0.1353353 0.2706706 0.2706706 0.1804470
#> [1] 0.03466803
#> [1]    5 1041
#> [1] 0.2706706
#> [1] 0.6321206
#> [1] 0.6931472
#> [1] 0.0 0.3 1.0
#> [1] 2
#> [1] 0.25
#> [1] 0.7618967
#> [1] 5.035041
#> [1] 0.1192029 0.5000000 0.8807971
#> [1] 0.000000 1.386294
#> [1] 0.128
#> [1] 0.66304
#> [1] 0.000000 3.077684
#> [1] 0.6321206
#> [1] 0.5919101
#> [1] 0.02522502

#### a probability above 1 warns
qnorm(2)
#> [1] NaN
#! warning

#### optimize
optimize(function(x, a) (x-a)^2+cos(x), c(0, 5), a=1/3)
optimize(sin, c(0, 3), maximum=TRUE)
#> $minimum
#> [1] 0.6264913
#>
#> $objective
#> [1] 0.8960313
#>
#> $maximum
#> [1] 1.570793
#>
#> $objective
#> [1] 1

#### uniroot
uniroot(function(x) x^3-2, c(0, 2))
str(uniroot(function(x) exp(x)-5, lower=-3, upper=9, tol=1e-9))
str(uniroot(function(x) x-1, c(0, 2)))
str(uniroot(function(x) x, c(0, 2)))
#> $root
#> [1] 1.259934
#>
#> $f.root
#> [1] 6.088618e-05
#>
#> $iter
#> [1] 5
#>
#> $init.it
#> [1] NA
#>
#> $estim.prec
#> [1] 6.103516e-05
#>
#> List of 5
#>  $ root      : num 1.61
#>  $ f.root    : num -5.52e-10
#>  $ iter      : int 11
#>  $ init.it   : int NA
#>  $ estim.prec: num 5e-10
#> List of 5
#>  $ root      : num 1
#>  $ f.root    : num 0
#>  $ iter      : int 1
#>  $ init.it   : int NA
#>  $ estim.prec: num 1
#> List of 5
#>  $ root      : num 0
#>  $ f.root    : num 0
#>  $ iter      : int 0
#>  $ init.it   : int NA
#>  $ estim.prec: num 0

#### a draw whose mean overflows is missing
is.na(rgeom(1, 1e-320))
#> [1] TRUE
#! warning
