# Model-written cases; output recorded from R 4.2.2.

#### drawing prints nothing
pdf(NULL)
plot(mtcars$wt, mtcars$mpg, col = factor(mtcars$cyl), pch = 19, main = "Cars")
abline(lm(mpg ~ wt, mtcars), lty = 2); lines(1:3, 11:13); points(2, 20); grid(); title(sub = "s")
legend("topright", legend = c(4, 6, 8), col = 1:3, pch = 19); text(3, 20, "a", pos = 3)
hist(mtcars$mpg); barplot(1:3); boxplot(mpg ~ cyl, mtcars); curve(x^2, 0, 2); plot(iris[1:2])
print(plot(1:3))
par("usr")
dev.off()
#> NULL
#> [1] 0.92 3.08 0.92 3.08
#> null device
#>           1

#### drawing in j
options(datatable.print.class = TRUE)
pdf(NULL)
d <- as.data.table(mtcars)
d[, plot(wt, mpg)]
d[, hist(mpg)]$counts
d[, {hist(mpg, main = .BY$cyl); .N}, by = cyl]
dim(d[, plot(wt, mpg), by = cyl])
d[, .(bins = length(hist(mpg)$counts)), by = am]
with(d, hist(mpg))
#> NULL
#> [1]  6 12  8  2  4
#>      cyl    V1
#>    <num> <int>
#> 1:     6     7
#> 2:     4    11
#> 3:     8    14
#> [1] 0 1
#>       am  bins
#>    <num> <int>
#> 1:     1     4
#> 2:     0     8

#### hist rules
pdf(NULL)
for (rule in c("Sturges", "Scott", "FD")) print(hist(iris$Sepal.Width, rule)$counts)
c(nclass.FD(mtcars$hp), nclass.scott(mtcars$hp), nclass.FD(c(rep(1, 50), 2:8)))
hist(mtcars$hp, breaks = function(x) c(0, 100, 400), plot = FALSE)
hist(c(1, NA, Inf, 3), freq = FALSE)$density
hist(5)$breaks
hist(c(0.1, 0.2, 0.3), seq(0, 0.4, 0.1), right = FALSE)$counts
hist(1:10, c(-Inf, 3, Inf), plot = FALSE)$counts
#>  [1]  4  7 13 23 36 24 18 10  9  3  2  1
#>  [1]  4  7 13 23 36 24 18 10  9  3  2  1
#>  [1]  4  7 13 23 36 24 18 10  9  3  2  1
#> [1] 6 4 7
#> $breaks
#> [1]   0 100 400
#>
#> $counts
#> [1]  9 23
#>
#> $density
#> [1] 0.002812500 0.002395833
#>
#> $mids
#> [1]  50 250
#>
#> $xname
#> [1] "mtcars$hp"
#>
#> $equidist
#> [1] FALSE
#>
#> attr(,"class")
#> [1] "histogram"
#> [1] 0.5 0.5
#> [1] 0 5
#> [1] 0 1 1 1
#> [1] 3 7

#### hist of dates and times
pdf(NULL)
d <- as.Date("2020-01-15") + c(0, 3, 17, 46, 47, 80, 400)
for (step in c("months", "quarters", "years")) print(hist(d, step)[c("breaks", "counts")])
hist(d[1:3], "weeks")$counts
hist(d[1:2], "days")$counts
hist(d[1:3], "months", right = FALSE)$breaks
t <- as.POSIXct("2020-01-15 10:20:00", tz = "UTC") + c(0, 3000, 6000, 9000)
hist(t, "hours", plot = FALSE)$counts
#> $breaks
#>  [1] 18261 18292 18321 18352 18382 18413 18443 18474 18505 18535 18566 18596
#> [13] 18627 18658 18686
#>
#> $counts
#>  [1] 2 1 2 1 0 0 0 0 0 0 0 0 0 1
#>
#> $breaks
#> [1] 18261 18352 18443 18535 18627 18717
#>
#> $counts
#> [1] 5 1 0 0 1
#>
#> $breaks
#> [1] 18261 18627 18992
#>
#> $counts
#> [1] 6 1
#>
#> [1] 2 0 1
#> [1] 1 0 1
#> [1] 18262 18293 18322
#> [1] 1 2 1

#### barplot midpoints
pdf(NULL)
m <- matrix(1:6, 2, dimnames = list(c("a", "b"), c("x", "y", "z")))
print(barplot(m))
print(barplot(m, beside = TRUE, legend.text = TRUE))
print(barplot(m, beside = TRUE, space = c(0.1, 2), horiz = TRUE))
c(barplot(table(mtcars$cyl)))
c(barplot(1:3, width = 1:3, space = 1))
barplot(m, plot = FALSE)
c(barplot(n ~ g, data.frame(g = c("b", "a"), n = 1:2)))
print(barplot(n ~ s + g, data.frame(g = c("b", "a"), s = c(1, 1, 2, 2), n = 1:4), beside = TRUE))
#> [1] 0.7 1.9 3.1
#>      [,1] [,2] [,3]
#> [1,]  1.5  4.5  7.5
#> [2,]  2.5  5.5  8.5
#>      [,1] [,2] [,3]
#> [1,]  2.5  6.6 10.7
#> [2,]  3.6  7.7 11.8
#> [1] 0.7 1.9 3.1
#> [1]  2.5  6.0 10.5
#> [1] 0.7 1.9 3.1
#> [1] 0.7 1.9
#>      [,1] [,2]
#> [1,]  1.5  4.5
#> [2,]  2.5  5.5

#### boxplot figures
pdf(NULL)
print(boxplot(len ~ supp + dose, ToothGrowth))
print(boxplot(c(a = 1, b = 2, c = 3, d = 2, e = 40), numeric()))
boxplot(iris[1:2], plot = FALSE, range = 1)$out
boxplot(mpg ~ cyl, mtcars, subset = am == 1, plot = FALSE)$n
boxplot(cbind(p = 1:4, q = 5:8))$names
#> $stats
#>       [,1]  [,2]  [,3] [,4]  [,5]  [,6]
#> [1,]  8.20  4.20 14.50 13.6 22.40 18.50
#> [2,]  9.70  5.80 20.00 15.2 24.50 23.30
#> [3,] 12.25  7.15 23.45 16.5 25.95 25.95
#> [4,] 16.50 11.20 25.80 17.3 27.30 29.50
#> [5,] 21.50 11.50 27.30 18.8 30.90 33.90
#>
#> $n
#> [1] 10 10 10 10 10 10
#>
#> $conf
#>           [,1]     [,2]     [,3]     [,4]     [,5]     [,6]
#> [1,]  8.852449 4.451945 20.55209 15.45076 24.55101 22.85223
#> [2,] 15.647551 9.848055 26.34791 17.54924 27.34899 29.04777
#>
#> $out
#> [1] 22.5
#>
#> $group
#> [1] 4
#>
#> $names
#> [1] "OJ.0.5" "VC.0.5" "OJ.1"   "VC.1"   "OJ.2"   "VC.2"
#>
#> $stats
#>      [,1] [,2]
#> [1,]    1   NA
#> [2,]    2   NA
#> [3,]    2   NA
#> [4,]    3   NA
#> [5,]    3   NA
#>
#> $n
#> [1] 5 0
#>
#> $conf
#>          [,1] [,2]
#> [1,] 1.293403   NA
#> [2,] 2.706597   NA
#>
#> $out
#>  e
#> 40
#>
#> $group
#> [1] 1
#>
#> $names
#> [1] "1" "2"
#>
#>  [1] 7.9 3.9 4.0 4.4 3.9 4.1 4.2 2.0 2.2 2.2 2.2
#> [1] 8 3 2
#> [1] "p" "q"

#### curves and settings
pdf(NULL)
curve(x^2, 0, 2, n = 3)$y
plot(sqrt, 1, 9, n = 3)$y
old <- par(mfrow = c(1, 2), las = 1)
old
par("mfrow")
par(old)
par("las")
#> [1] 0 1 4
#> [1] 1.000000 2.236068 3.000000
#> $mfrow
#> [1] 1 1
#>
#> $las
#> [1] 0
#>
#> [1] 1 2
#> [1] 0

#### colours
rgb(0.5, 0.1, 0.3, 0.5); rgb(255, 128, 0:1, maxColorValue = 255)
gray(0:4 / 4); gray.colors(4); rainbow(7); rainbow(2, alpha = 0.5); heat.colors(9); terrain.colors(7)
hsv(0.3, 0.5, 0.9); adjustcolor(c("red", "steelblue3"), 0.3); adjustcolor(2, red.f = 0.5)
col2rgb(c(a = "gray50", b = "Light Blue", c = "#01020304"), alpha = TRUE)
colorRampPalette(c("red", "white", "navy"))(8)
length(colors()); colors()[c(1, 26, 152, 153, 254, 657)]; sum(col2rgb(colors()) * 1:3)
palette(); palette(c("red", "#0000FF", "#123456")); palette(); col2rgb(5)
#> [1] "#801A4D80"
#> [1] "#FF8000" "#FF8001"
#> [1] "#000000" "#404040" "#808080" "#BFBFBF" "#FFFFFF"
#> [1] "#4D4D4D" "#969696" "#C3C3C3" "#E6E6E6"
#> [1] "#FF0000" "#FFDB00" "#49FF00" "#00FF92" "#0092FF" "#4900FF" "#FF00DB"
#> [1] "#FF000080" "#00FFFF80"
#> [1] "#FF0000" "#FF2A00" "#FF5500" "#FF8000" "#FFAA00" "#FFD500" "#FFFF00"
#> [8] "#FFFF40" "#FFFFBF"
#> [1] "#00A600" "#63C600" "#E6E600" "#E9BD3A" "#ECB176" "#EFC2B3" "#F2F2F2"
#> [1] "#8AE673"
#> [1] "#FF00004D" "#4F94CD4D"
#> [1] "#70536BFF"
#>         a   b c
#> red   127 173 1
#> green 127 216 2
#> blue  127 230 3
#> alpha 255 255 4
#> [1] "#FF0000" "#FF4848" "#FF9191" "#FFDADA" "#DADAEC" "#9191C8" "#4848A4"
#> [8] "#000080"
#> [1] 657
#> [1] "white"       "blue"        "gray"        "gray0"       "green"
#> [6] "yellowgreen"
#> [1] 567844
#> [1] "black"   "#DF536B" "#61D04F" "#2297E6" "#28E2E5" "#CD0BBC" "#F5C710"
#> [8] "gray62"
#> [1] "red"     "blue"    "#123456"
#>       [,1]
#> red      0
#> green    0
#> blue   255

#### density
pdf(NULL)
d <- density(mtcars$mpg)
c(d$bw, d$n, range(d$x))
round(d$y[c(100, 200, 300)], 3)
c(bw.nrd0(mtcars$hp), bw.nrd(mtcars$hp), density(mtcars$hp, adjust = 2, n = 8, from = 0)$x)
plot(d); lines(d)
#> [1]  2.476679 32.000000  2.969963 41.330037
#> [1] 0.019 0.068 0.028
#>  [1]  28.04104  33.02612   0.00000  71.89232 143.78465 215.67697 287.56930
#>  [8] 359.46162 431.35394 503.24627

#### hist refuses endless bins
hist(1:10, breaks = Inf)
#! error

#### hist refuses a bin for each second of a century
hist(as.POSIXct(c("1920-01-01", "2020-01-01"), tz = "UTC"), breaks = "secs")
#! error

#### hist finds uneven and endless bins
hist(c(1:10, 5), breaks = c(-Inf, 1, 5, 5.5, Inf), plot = FALSE)$counts
#> [1] 1 5 0 5
