# Model-written cases; output recorded from R 4.2.2.

#### writing to a list leaves the code that made it alone
f <- function() { l <- alist(a = 1, b = 2); l[[1]] <- l[[1]] + 1; l[[1]] }
c(f(), f(), f())
g <- function() { e <- expression(1, 2); e[[1]] <- e[[1]] + 1; e[[1]] }
c(g(), g(), g())
#> [1] 2 2 2
#> [1] 2 2 2
