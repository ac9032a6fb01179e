# Model-written cases; output recorded from R 4.2.2.

#### counting with missing values and titles
x <- c("a","b", NA,"a")
y <- c(1, 1, 2, 2)
table(x)
table(x, y)
table(x, useNA="ifany")
table(y, useNA="always")
table(x, exclude=NULL)
table(x, exclude="a")
table(x, y, dnn=c("P","Q"))
table(k=x, y>1)
table(character())
table(c(1, NaN, NA), useNA="ifany")
table(data.frame(x, y))
table(x, y, y)
table(list(x, y))
table(NULL)
table(x, dnn=NULL)
#> x
#> a b
#> 2 1
#>    y
#> x   1 2
#>   a 1 1
#>   b 1 0
#> x
#>    a    b <NA>
#>    2    1    1
#> y
#>    1    2 <NA>
#>    2    2    0
#> x
#>    a    b <NA>
#>    2    1    1
#> x
#>    b <NA>
#>    1    1
#>    Q
#> P   1 2
#>   a 1 1
#>   b 1 0
#>
#> k   FALSE TRUE
#>   a     1    1
#>   b     1    0
#> < table of extent 0 >
#>
#>    1  NaN <NA>
#>    1    1    1
#>    y
#> x   1 2
#>   a 1 1
#>   b 1 0
#> , , y = 1
#>
#>    y
#> x   1 2
#>   a 1 0
#>   b 1 0
#>
#> , , y = 2
#>
#>    y
#> x   1 2
#>   a 0 1
#>   b 0 0
#>
#>    .2
#> .1  1 2
#>   a 1 1
#>   b 1 0
#> < table of extent 0 >
#> a b
#> 2 1

#### margins and proportions
t <- with(mtcars, table(cyl, am))
prop.table(t, 1)
proportions(t,"am")
margin.table(t, 2)
marginSums(t)
addmargins(t)
addmargins(t, 1)
addmargins(t, FUN=mean)
addmargins(t, 2, list(Total=sum))
class(addmargins(t))
addmargins(table(mtcars$cyl))
t["4", ]
t[, 1:2]
apply(t, 1, sum)
rowSums(t)
as.data.frame(t, responseName="n")
as.data.frame.matrix(t)
unclass(t)
dim(t)
t(t)
typeof(addmargins(t))
#>    am
#> cyl         0         1
#>   4 0.2727273 0.7272727
#>   6 0.5714286 0.4285714
#>   8 0.8571429 0.1428571
#>    am
#> cyl         0         1
#>   4 0.1578947 0.6153846
#>   6 0.2105263 0.2307692
#>   8 0.6315789 0.1538462
#> am
#>  0  1
#> 19 13
#> [1] 32
#>      am
#> cyl    0  1 Sum
#>   4    3  8  11
#>   6    4  3   7
#>   8   12  2  14
#>   Sum 19 13  32
#>      am
#> cyl    0  1
#>   4    3  8
#>   6    4  3
#>   8   12  2
#>   Sum 19 13
#> Margins computed over dimensions
#> in the following order:
#> 1: cyl
#> 2: am
#>       am
#> cyl            0         1      mean
#>   4     3.000000  8.000000  5.500000
#>   6     4.000000  3.000000  3.500000
#>   8    12.000000  2.000000  7.000000
#>   mean  6.333333  4.333333  5.333333
#>    am
#> cyl  0  1 Total
#>   4  3  8    11
#>   6  4  3     7
#>   8 12  2    14
#> [1] "table"  "matrix" "array"
#>
#>   4   6   8 Sum
#>  11   7  14  32
#> 0 1
#> 3 8
#>    am
#> cyl  0  1
#>   4  3  8
#>   6  4  3
#>   8 12  2
#>  4  6  8
#> 11  7 14
#>  4  6  8
#> 11  7 14
#>   cyl am  n
#> 1   4  0  3
#> 2   6  0  4
#> 3   8  0 12
#> 4   4  1  8
#> 5   6  1  3
#> 6   8  1  2
#>    0 1
#> 4  3 8
#> 6  4 3
#> 8 12 2
#>    am
#> cyl  0 1
#>   4  3 8
#>   6  4 3
#>   8 12 2
#> [1] 3 2
#>    cyl
#> am   4  6  8
#>   0  3  4 12
#>   1  8  3  2
#> [1] "double"

#### tables from vectors and matrices
as.table(c(a=1, b=2))
as.table(matrix(1:4, 2))
as.table(1:3)
prop.table(c(a=1, b=3))
prop.table(matrix(1:4, 2), 2)
tabulate(c(1, 3, 3))
#> a b
#> 1 2
#>   A B
#> A 1 3
#> B 2 4
#> A B C
#> 1 2 3
#>    a    b
#> 0.25 0.75
#>           [,1]      [,2]
#> [1,] 0.3333333 0.4285714
#> [2,] 0.6666667 0.5714286
#> [1] 1 0 2

#### tapply
with(mtcars, tapply(mpg, cyl, mean))
with(mtcars, tapply(hp, list(c=cyl, g=gear), max))
with(mtcars, tapply(hp, list(cyl, gear), sum, default=0))
with(mtcars, tapply(mpg, am, range))
tapply(1:3, c(2, 1, 2))
tapply(c("a","b"), 1:2, toupper)
tapply(1:2, factor(1:2, 1:3), sum, simplify=FALSE)
tapply(as.Date("2020-01-01")+0:1, 1:2, max)
#>        4        6        8
#> 26.66364 19.74286 15.10000
#>    g
#> c     3   4   5
#>   4  97 109 113
#>   6 110 123 175
#>   8 245  NA 335
#>      3   4   5
#> 4   97 608 204
#> 6  215 466 175
#> 8 2330   0 599
#> $`0`
#> [1] 10.4 24.4
#>
#> $`1`
#> [1] 15.0 33.9
#>
#> [1] 2 1 2
#>   1   2
#> "A" "B"
#> $`1`
#> [1] 1
#>
#> $`2`
#> [1] 2
#>
#> $`3`
#> NULL
#>
#>     1     2
#> 18262 18263

#### split
split(1:6, 1:2)
split(c(a=1, b=2), c("y","x"))
split(1:4, list(c(1, 1, 2, 2), c("a","b","b","b")), drop=TRUE)
split(head(cars, 3), c(1, 2, 1))
split(head(mtcars[1:2], 3), ~cyl)
split(list(1,"a"), 1:2)
split(factor(c("u","v")), 1:2)
split(1:3, 1:2)
split(1:2, c(NA, 1))
split(matrix(1:4, 2), 1:2)
#> $`1`
#> [1] 1 3 5
#>
#> $`2`
#> [1] 2 4 6
#>
#> $x
#> b
#> 2
#>
#> $y
#> a
#> 1
#>
#> $`1.a`
#> [1] 1
#>
#> $`1.b`
#> [1] 2
#>
#> $`2.b`
#> [1] 3 4
#>
#> $`1`
#>   speed dist
#> 1     4    2
#> 3     7    4
#>
#> $`2`
#>   speed dist
#> 2     4   10
#>
#> $`4`
#>             mpg cyl
#> Datsun 710 22.8   4
#>
#> $`6`
#>               mpg cyl
#> Mazda RX4      21   6
#> Mazda RX4 Wag  21   6
#>
#> $`1`
#> $`1`[[1]]
#> [1] 1
#>
#>
#> $`2`
#> $`2`[[1]]
#> [1] "a"
#>
#>
#> $`1`
#> [1] u
#> Levels: u v
#>
#> $`2`
#> [1] v
#> Levels: u v
#>
#> $`1`
#> [1] 1 3
#>
#> $`2`
#> [1] 2
#>
#> $`1`
#> [1] 2
#>
#> $`1`
#> [1] 1 3
#>
#> $`2`
#> [1] 2 4
#! warning

#### unsplit and assigning to a split
g <- c(1, 2, 1)
x <- c(5, 6, 7)
unsplit(split(x, g), g)
split(x, g) <- lapply(split(x, g), cumsum)
x
unsplit(split(head(cars, 3), g), g)
#> [1] 5 6 7
#> [1]  5  6 12
#>   speed dist
#> 1     4    2
#> 2     4   10
#> 3     7    4

#### by
by(mtcars$mpg, mtcars$am, mean)
by(mtcars[1:2], list(am=mtcars$am, vs=mtcars$vs), colMeans)
by(warp <- ToothGrowth, warp$supp, nrow)
do.call(rbind, by(cars, cars$speed>10, head, 1))
#> mtcars$am: 0
#> [1] 17.14737
#> ------------------------------------------------------------
#> mtcars$am: 1
#> [1] 24.39231
#> am: 0
#> vs: 0
#>   mpg   cyl
#> 15.05  8.00
#> ------------------------------------------------------------
#> am: 1
#> vs: 0
#>       mpg       cyl
#> 19.750000  6.333333
#> ------------------------------------------------------------
#> am: 0
#> vs: 1
#>       mpg       cyl
#> 20.742857  5.142857
#> ------------------------------------------------------------
#> am: 1
#> vs: 1
#>      mpg      cyl
#> 28.37143  4.00000
#> warp$supp: OJ
#> [1] 30
#> ------------------------------------------------------------
#> warp$supp: VC
#> [1] 30
#>       speed dist
#> FALSE     4    2
#> TRUE     11   17

#### rowsum
rowsum(c(1, 2, 3), c("b","a","b"))
rowsum(mtcars[1:2], mtcars$am, reorder=FALSE)
rowsum(matrix(1:6, 3), c(1, 1, 2))
#>   [,1]
#> a    2
#> b    4
#>     mpg cyl
#> 1 317.1  66
#> 0 325.8 132
#>   [,1] [,2]
#> 1    3    9
#> 2    3    6
