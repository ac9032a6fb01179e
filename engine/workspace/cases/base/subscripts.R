# Selecting and replacing parts of vectors, lists, calls and arrays. Model-written cases; output recorded from R 4.2.2.

#### every kind of subscript on a named vector
x <- c(a = 1, b = 2, c = 3)
for (i in list(-1, c(TRUE, NA), 5, "z", 0, NULL, c(-1, 0), 1.9, factor("c"), NA, -7)) print(x[i])
#> b c
#> 2 3
#>    a <NA>    c
#>    1   NA    3
#> <NA>
#>   NA
#> <NA>
#>   NA
#> named numeric(0)
#> named numeric(0)
#> b c
#> 2 3
#> a
#> 1
#> a
#> 1
#> <NA> <NA> <NA>
#>   NA   NA   NA
#> a b c
#> 1 2 3

#### replacement extends, recycles and converts
x <- 1:3
x[5] <- 1L; x
x[c(TRUE, FALSE)] <- 7:9; x
x[c("q", "q", "r")] <- 1:3; x
x[] <- 2.5; x
x[1:2] <- 1:3
#> [1]  1  2  3 NA  1
#> [1]  7  2  8 NA  9
#>                 q  r
#>  7  2  8 NA  9  2  3
#>                       q   r
#> 2.5 2.5 2.5 2.5 2.5 2.5 2.5
#! warning

#### a subscript with NA takes only one value
x <- 1:3
x[c(NA, 1)] <- 0L; x
x[c(NA, 1)] <- 1:2
#> [1] 0 2 3
#! error

#### NULL removes items of a list
l <- list(a = 1, b = 2, c = 3)
l[2] <- NULL; l["z"] <- list(NULL); l[[5]] <- 1; l$c <- NULL
str(l)
#> List of 4
#>  $ a: num 1
#>  $ z: NULL
#>  $  : NULL
#>  $  : num 1

#### nested lists by a vector of steps
l <- list(a = list(b = list(c = 1)))
l[[c("a", "b", "d")]] <- 2
l$a$b$c[3] <- 4
unlist(l)
l[[c(1, 1, 2)]]
l[[c("q", "z")]]
#> a.b.c1 a.b.c2 a.b.c3  a.b.d
#>      1     NA      4      2
#> [1] 2
#! error

#### calls and formulas have parts
e <- quote(f(a, b = 2))
e[[1]] <- as.name("g"); e$c <- 3; e[[2]] <- NULL
e
names(e)
f <- y ~ x + z
f[[2]] <- quote(w)
list(f, class(f[-2]))
#> g(b = 2, c = 3)
#> [1] ""  "b" "c"
#> [[1]]
#> w ~ x + z
#>
#> [[2]]
#> [1] "formula"

#### arrays by position, label and coordinates
m <- matrix(1:6, 2, dimnames = list(r = c("a", "b"), c = c("x", "y", "z")))
m[1, , drop = FALSE]
m[c(NA, 1), -1]
c(m[cbind("a", "y")], m[cbind(c(1, 0, NA), 2)], m[[2, "y"]])
a <- array(1:24, 2:4)
a[2, , ] <- 0L
a[, 2, ]
m[3, 1]
#>    c
#> r   x y z
#>   a 1 3 5
#>       c
#> r       y  z
#>   <NA> NA NA
#>   a     3  5
#> [1]  3  3 NA  4
#>      [,1] [,2] [,3] [,4]
#> [1,]    3    9   15   21
#> [2,]    0    0    0    0
#! error

#### tables stay tables while they have dimensions
t <- table(g = c("a", "b", "a", "c"))
t[2:3]
t["a"]
t[t > 5]
#> g
#> b c
#> 1 1
#> a
#> 2
#> named integer(0)

#### writing in place never shows through another name
x <- 1:3; y <- x; z <- list(x)
y[1] <- 0L; z[[1]][2] <- 0L; names(y) <- letters[1:3]
rbind(x, y, z[[1]], `[<-`(x, 3, 9L), x)
total <- c(0, 0)
sapply(1:3, function(i) { total[1] <<- i; total })
#>   a b c
#> x 1 2 3
#> y 0 2 3
#>   1 0 3
#>   1 2 9
#> x 1 2 3
#>      [,1] [,2] [,3]
#> [1,]    1    2    3
#> [2,]    0    0    0

#### a vector that grows in a loop keeps its earlier copies apart
x <- numeric(); s <- character()
for (i in 1:3000) { x[i] <- i; s[length(s) + 1] <- paste0("k", i); if (i == 2000) y <- x }
y[2001] <- -1; x[3003] <- 1; t <- s; s[3001] <- "s"; t[3001] <- "t"
c(length(y), y[2001], x[2001], x[3000:3003])
c(s[3000:3001], t[3001])
#> [1] 2001   -1 2001 3000   NA   NA    1
#> [1] "k3000" "s"     "t"

#### methods for subscripts reach the default
`[.kept` <- function(x, ...) structure(NextMethod(), class = "kept")
`$.kept` <- function(x, name) if (is.null(value <- NextMethod())) "none" else value
`[<-.kept` <- function(x, ..., value) { cat("writing", value, "\n"); NextMethod() }
k <- structure(list(a = 1, b = 2), class = "kept")
c(class(k[1]), class(rev(k)), k$a, k$z)
unlist(replace(k, 2, 5))
#> [1] "kept" "kept" "1"    "none"
#> writing 5
#> a b
#> 1 5
