# Data frames, and what data.tables inherit from them. Model-written cases; output recorded from R 4.2.2.

#### columns and their names from each kind of argument
data.frame(1:2, m = diag(2), list(p = 1, `q r` = "x"), l = I(list(1, 2:3)), v = c(u = 1, w = 2))
data.frame(k = c("p", "q"), v = 1:2, row.names = "k")
data.frame(a = 1:2, b = 1:3)
#>   X1.2 m.1 m.2 p q.r    l v
#> u    1   1   0 1   x    1 1
#> w    2   0   1 1   x 2, 3 2
#>   v
#> p 1
#> q 2
#! error

#### rows keep their names
df <- data.frame(a = 1:4, b = letters[1:4])
df[c(3, 3, NA, 9), ]
mtcars["Val", 1:2]
as.matrix(head(df["a"], 3))
df[, "zz"]
#>       a    b
#> 3     3    c
#> 3.1   3    c
#> NA   NA <NA>
#> NA.1 NA <NA>
#>          mpg cyl
#> Valiant 18.1   6
#>   a
#> 1 1
#> 2 2
#> 3 3
#! error

#### replacing cells, rows and columns
df <- data.frame(a = 1:3, b = c(1.5, NA, 3))
df[is.na(df)] <- 0
df[df$a == 2, c("a", "b")] <- list(20L, 9)
df[5, ] <- list(5L, 5)
df[2, "new"] <- "x"
df[c("p", "q")] <- 1:10
df[["a"]] <- NULL
df
df$z <- 1:2
#>     b  new p  q
#> 1 1.5 <NA> 1  6
#> 2 9.0    x 2  7
#> 3 3.0 <NA> 3  8
#> 4  NA <NA> 4  9
#> 5 5.0 <NA> 5 10
#! error

#### a data frame takes no query
df <- data.frame(a = 1:3)
df[a > 1, ]
#! error

#### binding rows by name, with factors and dates
x <- data.frame(f = factor("a"), d = as.Date("2020-01-01"))
str(rbind(x, data.frame(d = "2021-01-01", f = "b")))
do.call(rbind, split(data.frame(v = 1:3), c("p", "q", "p")))
rbind(mtcars[1, 1:2], mtcars[1, 1:2])
#> 'data.frame':	2 obs. of  2 variables:
#>  $ f: Factor w/ 2 levels "a","b": 1 2
#>  $ d: Date, format: "2020-01-01" "2021-01-01"
#>     v
#> p.1 1
#> p.3 3
#> q   2
#>            mpg cyl
#> Mazda RX4   21   6
#> Mazda RX41  21   6

#### merging data frames
x <- data.frame(k = c("b", "a", "c", "a"), v = 1:4)
y <- data.frame(k = c("a", "d", "b", "a"), v = 5:8)
merge(x, y, by = "k", all = TRUE)
merge(x, y, by = "k", all.x = TRUE, sort = FALSE, suffixes = c("", "_y"))
merge(x[1:2, ], data.frame(z = 1:2))
#>   k v.x v.y
#> 1 a   2   5
#> 2 a   2   8
#> 3 a   4   5
#> 4 a   4   8
#> 5 b   1   7
#> 6 c   3  NA
#> 7 d  NA   6
#>   k v v_y
#> 1 b 1   7
#> 2 a 2   5
#> 3 a 2   8
#> 4 a 4   5
#> 5 a 4   8
#> 6 c 3  NA
#>   k v z
#> 1 b 1 1
#> 2 a 2 1
#> 3 b 1 2
#> 4 a 2 2

#### verbs on data frames
df <- data.frame(a = 1:3, b = c("x", "y", "z"), c = c(1, NA, 3))
subset(df, c > 0, -b)
within(df, { d <- a * 2; e <- d + 1; rm(b) })
transform(df, a = -a, z = a)
na.omit(df)
#>   a c
#> 1 1 1
#> 3 3 3
#>   a  c e d
#> 1 1  1 3 2
#> 2 2 NA 5 4
#> 3 3  3 7 6
#>    a b  c z
#> 1 -1 x  1 1
#> 2 -2 y NA 2
#> 3 -3 z  3 3
#>   a b c
#> 1 1 x 1
#> 3 3 z 3

#### long forms
as.data.frame(table(a = c(1, 2, 1), b = c("x", "x", "y")), responseName = "n")
unstack(stack(list(a = 1:2, b = 3:4)))
#>   a b n
#> 1 1 x 1
#> 2 2 x 1
#> 3 1 y 1
#> 4 2 y 0
#>   a b
#> 1 1 3
#> 2 2 4

#### base functions see a table's columns
DT <- data.table(s = c("x", "y"), a = 1:2, b = c(2.5, NA))
names(rev(DT))
rownames(DT)
doubled <- Filter(is.numeric, DT) * 2
list(class(doubled), doubled$b)
DT[, -1] > 1
as.matrix(DT, rownames = "s")
as.matrix(DT)
#> [1] "b" "a" "s"
#> [1] "1" "2"
#> [[1]]
#> [1] "data.table" "data.frame"
#>
#> [[2]]
#> [1]  5 NA
#>
#>          a    b
#> [1,] FALSE TRUE
#> [2,]  TRUE   NA
#>   a   b
#> x 1 2.5
#> y 2  NA
#>      s   a   b
#> [1,] "x" "1" "2.5"
#> [2,] "y" "2" NA
