# Building, converting and comparing vectors, and the apply family. Model-written cases; output recorded from R 4.2.2.

#### a missing name stays missing
names(sapply(c("a", NA), nchar))
names(unlist(setNames(list(1, 2:3, c(z = 4)), c(NA, NA, NA))))
#> [1] "a" NA
#> [1] NA     "NA1"  "NA2"  "NA.z"

#### names from c and unlist
unlist(list(a = list(b = 1:2, 2, c(x = 1, 3)), list(1, z = 2)))
c(a = c(1, 2), b = NULL, c = c(d = 1, 2))
unlist(list(p = factor("x"), q = factor("y")))
#> a.b1 a.b2   a3  a.x   a5         z
#>    1    2    2    1    3    1    2
#>  a1  a2 c.d  c2
#>   1   2   1   2
#> p q
#> x y
#> Levels: x y

#### the type of a sequence
sapply(list(seq(5), seq(1, 9, 2), seq(1L, 9L, 2L), seq(1L, 9L, 2), seq(1, 10, length.out = 4), seq.int(1, 10, length.out = 4)), typeof)
c(seq(0, 0.3, 0.1), seq(to = 3, length.out = 2), seq(1.5, 4), sequence(2:3, from = 5, by = 2))
#> [1] "integer" "double"  "integer" "double"  "double"  "integer"
#>  [1] 0.0 0.1 0.2 0.3 2.0 3.0 1.5 2.5 3.5 5.0 7.0 5.0 7.0 9.0

#### rep keeps names and kinds
rep(c(a = 1, b = 2), each = 2, length.out = 5)
rep(as.Date("2020-01-01") + 0:1, c(2, 1))
rep(1:3, 1:2)
#> a a b b a
#> 1 1 2 2 1
#> [1] "2020-01-01" "2020-01-01" "2020-01-02"
#! error

#### attributes are checked as they are set
x <- 1:4
attr(x, "dim") <- c(2, 2); attr(x, "note") <- "n"
str(attributes(x))
attributes(x) <- NULL; names(x) <- c("a", "b"); x
class(x) <- "character"; x
dim(x) <- c(3, 2)
#> List of 2
#>  $ dim : int [1:2] 2 2
#>  $ note: chr "n"
#>    a    b <NA> <NA>
#>    1    2    3    4
#>    a    b <NA> <NA>
#>  "1"  "2"  "3"  "4"
#! error

#### identical and all equal
c(identical(1L, 1), identical(NA_real_, NaN), identical(head(iris, 3), iris[1:3, ]), identical(quote(a + b), quote(a + b)))
all.equal(1, 1 + 1e-9)
all.equal(list(a = 1, b = "x"), list(a = 2, b = "y"))
all.equal(c(a = 1, b = NA), c(1, 2))
#> [1] FALSE FALSE  TRUE  TRUE
#> [1] TRUE
#> [1] "Component “a”: Mean relative difference: 1"
#> [2] "Component “b”: 1 string mismatch"
#> [1] "names for target but not for current"
#> [2] "'is.NA' value mismatch: 0 in current 1 in target"

#### simplifying results
sapply(c(a = 1, b = 2), function(i) c(x = i, y = -i))
dim(sapply(1:3, function(i) diag(2), simplify = "array"))
vapply(c("a", "bb"), nchar, 0L)
mapply(function(a, b) a + b, c(x = 1, y = 2), 10)
vapply(1:2, function(i) i / 2, 0L)
#>    a  b
#> x  1  2
#> y -1 -2
#> [1] 2 2 3
#>  a bb
#>  1  2
#>  x  y
#> 11 12
#! error

#### higher order functions
Reduce(paste, letters[1:3], accumulate = TRUE, right = TRUE)
Filter(function(x) x > 1, c(a = 1, b = 2, c = NA))
rapply(list(a = 1, b = list(c = "x", d = 2)), function(x) x * 2, "numeric")
Vectorize(function(a, b) a + sum(b), "a")(c(x = 1, y = 2), 1:3)
#> [1] "a b c" "b c"   "c"
#> b
#> 2
#>   a b.d
#>   2   4
#> x y
#> 7 8

#### binding vectors and matrices
a <- 1:2
cbind(diag(2), a, b = 3, NULL)
rbind(c(x = 1, y = 2), a, a * 2)
#>          a b
#> [1,] 1 0 1 3
#> [2,] 0 1 2 3
#>   x y
#>   1 2
#> a 1 2
#>   2 4

#### margins of a matrix
m <- matrix(1:6, 2, dimnames = list(g = c("a", "b"), h = c("x", "y", "z")))
apply(m, "h", range)
sweep(m, 1, rowSums(m), "/")
scale(m)[, "x"]
tail(matrix(1:24, 12), 4)
#>       h
#>        x y z
#>   [1,] 1 3 5
#>   [2,] 2 4 6
#>    h
#> g           x         y         z
#>   a 0.1111111 0.3333333 0.5555556
#>   b 0.1666667 0.3333333 0.5000000
#>          a          b
#> -0.7071068  0.7071068
#>       [,1] [,2]
#>  [9,]    9   21
#> [10,]   10   22
#> [11,]   11   23
#> [12,]   12   24

#### linear algebra
m <- matrix(c(2, 1, 1, 3), 2, dimnames = list(c("a", "b"), c("x", "y")))
solve(m)
c(solve(m, 1:2), det(m), 1:2 %*% m %*% 1:2)
chol(m)
kronecker(diag(2), t(1:2))
solve(matrix(c(1, 2, 2, 4), 2))
#>      a    b
#> x  0.6 -0.2
#> y -0.2  0.4
#>    x    y
#>  0.2  0.6  5.0 18.0
#>          x         y
#> a 1.414214 0.7071068
#> b 0.000000 1.5811388
#>      [,1] [,2] [,3] [,4]
#> [1,]    1    2    0    0
#> [2,]    0    0    1    2
#! error

#### names, differences and combinations
make.names(c("a b", "1x", "", "if", "a.b"), unique = TRUE)
diff(c(a = 1, b = 4, c = 9, d = 16), differences = 2)
combn(4, 2, sum)
unlist(modifyList(list(a = 1, b = list(c = 1)), list(a = NULL, b = list(d = 2))))
c(bitwAnd(5L, 3L), bitwXor(5L, 1L), bitwShiftL(1L, 4L))
#> [1] "a.b.1" "X1x"   "X"     "if."   "a.b"
#> c d
#> 2 2
#> [1] 3 4 5 5 6 7
#> b.c b.d
#>   1   2
#> [1]  1  4 16
