# Model-written cases; output recorded from R 4.2.2.

#### numbers share their decimals and notation
c(1.5, NA, 100, NaN, -Inf)
c(1e5, 1e-5)
123456.7891
1e15
5e-324
print(99999, digits = 3)
print(c(9999.95, 6.787), digits = 4)
print(pi, digits = 20)
#> [1]   1.5    NA 100.0   NaN  -Inf
#> [1] 1e+05 1e-05
#> [1] 123456.8
#> [1] 1e+15
#> [1] 4.940656e-324
#> [1] 99999
#> [1]  9999.950     6.787
#> [1] 3.141592653589793116

#### long and named vectors wrap
1:30
setNames(1:14, paste0("name", letters[1:14]))
setNames(1:3, c("a", NA, ""))
print(1:20, max = 5)
print(1:12, width = 20, print.gap = 2)
#>  [1]  1  2  3  4  5  6  7  8  9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25
#> [26] 26 27 28 29 30
#> namea nameb namec named namee namef nameg nameh namei namej namek namel namem
#>     1     2     3     4     5     6     7     8     9    10    11    12    13
#> namen
#>    14
#>    a <NA>
#>    1    2    3
#> [1] 1 2 3 4 5
#>  [ reached getOption("max.print") -- omitted 15 entries ]
#>  [1]   1   2   3   4
#>  [5]   5   6   7   8
#>  [9]   9  10  11  12

#### text is escaped and measured in columns
c("a\tb\\c\"d", NA)
c("日本", "a")
print(c("a", NA), quote = FALSE)
noquote(c(a = "x"))
print(c("a", "bbb"), right = TRUE)
#> [1] "a\tb\\c\"d" NA
#> [1] "日本" "a"
#> [1] a    <NA>
#> a
#> x
#> [1]   "a" "bbb"

#### options change how numbers print
options(digits = 4); pi * 1000
options(scipen = 10); 1e10
options(OutDec = ","); 1.5
paste(1.5)
#> [1] 3142
#> [1] 10000000000
#> [1] 1,5
#> [1] "1,5"

#### levels are cut to the line
factor(1:60)[1]
factor(1:15, ordered = TRUE)[1]
factor(c("a", NA), exclude = NULL)
print(factor(1:5), max.levels = 3)
factor(character())
#> [1] 1
#> 60 Levels: 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 ... 60
#> [1] 1
#> 15 Levels: 1 < 2 < 3 < 4 < 5 < 6 < 7 < 8 < 9 < 10 < 11 < 12 < 13 < ... < 15
#> [1] a    <NA>
#> Levels: a <NA>
#> [1] 1 2 3 4 5
#> 5 Levels: 1 2 ... 5
#> factor(0)
#> Levels:

#### lists and attributes show their paths
list(1, a = list(`b c` = NULL, list()))
structure(1:2, u = structure(1, v = 2))
print(list(pi, list("a")), digits = 3, quote = FALSE)
#> [[1]]
#> [1] 1
#>
#> $a
#> $a$`b c`
#> NULL
#>
#> $a[[2]]
#> list()
#>
#>
#> [1] 1 2
#> attr(,"u")
#> [1] 1
#> attr(,"u")attr(,"v")
#> [1] 2
#> [[1]]
#> [1] 3.14
#>
#> [[2]]
#> [[2]][[1]]
#> [1] a

#### matrices
matrix(c(1.5, NA, 100, 0.001), 2)
matrix(c("a", NA, "ccc", "d"), 2, dimnames = list(c("r1", "row2"), c("A", "long")))
matrix(1:40, 2)
matrix(list(1, "a", 1:3, NULL), 2)
matrix(0, 0, 3)
#>      [,1]  [,2]
#> [1,]  1.5 1e+02
#> [2,]   NA 1e-03
#>      A   long
#> r1   "a" "ccc"
#> row2 NA  "d"
#>      [,1] [,2] [,3] [,4] [,5] [,6] [,7] [,8] [,9] [,10] [,11] [,12] [,13] [,14]
#> [1,]    1    3    5    7    9   11   13   15   17    19    21    23    25    27
#> [2,]    2    4    6    8   10   12   14   16   18    20    22    24    26    28
#>      [,15] [,16] [,17] [,18] [,19] [,20]
#> [1,]    29    31    33    35    37    39
#> [2,]    30    32    34    36    38    40
#>      [,1] [,2]
#> [1,] 1    integer,3
#> [2,] "a"  NULL
#>      [,1] [,2] [,3]

#### arrays and tables
array(1:4, c(1, 2, 2))
table(g = c(1, 1, NA), useNA = "ifany")
with(mtcars, table(cyl, am, vs))
print(table(1:2, 1:2), zero.print = ".")
table(character())
#> , , 1
#>
#>      [,1] [,2]
#> [1,]    1    2
#>
#> , , 2
#>
#>      [,1] [,2]
#> [1,]    3    4
#>
#> g
#>    1 <NA>
#>    2    1
#> , , vs = 0
#>
#>    am
#> cyl  0  1
#>   4  0  1
#>   6  0  3
#>   8 12  2
#>
#> , , vs = 1
#>
#>    am
#> cyl  0  1
#>   4  3  7
#>   6  4  0
#>   8  0  0
#>
#>
#>     1 2
#>   1 1 .
#>   2 . 1
#> < table of extent 0 >

#### data frames
d <- data.frame(a = c("x", NA), b = c(NA, 1.5))
print(d, right = FALSE, row.names = FALSE)
d$m <- matrix(1:4, 2)
d$l <- list(1:3, NULL)
d
d[0, 1:2]
print(iris, max = 10)
#>  a    b
#>  x     NA
#>  <NA> 1.5
#>      a   b m.1 m.2       l
#> 1    x  NA   1   3 1, 2, 3
#> 2 <NA> 1.5   2   4    NULL
#> [1] a b
#> <0 rows> (or 0-length row.names)
#>   Sepal.Length Sepal.Width Petal.Length Petal.Width Species
#> 1          5.1         3.5          1.4         0.2  setosa
#> 2          4.9         3.0          1.4         0.2  setosa
#>  [ reached 'max' / getOption("max.print") -- omitted 148 rows ]

#### code and conditions
function(x, y = 2) { if (x) y else NULL }
y ~ x | z
expression(a = 1, b)
globalenv()
simpleWarning("w", quote(f(x)))
rle(c(1, 1, 2))
#> function (x, y = 2)
#> {
#>     if (x)
#>         y
#>     else NULL
#> }
#> y ~ x | z
#> expression(a = 1, b)
#> <environment: R_GlobalEnv>
#> <simpleWarning in f(x): w>
#> Run Length Encoding
#>   lengths: int [1:2] 2 1
#>   values : num [1:2] 1 2

#### cat separates and fills
cat("a", character(0), NULL, 1e5, 100000L, "\n")
cat(1:4, sep = c(",", "\n"))
cat(1, 22, 333, 4444, fill = 10, labels = c("A:", "B:"))
cat(list(1:2))
#> a  1e+05 100000
#> 1,2
#> 3,4
#> A: 1 22
#> B: 333
#> A: 4444
#! error

#### output can be captured and diverted
capture.output(1:3, cat("a\nb"), invisible(1))
capture.output(message("hi"), type = "message")
sink("out.txt"); print(1); sink()
readLines("out.txt")
#> [1] "[1] 1 2 3" "a"         "b"
#> [1] "hi"
#> [1] "[1] 1"
