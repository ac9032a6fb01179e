# Model-written cases; output recorded from R 4.2.2.

#### nested and outward replacement
`second<-` <- function(x, value) { x[2] <- value; x }
v <- 1:3
second(v) <- 9L
v
l <- list(a=list(b=1:2))
l$a$b[2] <- 5L
names(l$a) <- "z"
l
f <- function() { v[1] <<- 0L }
f()
v
5 -> k
k
"s" <- 2
s
x <- y <- 1:2
x[1] <- 9L
y
a <- c(1,2)
a[a[1]] <- {a[2] <- 7; 3}
a
#> [1] 1 9 3
#> $a
#> $a$z
#> [1] 1 5
#>
#>
#> [1] 0 9 3
#> [1] 5
#> [1] 2
#> [1] 1 2
#> [1] 3 7

#### a write reaches no other holder
`mod<-` <- function(x, value) { old <- x; x[1] <- value; attr(x, "old") <- old[1]; x }
v <- c(1,2)
mod(v) <- 5
v
f <- function(x) { x[1] <- 0; x }
v <- c(1,2)
f(v)
v
g <- function(x) function() x
h <- g(v)
h()
v[1] <- 9
h()
l <- list(v)
v[2] <- 0
l
for (i in v) { v[2] <- 100; print(i) }
#> [1] 5 2
#> attr(,"old")
#> [1] 1
#> [1] 0 2
#> [1] 1 2
#> [1] 1 2
#> [1] 1 2
#> [[1]]
#> [1] 9 2
#>
#> [1] 9
#> [1] 0

#### a write changes no constant in the code
f <- function() { x <- c(1,2); x[1] <- x[1] + 1; x }
f()
f()
g <- function(x = c(0,0)) { x[1] <- x[1]+1; x }
g()
g()
k <- function() { z <- 1; z[1] <- z + 1; z }
k()
k()
e <- new.env()
e$v <- c(1,2)
w <- e$v
e$v[1] <- 5
w
l <- list(a=c(1,2))
m <- l
l$a[1] <- 7
m$a
fs <- lapply(1:2, function(i) function() i)
fs[[1]]()
#> [1] 2 2
#> [1] 2 2
#> [1] 1 0
#> [1] 1 0
#> [1] 2
#> [1] 2
#> [1] 1 2
#> [1] 1 2
#> [1] 1

#### results that were collected stay as they were
v <- c(0,0)
lapply(1:3, function(i) { v[1] <<- i; v })
sapply(1:3, function(i) { v[2] <<- i; v })
Map(function(i) { v[1] <<- i; v }, 1:3)
Reduce(function(a, i) { a[1] <- i; a }, c(1,2,3), c(0,0), accumulate=TRUE)
replicate(3, {v[1] <<- v[1]+1; v})
vapply(1:3, function(i) { v[1] <<- i; v }, c(0,0))
tapply(1:3, 1:3, function(i) { v[1] <<- i; v })
apply(diag(3), 1, function(r) { v[1] <<- v[1]+1; v })
rapply(list(1,2,3), function(i) { v[1] <<- i; v }, how="list")
#> [[1]]
#> [1] 1 0
#>
#> [[2]]
#> [1] 2 0
#>
#> [[3]]
#> [1] 3 0
#>
#>      [,1] [,2] [,3]
#> [1,]    3    3    3
#> [2,]    1    2    3
#> [[1]]
#> [1] 1 3
#>
#> [[2]]
#> [1] 2 3
#>
#> [[3]]
#> [1] 3 3
#>
#> [[1]]
#> [1] 0 0
#>
#> [[2]]
#> [1] 1 0
#>
#> [[3]]
#> [1] 2 0
#>
#> [[4]]
#> [1] 3 0
#>
#>      [,1] [,2] [,3]
#> [1,]    4    5    6
#> [2,]    3    3    3
#>      [,1] [,2] [,3]
#> [1,]    1    2    3
#> [2,]    3    3    3
#> $`1`
#> [1] 1 3
#>
#> $`2`
#> [1] 2 3
#>
#> $`3`
#> [1] 3 3
#>
#>      [,1] [,2] [,3]
#> [1,]    4    5    6
#> [2,]    3    3    3
#> [[1]]
#> [1] 1 3
#>
#> [[2]]
#> [1] 2 3
#>
#> [[3]]
#> [1] 3 3

#### repeated arithmetic keeps its types
for (i in 1:4) print(c(i %/% 2L, i / 2L, -i, i^2, abs(-i), !i, i && 0, (i > 2) + TRUE))
for (i in 1:4) cat(typeof(i*2L), typeof(i*2), typeof(-(i>1)), typeof(i %% 2L), i %/% 0L, 1/(0L*-i), .Machine$integer.max - 2L + i, "\n")
#> [1]  0.0  0.5 -1.0  1.0  1.0  0.0  0.0  1.0
#> [1]  1  1 -2  4  2  0  0  1
#> [1]  1.0  1.5 -3.0  9.0  3.0  0.0  0.0  2.0
#> [1]  2  2 -4 16  4  0  0  2
#> integer double integer integer NA Inf 2147483646
#> integer double integer integer NA Inf 2147483647
#> integer double integer integer NA Inf NA
#> integer double integer integer NA Inf NA
#! warning

#### repeated indexing meets names, NA and odd indices
x <- c(a=1,b=2)
y <- c(1,NA,NaN)
for (i in 1:4) { print(x[i] + 1); print(y[i] * 2); print(y[i] > 0) }
for (k in list(1,2,3,TRUE,-1,0,1.9,"a")) print(c(5,6)[k])
z <- c(5,6)
for (k in list(1,2,1,TRUE,-1,0,1.9,3)) { print(z[k]); z[k] <- 1L; print(z) }
#> a
#> 2
#> [1] 2
#> [1] TRUE
#> b
#> 3
#> [1] NA
#> [1] NA
#> <NA>
#>   NA
#> [1] NaN
#> [1] NA
#> <NA>
#>   NA
#> [1] NA
#> [1] NA
#> [1] 5
#> [1] 6
#> [1] NA
#> [1] 5 6
#> [1] 6
#> numeric(0)
#> [1] 5
#> [1] NA
#> [1] 5
#> [1] 1 6
#> [1] 6
#> [1] 1 1
#> [1] 1
#> [1] 1 1
#> [1] 1 1
#> [1] 1 1
#> [1] 1
#> [1] 1 1
#> numeric(0)
#> [1] 1 1
#> [1] 1
#> [1] 1 1
#> [1] NA
#> [1] 1 1 1

#### repeated code meets other kinds of value
f <- function(a) a + 1
c(f(1), f(2), f(3))
f(1)
f(1)
f(as.Date("2020-01-01"))
f(1:2)
tryCatch(f(), error=function(e) "err")
tryCatch(f("a"), error=function(e) "err")
for (i in 1:4) print(f({cat("once\n"); NA}))
#> [1] 2 3 4
#> [1] 2
#> [1] 2
#> [1] "2020-01-02"
#> [1] 2 3
#> [1] "err"
#> [1] "err"
#> once
#> [1] NA
#> once
#> [1] NA
#> once
#> [1] NA
#> once
#> [1] NA

#### repeated writes leave earlier copies alone
iv <- 1:3
for (i in 1:3) { old <- iv; iv[i] <- if (i==3) 0.5 else 0L }
old
iv
l <- list(a=list(b=c(1,2)))
for (i in 1:3) { m <- l$a; l$a$b[1] <- i }
m
DT <- data.table(a=c(1,2,3), key="a")
for (i in 1:3) DT$a[i] <- -i
DT$a
cl <- as.list(DT)
for (i in 1:3) cl$a[i] <- 0
DT$a
#> [1] 0 0 3
#> [1] 0.0 0.0 0.5
#> $b
#> [1] 2 2
#>
#> [1] -1 -2 -3
#> [1] -1 -2 -3
