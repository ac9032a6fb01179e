# Model-written cases; output recorded from R 4.2.2.

#### rank tests
options(datatable.print.class = TRUE)
x <- c(1.1,2.2,3.3,4.4,7.5)
y <- c(.5,2,1.9,3,0.1,-1)
wilcox.test(x,y)
wilcox.test(x, mu=2, alternative="greater")
wilcox.test(x, y[-1], paired=TRUE)$p.value
wilcox.test(mpg~am, mtcars)
wilcox.test(x,y,exact=FALSE,correct=FALSE, alternative="less")
as.data.table(mtcars)[, .(p=wilcox.test(mpg, mu=21, exact=FALSE)$p.value), by=am]
kruskal.test(mpg~cyl, mtcars)
kruskal.test(list(x,y))$p.value
#>
#> 	Wilcoxon rank sum exact test
#>
#> data:  x and y
#> W = 26, p-value = 0.05195
#> alternative hypothesis: true location shift is not equal to 0
#>
#>
#> 	Wilcoxon signed rank exact test
#>
#> data:  x
#> V = 13, p-value = 0.09375
#> alternative hypothesis: true location is greater than 2
#>
#> [1] 0.3125
#>
#> 	Wilcoxon rank sum test with continuity correction
#>
#> data:  mpg by am
#> W = 42, p-value = 0.001871
#> alternative hypothesis: true location shift is not equal to 0
#>
#>
#> 	Wilcoxon rank sum test
#>
#> data:  x and y
#> W = 26, p-value = 0.9777
#> alternative hypothesis: true location shift is less than 0
#>
#>       am           p
#>    <num>       <num>
#> 1:     1 0.082808363
#> 2:     0 0.001572655
#>
#> 	Kruskal-Wallis rank sum test
#>
#> data:  mpg by cyl
#> Kruskal-Wallis chi-squared = 25.746, df = 2, p-value = 2.566e-06
#>
#> [1] 0.04460972
#! warning

#### variance and normality
var.test(mpg~am, mtcars)
var.test(1:5, c(2,9,4), alternative="less")$conf.int
shapiro.test(mtcars$mpg)
sapply(list(c(1,2,4), c(1,2,4,9), c(1:7,20)), function(x) signif(shapiro.test(x)$p.value, 5))
#>
#> 	F test to compare two variances
#>
#> data:  mpg by am
#> F = 0.38656, num df = 18, denom df = 12, p-value = 0.06691
#> alternative hypothesis: true ratio of variances is not equal to 1
#> 95 percent confidence interval:
#>  0.1243721 1.0703429
#> sample estimates:
#> ratio of variances
#>          0.3865615
#>
#> [1] 0.000000 1.335437
#> attr(,"conf.level")
#> [1] 0.95
#>
#> 	Shapiro-Wilk normality test
#>
#> data:  mtcars$mpg
#> W = 0.94756, p-value = 0.1229
#>
#> [1] 0.6368900 0.4051500 0.0063937

#### proportions
binom.test(7,20)
binom.test(c(3,0), p=.2, alternative="greater")
prop.test(c(15,25),c(50,50))
prop.test(42,100, p=.3)
prop.test(42,100, alternative="less", correct=FALSE)
prop.test(c(15,25,20),c(50,50,60))
prop.test(table(mtcars$am, mtcars$vs))$p.value
#>
#> 	Exact binomial test
#>
#> data:  7 and 20
#> number of successes = 7, number of trials = 20, p-value = 0.2632
#> alternative hypothesis: true probability of success is not equal to 0.5
#> 95 percent confidence interval:
#>  0.1539092 0.5921885
#> sample estimates:
#> probability of success
#>                   0.35
#>
#>
#> 	Exact binomial test
#>
#> data:  c(3, 0)
#> number of successes = 3, number of trials = 3, p-value = 0.008
#> alternative hypothesis: true probability of success is greater than 0.2
#> 95 percent confidence interval:
#>  0.3684031 1.0000000
#> sample estimates:
#> probability of success
#>                      1
#>
#>
#> 	2-sample test for equality of proportions with continuity correction
#>
#> data:  c(15, 25) out of c(50, 50)
#> X-squared = 3.375, df = 1, p-value = 0.06619
#> alternative hypothesis: two.sided
#> 95 percent confidence interval:
#>  -0.407993141  0.007993141
#> sample estimates:
#> prop 1 prop 2
#>    0.3    0.5
#>
#>
#> 	1-sample proportions test with continuity correction
#>
#> data:  42 out of 100, null probability 0.3
#> X-squared = 6.2976, df = 1, p-value = 0.01209
#> alternative hypothesis: true p is not equal to 0.3
#> 95 percent confidence interval:
#>  0.3233236 0.5228954
#> sample estimates:
#>    p
#> 0.42
#>
#>
#> 	1-sample proportions test without continuity correction
#>
#> data:  42 out of 100, null probability 0.5
#> X-squared = 2.56, df = 1, p-value = 0.0548
#> alternative hypothesis: true p is less than 0.5
#> 95 percent confidence interval:
#>  0.0000000 0.5022419
#> sample estimates:
#>    p
#> 0.42
#>
#>
#> 	3-sample test for equality of proportions without continuity correction
#>
#> data:  c(15, 25, 20) out of c(50, 50, 60)
#> X-squared = 4.9778, df = 2, p-value = 0.083
#> alternative hypothesis: two.sided
#> sample estimates:
#>    prop 1    prop 2    prop 3
#> 0.3000000 0.5000000 0.3333333
#>
#> [1] 0.5555115

#### fisher
fisher.test(matrix(c(3,1,1,3),2))
fisher.test(mtcars$am, mtcars$vs, alternative="less")
fisher.test(matrix(c(0,5,4,2),2))$conf.int
#>
#> 	Fisher's Exact Test for Count Data
#>
#> data:  matrix(c(3, 1, 1, 3), 2)
#> p-value = 0.4857
#> alternative hypothesis: true odds ratio is not equal to 1
#> 95 percent confidence interval:
#>    0.2117329 621.9337505
#> sample estimates:
#> odds ratio
#>   6.408309
#>
#>
#> 	Fisher's Exact Test for Count Data
#>
#> data:  mtcars$am and mtcars$vs
#> p-value = 0.9058
#> alternative hypothesis: true odds ratio is less than 1
#> 95 percent confidence interval:
#>  0.000000 8.338331
#> sample estimates:
#> odds ratio
#>   1.956055
#>
#> [1] 0.000000 1.363965
#> attr(,"conf.level")
#> [1] 0.95

#### counts of a histogram
hist(mtcars$mpg, plot=FALSE)
hist(1:10, breaks=c(0,5,10), right=FALSE, plot=FALSE)$counts
hist(iris$Sepal.Width, 20, plot=FALSE)$counts
hist(1:10, c(2,5), plot=FALSE)
#> $breaks
#> [1] 10 15 20 25 30 35
#>
#> $counts
#> [1]  6 12  8  2  4
#>
#> $density
#> [1] 0.0375 0.0750 0.0500 0.0125 0.0250
#>
#> $mids
#> [1] 12.5 17.5 22.5 27.5 32.5
#>
#> $xname
#> [1] "mtcars$mpg"
#>
#> $equidist
#> [1] TRUE
#>
#> attr(,"class")
#> [1] "histogram"
#> [1] 4 6
#>  [1]  1  3  4  3  8  5  9 14 10 26 11 13  6 12  6  4  3  6  2  1  1  1  0  1
#! error

#### tests refuse impossible hypotheses and uneven groups
fails <- function(code) inherits(try(code, silent = TRUE), "try-error")
c(fails(chisq.test(c(10, 20), p = c(-1, 2))), fails(chisq.test(c(1, 2, 1), c(1, 1, 1))), fails(prop.test(5, 10, p = 2)))
c(fails(var.test(1:3, c(1, 5, 9), ratio = -1)), fails(fisher.test(diag(2), or = -1)), fails(kruskal.test(1:4, 1:2)))
#> [1] TRUE TRUE TRUE
#> [1] TRUE TRUE TRUE
