# Model-written cases; output recorded from R 4.2.2.

#### sampling in every form
set.seed(42)
sample(10)
sample(100, 5, TRUE)
sample(letters, 3)
sample(1e6, 3)
sample(3e9, 2)
sample(2e7, 3)
sample(5, 3, prob=5:1)
sample(4, 10, TRUE, c(.25, .25, .3, .2))
sample(c(a=1, b=2))
sample(70000, 2, TRUE)
sample(65536, 2)
sample(1, 1)
sample(0)
runif(1)
#>  [1]  1  5 10  8  2  4  6  9  7  3
#> [1]  47  24  71 100  89
#> [1] "e" "n" "t"
#> [1] 626546 926595 586329
#> [1] 2208523237 1919735301
#> [1] 13881250 16962874  1547422
#> [1] 2 1 3
#>  [1] 4 1 4 4 2 4 2 1 1 1
#> b a
#> 2 1
#> [1] 44277 45430
#> [1]  2818 14182
#> [1] 1
#> [1] 0
#> [1] 0.7193558

#### many weighted outcomes
set.seed(3)
p <- runif(500)
sample(500, 8, TRUE, p)
runif(1)
#> [1] 475  20 435 389  86 441 451 426
#> [1] 0.4896228

#### weights without replacement and with ties
set.seed(3)
p <- runif(500)
sample(500, 1, FALSE, p)
sample(500, 4, FALSE, p)
sample(20, 10, TRUE, rep(1, 20))
sample(20, 10, FALSE, rep(1:2, 10))
#> [1] 457
#> [1]  95 370 117 177
#>  [1] 13  6  6  1 18 16  2  2 13  7
#>  [1]  5 20 10 16 18  1  3 15 13  8

#### fractions, lists and large populations
set.seed(3)
sample(2.5, 5, TRUE)
sample(3.7)
sample(list(1,"a"))
sample(factor(c("a","b")))
sum(sample(2e7, 1e5)%%1000)
#> [1] 1 2 2 1 2
#> [1] 2 3 1
#> [[1]]
#> [1] 1
#>
#> [[2]]
#> [1] "a"
#>
#> [1] b a
#> Levels: a b
#> [1] 50173789

#### the state can be saved and restored
set.seed(1)
cat(sprintf("%.17g", c(runif(2), rnorm(3), sum(rnorm(1e5)), runif(2, 1:2, 5), rnorm(2, 1:2, 0))),"\n")
s <- .Random.seed
a <- runif(1)
.Random.seed <- s
a==runif(1)
s[1:3]
RNGkind()
#> 0.26550866314209998 0.37212389963679016 0.18364332422208224 -0.83562861241004716 1.5952808021377916 -224.47218233206195 2.7329589715227485 4.1019058797974139 1 2
#> [1] TRUE
#> [1]       10403         330 -1413073199
#> [1] "Mersenne-Twister" "Inversion"        "Rejection"

#### the sampler of old versions
set.seed(1, sample.kind="Rounding")
sample(10)
RNGkind(sample.kind="default")
sample(10)
#>  [1]  3  4  5  7  2  8  9  6 10  1
#>  [1]  3  1  5  8  2  6 10  9  4  7
#! warning

#### exponential stream
set.seed(1)
rexp(3, 2)
sum(rexp(1e5))
runif(1)
#> [1] 0.37759092 0.59082139 0.07285336
#> [1] 100269.4
#> [1] 0.9523941

#### Poisson stream
set.seed(1)
for (m in c(.5, 3, 9.9, 10, 25, 1000)) cat(sum(rpois(2e4, m)),"")
typeof(rpois(1, 1))
rpois(5, 1:5)
runif(1)
#> 10038 59816 198542 199430 500093 19996890 [1] "integer"
#> [1] 0 1 5 3 8
#> [1] 0.9379058

#### binomial stream
set.seed(1)
for (n in c(1, 10, 100, 1000, 1e5)) cat(sum(rbinom(2e4, n, .3)), sum(rbinom(1e4, n, .6)),"")
rbinom(3, 0:2, 1)
runif(1)
#> 6021 6061 60199 59965 599787 600942 5997922 5999328 600015716 599988463 [1] 0 1 2
#> [1] 0.4532453

#### gamma stream and those built on it
set.seed(1)
for (a in c(.3, 1, 1.5, 5, 20)) cat(sum(rgamma(3e4, a, 2)),"")
rchisq(2, 3)
rt(2, 5)
rf(2, 3, 4)
runif(1)
#> 4546.679 14919.23 22438.83 74831.64 300328.3 [1] 0.7034983 1.5211794
#> [1] 0.4345608 0.1273148
#> [1] 0.8803214 0.8139659
#> [1] 0.5839433

#### beta stream
set.seed(1)
for (a in list(c(.5, .5), c(.5, 3), c(3, .7), c(2, 5), c(5, 2), c(1, 1), c(2, 2))) cat(sum(rbeta(1e4, a[1], a[2])),"")
runif(1)
#> 5060.249 1388.763 8118.127 2852.485 7136.419 4984.134 4991.961 [1] 0.9898239

#### other streams
set.seed(1)
rlnorm(2)
rweibull(2, 2)
rlogis(2)
rcauchy(2)
rgeom(3, .2)
rnbinom(3, 3, .4)
runif(1)
#> [1] 0.5344838 1.2015872
#> [1] 1.2653313 0.3273398
#> [1] 2.8376212 0.6668515
#> [1] -2.3286244  0.1965824
#> [1] 5 1 2
#> [1] 4 4 3
#> [1] 0.3861141

#### impossible parameters warn
rnorm(2, 0, -1)
#> [1] NaN NaN
#! warning
