# Model-written cases; output recorded from R 4.2.2.

#### logistic regression
fit <- glm(am ~ wt, data=mtcars, family=binomial)
fit
summary(fit)
head(predict(fit, type="response"),2)
predict(fit, data.frame(wt=c(3,NA)))
head(resid(fit),2)
head(resid(fit, "pearson"),2)
c(AIC(fit), BIC(fit), deviance(fit), nobs(fit))
logLik(fit)
vcov(fit)
family <- binomial("probit")
family
coef(update(fit, family=binomial(link="probit")))
#>
#> Call:  glm(formula = am ~ wt, family = binomial, data = mtcars)
#>
#> Coefficients:
#> (Intercept)           wt
#>      12.040       -4.024
#>
#> Degrees of Freedom: 31 Total (i.e. Null);  30 Residual
#> Null Deviance:	    43.23
#> Residual Deviance: 19.18 	AIC: 23.18
#>
#> Call:
#> glm(formula = am ~ wt, family = binomial, data = mtcars)
#>
#> Deviance Residuals:
#>      Min        1Q    Median        3Q       Max
#> -2.11400  -0.53738  -0.08811   0.26055   2.19931
#>
#> Coefficients:
#>             Estimate Std. Error z value Pr(>|z|)
#> (Intercept)   12.040      4.510   2.670  0.00759 **
#> wt            -4.024      1.436  -2.801  0.00509 **
#> ---
#> Signif. codes:  0 ‘***’ 0.001 ‘**’ 0.01 ‘*’ 0.05 ‘.’ 0.1 ‘ ’ 1
#>
#> (Dispersion parameter for binomial family taken to be 1)
#>
#>     Null deviance: 43.230  on 31  degrees of freedom
#> Residual deviance: 19.176  on 30  degrees of freedom
#> AIC: 23.176
#>
#> Number of Fisher Scoring iterations: 6
#>
#>     Mazda RX4 Mazda RX4 Wag
#>     0.8172115     0.6157283
#>           1           2
#> -0.03154016          NA
#>     Mazda RX4 Mazda RX4 Wag
#>     0.6353854     0.9848344
#>     Mazda RX4 Mazda RX4 Wag
#>     0.4729412     0.7899955
#> [1] 23.17608 26.10756 19.17608 32.00000
#> 'log Lik.' -9.588042 (df=2)
#>             (Intercept)        wt
#> (Intercept)   20.337449 -6.423427
#> wt            -6.423427  2.063290
#>
#> Family: binomial
#> Link function: probit
#>
#> (Intercept)          wt
#>    6.726408   -2.257763

#### other families, offsets and counted outcomes
summary(glm(carb ~ hp + offset(log(wt)), poisson, mtcars))
coef(summary(glm(carb ~ hp, quasipoisson(), mtcars)))
glm(Ozone ~ Temp, data=airquality)
glm(cbind(s, f) ~ x, "binomial", data.frame(s=c(1,4,8), f=c(9,6,3), x=1:3))
as.data.table(mtcars)[, coef(glm(vs ~ mpg, binomial))[[2]], by=am]$V1
#>
#> Call:
#> glm(formula = carb ~ hp + offset(log(wt)), family = poisson,
#>     data = mtcars)
#>
#> Deviance Residuals:
#>     Min       1Q   Median       3Q      Max
#> -1.0605  -0.5490  -0.1794   0.5106   1.8861
#>
#> Coefficients:
#>              Estimate Std. Error z value Pr(>|z|)
#> (Intercept) -0.683678   0.284613  -2.402   0.0163 *
#> hp           0.003279   0.001508   2.174   0.0297 *
#> ---
#> Signif. codes:  0 ‘***’ 0.001 ‘**’ 0.01 ‘*’ 0.05 ‘.’ 0.1 ‘ ’ 1
#>
#> (Dispersion parameter for poisson family taken to be 1)
#>
#>     Null deviance: 21.543  on 31  degrees of freedom
#> Residual deviance: 16.957  on 30  degrees of freedom
#> AIC: 110.32
#>
#> Number of Fisher Scoring iterations: 4
#>
#>                Estimate  Std. Error   t value     Pr(>|t|)
#> (Intercept) 0.148970916 0.176558829 0.8437466 4.054889e-01
#> hp          0.005517326 0.000924146 5.9701881 1.515485e-06
#>
#> Call:  glm(formula = Ozone ~ Temp, data = airquality)
#>
#> Coefficients:
#> (Intercept)         Temp
#>    -146.995        2.429
#>
#> Degrees of Freedom: 115 Total (i.e. Null);  114 Residual
#>   (37 observations deleted due to missingness)
#> Null Deviance:	    125100
#> Residual Deviance: 64110 	AIC: 1068
#>
#> Call:  glm(formula = cbind(s, f) ~ x, family = "binomial", data = data.frame(s = c(1,
#>     4, 8), f = c(9, 6, 3), x = 1:3))
#>
#> Coefficients:
#> (Intercept)            x
#>      -3.616        1.552
#>
#> Degrees of Freedom: 2 Total (i.e. Null);  1 Residual
#> Null Deviance:	    9.312
#> Residual Deviance: 0.05116 	AIC: 11.39
#> [1] 0.4446787 1.1083824

#### analysis of variance
summary(aov(mpg ~ factor(cyl), mtcars))
a <- aov(len ~ supp * dose, ToothGrowth)
summary(a)
summary(a)[[1]][["Pr(>F)"]]
coef(a)
summary(aov(mpg ~ wt, mtcars))
#>             Df Sum Sq Mean Sq F value   Pr(>F)
#> factor(cyl)  2  824.8   412.4    39.7 4.98e-09 ***
#> Residuals   29  301.3    10.4
#> ---
#> Signif. codes:  0 ‘***’ 0.001 ‘**’ 0.01 ‘*’ 0.05 ‘.’ 0.1 ‘ ’ 1
#>             Df Sum Sq Mean Sq F value   Pr(>F)
#> supp         1  205.4   205.4  12.317 0.000894 ***
#> dose         1 2224.3  2224.3 133.415  < 2e-16 ***
#> supp:dose    1   88.9    88.9   5.333 0.024631 *
#> Residuals   56  933.6    16.7
#> ---
#> Signif. codes:  0 ‘***’ 0.001 ‘**’ 0.01 ‘*’ 0.05 ‘.’ 0.1 ‘ ’ 1
#> [1] 8.936452e-04 1.907985e-16 2.463136e-02           NA
#> (Intercept)      suppVC        dose suppVC:dose
#>   11.550000   -8.255000    7.811429    3.904286
#>             Df Sum Sq Mean Sq F value   Pr(>F)
#> wt           1  847.7   847.7   91.38 1.29e-10 ***
#> Residuals   30  278.3     9.3
#> ---
#> Signif. codes:  0 ‘***’ 0.001 ‘**’ 0.01 ‘*’ 0.05 ‘.’ 0.1 ‘ ’ 1
