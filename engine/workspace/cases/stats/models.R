# Model-written cases; output recorded from R 4.2.2.

#### a fit and its summaries
fit <- lm(mpg~wt+hp, mtcars)
fit
summary(fit)
confint(fit)
confint(fit,"wt", .9)
head(resid(fit), 3)
head(fitted(fit), 3)
nobs(fit)
vcov(fit)
AIC(fit)
BIC(fit)
logLik(fit)
anova(fit)
formula(fit)
sigma(fit)
deviance(fit)
#>
#> Call:
#> lm(formula = mpg ~ wt + hp, data = mtcars)
#>
#> Coefficients:
#> (Intercept)           wt           hp
#>    37.22727     -3.87783     -0.03177
#>
#>
#> Call:
#> lm(formula = mpg ~ wt + hp, data = mtcars)
#>
#> Residuals:
#>    Min     1Q Median     3Q    Max
#> -3.941 -1.600 -0.182  1.050  5.854
#>
#> Coefficients:
#>             Estimate Std. Error t value Pr(>|t|)
#> (Intercept) 37.22727    1.59879  23.285  < 2e-16 ***
#> wt          -3.87783    0.63273  -6.129 1.12e-06 ***
#> hp          -0.03177    0.00903  -3.519  0.00145 **
#> ---
#> Signif. codes:  0 ‘***’ 0.001 ‘**’ 0.01 ‘*’ 0.05 ‘.’ 0.1 ‘ ’ 1
#>
#> Residual standard error: 2.593 on 29 degrees of freedom
#> Multiple R-squared:  0.8268,	Adjusted R-squared:  0.8148
#> F-statistic: 69.21 on 2 and 29 DF,  p-value: 9.109e-12
#>
#>                   2.5 %      97.5 %
#> (Intercept) 33.95738245 40.49715778
#> wt          -5.17191604 -2.58374544
#> hp          -0.05024078 -0.01330512
#>          5 %      95 %
#> wt -4.952925 -2.802736
#>     Mazda RX4 Mazda RX4 Wag    Datsun 710
#>     -2.572329     -1.583483     -2.475819
#>     Mazda RX4 Mazda RX4 Wag    Datsun 710
#>      23.57233      22.58348      25.27582
#> [1] 32
#>               (Intercept)          wt            hp
#> (Intercept)  2.5561215917 -0.73594515  1.484701e-04
#> wt          -0.7359451464  0.40035167 -3.763690e-03
#> hp           0.0001484701 -0.00376369  8.153566e-05
#> [1] 156.6523
#> [1] 162.5153
#> 'log Lik.' -74.32617 (df=4)
#> Analysis of Variance Table
#>
#> Response: mpg
#>           Df Sum Sq Mean Sq F value    Pr(>F)
#> wt         1 847.73  847.73 126.041 4.488e-12 ***
#> hp         1  83.27   83.27  12.381  0.001451 **
#> Residuals 29 195.05    6.73
#> ---
#> Signif. codes:  0 ‘***’ 0.001 ‘**’ 0.01 ‘*’ 0.05 ‘.’ 0.1 ‘ ’ 1
#> mpg ~ wt + hp
#> [1] 2.593412
#> [1] 195.0478

#### factors and interactions
summary(lm(Sepal.Length~Species*Petal.Width, iris))
coef(lm(Sepal.Length~0+Species, iris))
coef(lm(Sepal.Length~Species/Petal.Width, iris))
coef(lm(Sepal.Length~., iris))
coef(lm(mpg~(wt+hp+qsec)^2-wt:hp, mtcars))
coef(lm(len~supp:factor(dose), ToothGrowth))
coef(lm(len~ordered(dose), ToothGrowth))
#>
#> Call:
#> lm(formula = Sepal.Length ~ Species * Petal.Width, data = iris)
#>
#> Residuals:
#>      Min       1Q   Median       3Q      Max
#> -1.47583 -0.29891 -0.04508  0.25075  1.32892
#>
#> Coefficients:
#>                               Estimate Std. Error t value Pr(>|t|)
#> (Intercept)                     4.7772     0.1735  27.541   <2e-16 ***
#> Speciesversicolor              -0.7325     0.4951  -1.480    0.141
#> Speciesvirginica                0.4922     0.5379   0.915    0.362
#> Petal.Width                     0.9302     0.6491   1.433    0.154
#> Speciesversicolor:Petal.Width   0.4962     0.7356   0.675    0.501
#> Speciesvirginica:Petal.Width   -0.2793     0.6953  -0.402    0.688
#> ---
#> Signif. codes:  0 ‘***’ 0.001 ‘**’ 0.01 ‘*’ 0.05 ‘.’ 0.1 ‘ ’ 1
#>
#> Residual standard error: 0.4789 on 144 degrees of freedom
#> Multiple R-squared:  0.6768,	Adjusted R-squared:  0.6656
#> F-statistic: 60.31 on 5 and 144 DF,  p-value: < 2.2e-16
#>
#>     Speciessetosa Speciesversicolor  Speciesvirginica
#>             5.006             5.936             6.588
#>                   (Intercept)             Speciesversicolor
#>                     4.7771775                    -0.7325371
#>              Speciesvirginica     Speciessetosa:Petal.Width
#>                     0.4922397                     0.9301727
#> Speciesversicolor:Petal.Width  Speciesvirginica:Petal.Width
#>                     1.4263647                     0.6508306
#>       (Intercept)       Sepal.Width      Petal.Length       Petal.Width
#>         2.1712663         0.4958889         0.8292439        -0.3151552
#> Speciesversicolor  Speciesvirginica
#>        -0.7235620        -1.0234978
#>   (Intercept)            wt            hp          qsec       wt:qsec
#> -20.638482550  12.073590320   0.010983016   3.202686620  -0.876050316
#>       hp:qsec
#>  -0.002700221
#>            (Intercept) suppOJ:factor(dose)0.5 suppVC:factor(dose)0.5
#>                  26.14                 -12.91                 -18.16
#>   suppOJ:factor(dose)1   suppVC:factor(dose)1   suppOJ:factor(dose)2
#>                  -3.44                  -9.37                  -0.08
#>   suppVC:factor(dose)2
#>                     NA
#>     (Intercept) ordered(dose).L ordered(dose).Q
#>       18.813333       10.956620       -1.128807

#### weights, a subset and missing values
summary(lm(Ozone~log(Wind)+I(Temp^2), airquality, weights=Month, subset=Day>3))
#>
#> Call:
#> lm(formula = Ozone ~ log(Wind) + I(Temp^2), data = airquality,
#>     subset = Day > 3, weights = Month)
#>
#> Weighted Residuals:
#>      Min       1Q   Median       3Q      Max
#> -112.842  -26.505   -9.165   31.927  246.580
#>
#> Coefficients:
#>               Estimate Std. Error t value Pr(>|t|)
#> (Intercept)  43.771024  20.172020   2.170   0.0324 *
#> log(Wind)   -34.082431   5.863193  -5.813 7.21e-08 ***
#> I(Temp^2)     0.012004   0.001588   7.559 1.90e-11 ***
#> ---
#> Signif. codes:  0 ‘***’ 0.001 ‘**’ 0.01 ‘*’ 0.05 ‘.’ 0.1 ‘ ’ 1
#>
#> Residual standard error: 52.11 on 101 degrees of freedom
#>   (34 observations deleted due to missingness)
#> Multiple R-squared:  0.6526,	Adjusted R-squared:  0.6458
#> F-statistic: 94.88 on 2 and 101 DF,  p-value: < 2.2e-16

#### dependent columns
d <- data.table(x=1:5, z=2*(1:5), y=c(1, 3, 2, 5, 4), b=c(TRUE, FALSE, TRUE, TRUE, FALSE))
f <- lm(y~x+z+b, d)
f
summary(f)
summary(lm(y~1, d))
summary(lm(y~x-1, d))$r.squared
model.matrix(y~x*b, d)
model.matrix(f)
coef(summary(f))
summary(f)$fstatistic
#>
#> Call:
#> lm(formula = y ~ x + z + b, data = d)
#>
#> Coefficients:
#> (Intercept)            x            z        bTRUE
#>      0.7636       0.7818           NA      -0.1818
#>
#>
#> Call:
#> lm(formula = y ~ x + z + b, data = d)
#>
#> Residuals:
#>       1       2       3       4       5
#> -0.3636  0.6727 -0.9273  1.2909 -0.6727
#>
#> Coefficients: (1 not defined because of singularities)
#>             Estimate Std. Error t value Pr(>|t|)
#> (Intercept)   0.7636     1.8089   0.422    0.714
#> x             0.7818     0.4409   1.773    0.218
#> z                 NA         NA      NA       NA
#> bTRUE        -0.1818     1.2727  -0.143    0.899
#>
#> Residual standard error: 1.335 on 2 degrees of freedom
#> Multiple R-squared:  0.6436,	Adjusted R-squared:  0.2873
#> F-statistic: 1.806 on 2 and 2 DF,  p-value: 0.3564
#>
#>
#> Call:
#> lm(formula = y ~ 1, data = d)
#>
#> Residuals:
#>         1         2         3         4         5
#> -2.00e+00  2.22e-16 -1.00e+00  2.00e+00  1.00e+00
#>
#> Coefficients:
#>             Estimate Std. Error t value Pr(>|t|)
#> (Intercept)   3.0000     0.7071   4.243   0.0132 *
#> ---
#> Signif. codes:  0 ‘***’ 0.001 ‘**’ 0.01 ‘*’ 0.05 ‘.’ 0.1 ‘ ’ 1
#>
#> Residual standard error: 1.581 on 4 degrees of freedom
#>
#> [1] 0.928595
#>   (Intercept) x bTRUE x:bTRUE
#> 1           1 1     1       1
#> 2           1 2     0       0
#> 3           1 3     1       3
#> 4           1 4     1       4
#> 5           1 5     0       0
#> attr(,"assign")
#> [1] 0 1 2 3
#> attr(,"contrasts")
#> attr(,"contrasts")$b
#> [1] "contr.treatment"
#>
#>   (Intercept) x  z bTRUE
#> 1           1 1  2     1
#> 2           1 2  4     0
#> 3           1 3  6     1
#> 4           1 4  8     1
#> 5           1 5 10     0
#> attr(,"assign")
#> [1] 0 1 2 3
#> attr(,"contrasts")
#> attr(,"contrasts")$b
#> [1] "contr.treatment"
#>
#>               Estimate Std. Error    t value  Pr(>|t|)
#> (Intercept)  0.7636364  1.8088853  0.4221585 0.7139612
#> x            0.7818182  0.4408857  1.7732901 0.2181818
#> bTRUE       -0.1818182  1.2727273 -0.1428571 0.8994962
#>    value    numdf    dendf
#> 1.806122 2.000000 2.000000

#### predictions and diagnostics
f <- lm(dist~speed, cars)
predict(f, data.frame(speed=c(10, NA)))
predict(f, list(speed=1:2), interval="conf")
predict(f, data.table(speed=10), interval="prediction", level=.9)
predict(f, data.frame(speed=1:2), se.fit=TRUE)
head(predict(f), 2)
head(cooks.distance(f), 2)
head(hatvalues(f), 2)
head(rstudent(f), 2)
head(model.frame(f), 2)
f$call
f$df.residual
#>        1        2
#> 21.74499       NA
#>          fit       lwr       upr
#> 1 -13.646686 -26.44727 -0.846107
#> 2  -9.714277 -21.73307  2.304513
#>        fit       lwr      upr
#> 1 21.74499 -4.577107 48.06709
#> $fit
#>          1          2
#> -13.646686  -9.714277
#>
#> $se.fit
#>        1        2
#> 6.366437 5.977610
#>
#> $df
#> [1] 48
#>
#> $residual.scale
#> [1] 15.37959
#>
#>        1        2
#> -1.84946 -1.84946
#>           1           2
#> 0.004592312 0.043513991
#>         1         2
#> 0.1148613 0.1148613
#>         1         2
#> 0.2634500 0.8160784
#>   dist speed
#> 1    2     4
#> 2   10     4
#> lm(formula = dist ~ speed, data = cars)
#> [1] 48

#### terms that learn from the data
f <- lm(dist~poly(speed, 2)+scale(speed^3), cars)
f
predict(f, data.frame(speed=c(3, 30)))
coef(lm(dist~poly(speed, 2, raw=TRUE), cars))
coef(lm(dist~speed+offset(speed), cars))
#>
#> Call:
#> lm(formula = dist ~ poly(speed, 2) + scale(speed^3), data = cars)
#>
#> Coefficients:
#>     (Intercept)  poly(speed, 2)1  poly(speed, 2)2   scale(speed^3)
#>           42.98          -139.16           -80.44            43.32
#>
#>          1          2
#>  -1.971846 146.641390
#>                 (Intercept) poly(speed, 2, raw = TRUE)1
#>                   2.4701378                   0.9132876
#> poly(speed, 2, raw = TRUE)2
#>                   0.0999593
#> (Intercept)       speed
#>  -17.579095    2.932409

#### excluded rows come back as NA
f <- lm(Ozone~Wind, head(airquality, 7), na.action=na.exclude)
resid(f)
predict(f)
f
#>         1         2         3         4         5         6         7
#>  8.051838  4.332128 -9.852321 -6.199518        NA 11.055455 -7.387583
#>        1        2        3        4        5        6        7
#> 32.94816 31.66787 21.85232 24.19952       NA 16.94454 30.38758
#>
#> Call:
#> lm(formula = Ozone ~ Wind, data = head(airquality, 7), na.action = na.exclude)
#>
#> Coefficients:
#> (Intercept)         Wind
#>      48.738       -2.134

#### updating and comparing
a <- lm(mpg~wt, mtcars)
b <- update(a, .~.+hp)
b
anova(a, b)
update(y~x, ~.+z)
update(y~a+b, log(.)~.-a)
attr(terms(y~a*b),"term.labels")
update(y~x, .~.-1)
f <- as.formula("mpg~wt")
lm(f, data=mtcars)
lm("mpg~wt", mtcars)$coefficients
#>
#> Call:
#> lm(formula = mpg ~ wt + hp, data = mtcars)
#>
#> Coefficients:
#> (Intercept)           wt           hp
#>    37.22727     -3.87783     -0.03177
#>
#> Analysis of Variance Table
#>
#> Model 1: mpg ~ wt
#> Model 2: mpg ~ wt + hp
#>   Res.Df    RSS Df Sum of Sq      F   Pr(>F)
#> 1     30 278.32
#> 2     29 195.05  1    83.274 12.381 0.001451 **
#> ---
#> Signif. codes:  0 ‘***’ 0.001 ‘**’ 0.01 ‘*’ 0.05 ‘.’ 0.1 ‘ ’ 1
#> y ~ x + z
#> log(y) ~ b
#> [1] "a"   "b"   "a:b"
#> y ~ x - 1
#>
#> Call:
#> lm(formula = f, data = mtcars)
#>
#> Coefficients:
#> (Intercept)           wt
#>      37.285       -5.344
#>
#> (Intercept)          wt
#>   37.285126   -5.344472

#### a model for each group
as.data.table(mtcars)[, as.list(coef(lm(mpg~wt))), by=cyl]
as.data.table(iris)[, .(r2=summary(lm(Sepal.Length~., .SD))$r.squared), by=Species]
as.data.table(mtcars)[, .(m=list(lm(mpg~wt, .SD))), by=am]
#>      cyl (Intercept)        wt
#>    <num>       <num>     <num>
#> 1:     6    28.40884 -2.780106
#> 2:     4    39.57120 -5.647025
#> 3:     8    23.86803 -2.192438
#>       Species        r2
#>        <fctr>     <num>
#> 1:     setosa 0.5751375
#> 2: versicolor 0.6050314
#> 3:  virginica 0.7652193
#>       am        m
#>    <num>   <list>
#> 1:     1 <lm[12]>
#> 2:     0 <lm[12]>

#### an unseen level fails
predict(lm(len~supp, ToothGrowth), data.frame(supp="zz"))
#! error

#### a constant factor fails
lm(len~supp, ToothGrowth[1:5, ])
#! error

#### t tests
t.test(mpg~am, mtcars)
t.test(cars$speed, mu=15)
t.test(1:10, c(7:20), var.equal=TRUE, alternative="less")
t.test(women$height, women$weight, paired=TRUE, conf.level=.9)
t.test(1:5)$conf.int
#>
#> 	Welch Two Sample t-test
#>
#> data:  mpg by am
#> t = -3.7671, df = 18.332, p-value = 0.001374
#> alternative hypothesis: true difference in means between group 0 and group 1 is not equal to 0
#> 95 percent confidence interval:
#>  -11.280194  -3.209684
#> sample estimates:
#> mean in group 0 mean in group 1
#>        17.14737        24.39231
#>
#>
#> 	One Sample t-test
#>
#> data:  cars$speed
#> t = 0.53491, df = 49, p-value = 0.5951
#> alternative hypothesis: true mean is not equal to 15
#> 95 percent confidence interval:
#>  13.89727 16.90273
#> sample estimates:
#> mean of x
#>      15.4
#>
#>
#> 	Two Sample t-test
#>
#> data:  1:10 and c(7:20)
#> t = -5.1473, df = 22, p-value = 1.845e-05
#> alternative hypothesis: true difference in means is less than 0
#> 95 percent confidence interval:
#>       -Inf -5.331188
#> sample estimates:
#> mean of x mean of y
#>       5.5      13.5
#>
#>
#> 	Paired t-test
#>
#> data:  women$height and women$weight
#> t = -25.131, df = 14, p-value = 4.77e-13
#> alternative hypothesis: true mean difference is not equal to 0
#> 90 percent confidence interval:
#>  -76.76073 -66.70594
#> sample estimates:
#> mean difference
#>       -71.73333
#>
#> [1] 1.036757 4.963243
#> attr(,"conf.level")
#> [1] 0.95

#### tests of association
cor.test(mtcars$mpg, mtcars$wt)
chisq.test(table(mtcars$am, mtcars$vs))
chisq.test(c(a=10, b=20, c=30))
chisq.test(mtcars$cyl, mtcars$am)$expected
format.pval(c(.1, .0001, 1e-27))
#>
#> 	Pearson's product-moment correlation
#>
#> data:  mtcars$mpg and mtcars$wt
#> t = -9.559, df = 30, p-value = 1.294e-10
#> alternative hypothesis: true correlation is not equal to 0
#> 95 percent confidence interval:
#>  -0.9338264 -0.7440872
#> sample estimates:
#>        cor
#> -0.8676594
#>
#>
#> 	Pearson's Chi-squared test with Yates' continuity correction
#>
#> data:  table(mtcars$am, mtcars$vs)
#> X-squared = 0.34754, df = 1, p-value = 0.5555
#>
#>
#> 	Chi-squared test for given probabilities
#>
#> data:  c(a = 10, b = 20, c = 30)
#> X-squared = 10, df = 2, p-value = 0.006738
#>
#>           mtcars$am
#> mtcars$cyl       0       1
#>          4 6.53125 4.46875
#>          6 4.15625 2.84375
#>          8 8.31250 5.68750
#> [1] "1e-01"  "1e-04"  "<2e-16"
#! warning

#### adjusted p-values
p <- c(a=.01, b=.04, c=NA, d=.03, e=.2)
for (m in c("holm","hochberg","bonferroni","BH","BY","none")) print(p.adjust(p, m))
#>    a    b    c    d    e
#> 0.04 0.09   NA 0.09 0.20
#>    a    b    c    d    e
#> 0.04 0.08   NA 0.08 0.20
#>    a    b    c    d    e
#> 0.04 0.16   NA 0.12 0.80
#>          a          b          c          d          e
#> 0.04000000 0.05333333         NA 0.05333333 0.20000000
#>          a          b          c          d          e
#> 0.08333333 0.11111111         NA 0.11111111 0.41666667
#>    a    b    c    d    e
#> 0.01 0.04   NA 0.03 0.20

#### matrix fits and table summaries
boxplot.stats(c(1, 2, 3, 4, 50, NA))
lm.fit(cbind(1, x=cars$speed), cars$dist)$coefficients
.lm.fit(cbind(1, cars$speed), cars$dist)$coefficients
summary(table(mtcars$am))
summary(with(mtcars, table(cyl, am, vs)))
#> $stats
#> [1] 1 2 3 4 4
#>
#> $n
#> [1] 5
#>
#> $conf
#> [1] 1.586805 4.413195
#>
#> $out
#> [1] 50
#>
#>                     x
#> -17.579095   3.932409
#> [1] -17.579095   3.932409
#> Number of cases in table: 32
#> Number of factors: 1
#> Number of cases in table: 32
#> Number of factors: 3
#> Test for independence of all factors:
#> 	Chisq = 43.08, df = 7, p-value = 3.214e-07
#> 	Chi-squared approximation may be incorrect

#### poly and scale keep what they learnt, however they are called
predict(lm(mpg ~ stats::poly(wt, 2), mtcars), data.frame(wt = 1:3))
predict(lm(mpg ~ poly(degree = 2, x = wt), mtcars), data.frame(wt = 1:3))
#>        1        2        3
#> 37.72156 27.85448 20.32958
#>        1        2        3
#> 37.72156 27.85448 20.32958

#### weights have NA for excluded rows
weights(lm(y ~ x, data.frame(x = c(1, NA, 3, 4), y = c(2, 1, 5, 4)), weights = 1:4, na.action = na.exclude))
#> [1]  1 NA  3  4

#### a formula of too many terms is refused
terms(as.formula(paste("y ~", paste0("x", 1:40, collapse = " * "))))
#! error

#### a factor with a level for each of many rows is an error
model.matrix(~ factor(1:1e5))
#! error
