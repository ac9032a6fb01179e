# Model-written cases; output recorded from R 4.2.2.

#### the nine quantile types and robust summaries
x <- c(1, 3, 4, 10, 2, 2, 7, 8)
for (t in 1:9) print(quantile(x, c(0, .1, .25, .5, .77, 1), type=t))
quantile(1:10, c(.333, 1/3, .999, NA))
typeof(quantile(1:4, .5, type=1))
typeof(quantile(1:5, .5))
typeof(quantile(1:5, .5, type=2))
typeof(quantile(1:4, .5))
quantile(numeric())
IQR(x)
mad(x)
mad(x, high=TRUE)
fivenum(x)
fivenum(c(a=1, b=2, c=3))
quantile(c(1, Inf))
quantile(c(TRUE, FALSE))
#>   0%  10%  25%  50%  77% 100%
#>    1    1    2    3    8   10
#>   0%  10%  25%  50%  77% 100%
#>  1.0  1.0  2.0  3.5  8.0 10.0
#>   0%  10%  25%  50%  77% 100%
#>    1    1    2    3    7   10
#>    0%   10%   25%   50%   77%  100%
#>  1.00  1.00  2.00  3.00  7.16 10.00
#>    0%   10%   25%   50%   77%  100%
#>  1.00  1.30  2.00  3.50  7.66 10.00
#>    0%   10%   25%   50%   77%  100%
#>  1.00  1.00  2.00  3.50  7.93 10.00
#>    0%   10%   25%   50%   77%  100%
#>  1.00  1.70  2.00  3.50  7.39 10.00
#>        0%       10%       25%       50%       77%      100%
#>  1.000000  1.166667  2.000000  3.500000  7.750000 10.000000
#>      0%     10%     25%     50%     77%    100%
#>  1.0000  1.2000  2.0000  3.5000  7.7275 10.0000
#>     33.3% 33.33333%     99.9%
#>     3.997     4.000     9.991        NA
#> [1] "integer"
#> [1] "double"
#> [1] "integer"
#> [1] "double"
#>   0%  25%  50%  75% 100%
#>   NA   NA   NA   NA   NA
#> [1] 5.25
#> [1] 2.9652
#> [1] 3.7065
#> [1]  1.0  2.0  3.5  7.5 10.0
#>   a   a   b   b   c
#> 1.0 1.5 2.0 2.5 3.0
#>   0%  25%  50%  75% 100%
#>    1  Inf  Inf  Inf  Inf
#>   0%  25%  50%  75% 100%
#> 0.00 0.25 0.50 0.75 1.00

#### quantiles of dates and times
quantile(as.Date("2020-01-01")+0:9, .5, type=1)
quantile(as.POSIXct("2020-01-01")+0:9)
quantile(as.difftime(1:4, units="days"), .5)
#>          50%
#> "2020-01-05"
#>                        0%                       25%                       50%
#> "2020-01-01 00:00:00 UTC" "2020-01-01 00:00:02 UTC" "2020-01-01 00:00:04 UTC"
#>                       75%                      100%
#> "2020-01-01 00:00:06 UTC" "2020-01-01 00:00:09 UTC"
#> Time difference of 2.5 days

#### empirical distributions and interpolation
F <- ecdf(c(1, 2, 2, 5))
F(c(0, 2, 9))
F
quantile(F, .5)
knots(F)
ecdf(1:10)
approx(1:3, c(2, NA, 8), n=3)
approx(c(1, 2, 4), c(1, 3, 9), xout=c(0, 3), rule=2)$y
approx(c(1, NA, 5), xout=1:3, method="constant")$y
approxfun(1:2, 3:4)(1.5)
#> [1] 0.00 0.75 1.00
#> Empirical CDF
#> Call: ecdf(c(1, 2, 2, 5))
#>  x[1:3] =      1,      2,      5
#> 50%
#>   2
#> [1] 1 2 5
#> Empirical CDF
#> Call: ecdf(1:10)
#>  x[1:10] =      1,      2,      3,  ...,      9,     10
#> $x
#> [1] 1 2 3
#>
#> $y
#> [1] 2 5 8
#>
#> [1] 1 6
#> [1] 1 1 5
#> [1] 3.5

#### moving and recursive filters
as.numeric(filter(1:5, rep(1/3, 3)))
as.numeric(stats::filter(1:5, c(.5, .5), sides=1))
c(filter(1:4, .5,"recursive"))
c(filter(1:4, c(1, 1), circular=TRUE))
#> [1] NA  2  3  4 NA
#> [1]  NA 1.5 2.5 3.5 4.5
#> [1] 1.000 2.500 4.250 6.125
#> [1] 3 5 7 5

#### distances
m <- matrix(c(1, 2, 5, 3, NA, 1), 3)
dist(m)
as.matrix(dist(head(mtcars, 3),"manhattan"))
c(dist(1:3,"maximum"))
max(dist(cars))
dist(1:3)[2]
#>          1        2
#> 2 1.414214
#> 3 4.472136 4.242641
#>               Mazda RX4 Mazda RX4 Wag Datsun 710
#> Mazda RX4         0.000         0.815     79.300
#> Mazda RX4 Wag     0.815         0.000     78.995
#> Datsun 710       79.300        78.995      0.000
#> [1] 1 2 1
#> [1] 119.6829
#> [1] 2

#### ave
ave(c(1, 2, 3, 4), c(1, 1, 2, 2))
ave(1:4, c("a","b","a","b"), FUN=cumsum)
ave(1:4)
ave(1:4, c(1, 1, 2, 2), c(1, 2, 1, 1), FUN=length)
ave(c("a","b"), c(1, 1), FUN=seq_along)
#> [1] 1.5 1.5 3.5 3.5
#> [1] 1 2 4 6
#> [1] 2.5 2.5 2.5 2.5
#> [1] 1 1 2 2
#> [1] "1" "2"

#### aggregate
aggregate(mpg~cyl, mtcars, mean)
aggregate(cbind(mpg, hp)~cyl+am, data=mtcars, FUN=max)
aggregate(.~Species, iris, median)
aggregate(mtcars$mpg, list(mtcars$am), sum)
aggregate(iris[1:2], iris["Species"], mean)
aggregate(len~., ToothGrowth, length)
aggregate(Ozone~Month, airquality, mean, na.action=na.pass, na.rm=TRUE)
aggregate(mtcars["hp"], mtcars[c("cyl","gear")], sum, drop=FALSE)
aggregate(mpg~1, mtcars, mean)
aggregate(mtcars, mpg~am, mean)
#>   cyl      mpg
#> 1   4 26.66364
#> 2   6 19.74286
#> 3   8 15.10000
#>   cyl am  mpg  hp
#> 1   4  0 24.4  97
#> 2   6  0 21.4 123
#> 3   8  0 19.2 245
#> 4   4  1 33.9 113
#> 5   6  1 21.0 175
#> 6   8  1 15.8 335
#>      Species Sepal.Length Sepal.Width Petal.Length Petal.Width
#> 1     setosa          5.0         3.4         1.50         0.2
#> 2 versicolor          5.9         2.8         4.35         1.3
#> 3  virginica          6.5         3.0         5.55         2.0
#>   Group.1     x
#> 1       0 325.8
#> 2       1 317.1
#>      Species Sepal.Length Sepal.Width
#> 1     setosa        5.006       3.428
#> 2 versicolor        5.936       2.770
#> 3  virginica        6.588       2.974
#>   supp dose len
#> 1   OJ  0.5  10
#> 2   VC  0.5  10
#> 3   OJ  1.0  10
#> 4   VC  1.0  10
#> 5   OJ  2.0  10
#> 6   VC  2.0  10
#>   Month    Ozone
#> 1     5 23.61538
#> 2     6 29.44444
#> 3     7 59.11538
#> 4     8 59.96154
#> 5     9 31.44828
#>   cyl gear   hp
#> 1   4    3   97
#> 2   6    3  215
#> 3   8    3 2330
#> 4   4    4  608
#> 5   6    4  466
#> 6   8    4   NA
#> 7   4    5  204
#> 8   6    5  175
#> 9   8    5  599
#>        mpg
#> 1 20.09062
#>   am      mpg
#> 1  0 17.14737
#> 2  1 24.39231

#### aggregate to several values
aggregate(mpg~am, mtcars, range)
aggregate(mpg~am, mtcars, function(x) c(m=mean(x), n=length(x)))
aggregate(cyl~am, mtcars, function(x) paste(unique(x), collapse=","))
aggregate(v~g, data.table(g=c("b","a","b"), v=as.Date("2020-01-01")+1:3), max)
#>   am mpg.1 mpg.2
#> 1  0  10.4  24.4
#> 2  1  15.0  33.9
#>   am    mpg.m    mpg.n
#> 1  0 17.14737 19.00000
#> 2  1 24.39231 13.00000
#>   am   cyl
#> 1  0 6,8,4
#> 2  1 6,4,8
#>   g          v
#> 1 a 2020-01-03
#> 2 b 2020-01-04

#### xtabs
xtabs(~cyl+am, mtcars)
xtabs(mpg~cyl, mtcars)
xtabs(hp~cyl+gear, as.data.table(mtcars), subset=am==1)
xtabs(Freq~., as.data.frame(table(a=1:2, b=1:2)))
as.data.frame(xtabs(~cyl, mtcars))
addmargins(xtabs(~cyl+am, mtcars))
prop.table(xtabs(~am, mtcars))
#>    am
#> cyl  0  1
#>   4  3  8
#>   6  4  3
#>   8 12  2
#> cyl
#>     4     6     8
#> 293.3 138.2 211.4
#>    gear
#> cyl   4   5
#>   4 451 204
#>   6 220 175
#>   8   0 599
#>    b
#> a   1 2
#>   1 1 0
#>   2 0 1
#>   cyl Freq
#> 1   4   11
#> 2   6    7
#> 3   8   14
#>      am
#> cyl    0  1 Sum
#>   4    3  8  11
#>   6    4  3   7
#>   8   12  2  14
#>   Sum 19 13  32
#> am
#>       0       1
#> 0.59375 0.40625

#### data sets
head(mtcars, 2)
str(iris)
str(airquality)
colMeans(USArrests)
tail(ChickWeight, 2)
state.name[30:33]
table(state.region)
data(iris)
data("women")
sum(women)
str(ToothGrowth)
#>               mpg cyl disp  hp drat    wt  qsec vs am gear carb
#> Mazda RX4      21   6  160 110  3.9 2.620 16.46  0  1    4    4
#> Mazda RX4 Wag  21   6  160 110  3.9 2.875 17.02  0  1    4    4
#> 'data.frame':	150 obs. of  5 variables:
#>  $ Sepal.Length: num  5.1 4.9 4.7 4.6 5 5.4 4.6 5 4.4 4.9 ...
#>  $ Sepal.Width : num  3.5 3 3.2 3.1 3.6 3.9 3.4 3.4 2.9 3.1 ...
#>  $ Petal.Length: num  1.4 1.4 1.3 1.5 1.4 1.7 1.4 1.5 1.4 1.5 ...
#>  $ Petal.Width : num  0.2 0.2 0.2 0.2 0.2 0.4 0.3 0.2 0.2 0.1 ...
#>  $ Species     : Factor w/ 3 levels "setosa","versicolor",..: 1 1 1 1 1 1 1 1 1 1 ...
#> 'data.frame':	153 obs. of  6 variables:
#>  $ Ozone  : int  41 36 12 18 NA 28 23 19 8 NA ...
#>  $ Solar.R: int  190 118 149 313 NA NA 299 99 19 194 ...
#>  $ Wind   : num  7.4 8 12.6 11.5 14.3 14.9 8.6 13.8 20.1 8.6 ...
#>  $ Temp   : int  67 72 74 62 56 66 65 59 61 69 ...
#>  $ Month  : int  5 5 5 5 5 5 5 5 5 5 ...
#>  $ Day    : int  1 2 3 4 5 6 7 8 9 10 ...
#>   Murder  Assault UrbanPop     Rape
#>    7.788  170.760   65.540   21.232
#>     weight Time Chick Diet
#> 577    264   20    50    4
#> 578    264   21    50    4
#> [1] "New Jersey"     "New Mexico"     "New York"       "North Carolina"
#> state.region
#>     Northeast         South North Central          West
#>             9            16            12            13
#> [1] 3026
#> 'data.frame':	60 obs. of  3 variables:
#>  $ len : num  4.2 11.5 7.3 5.8 6.4 10 11.2 11.2 5.2 7 ...
#>  $ supp: Factor w/ 2 levels "OJ","VC": 2 2 2 2 2 2 2 2 2 2 ...
#>  $ dose: num  0.5 0.5 0.5 0.5 0.5 0.5 0.5 0.5 0.5 0.5 ...
