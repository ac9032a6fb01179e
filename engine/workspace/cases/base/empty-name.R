# Model-written cases; output recorded from R 4.2.2.

#### the empty name as a value
e <- quote(x[,1])
is.symbol(e[[3]])
identical(e[[3]], quote(expr=))
deparse(e[[3]])
as.character(e[[3]])
class(e[[3]])
is.call(e[[3]])
is.null(e[[3]])
length(e[[3]])
sapply(as.list(e), class)
sapply(formals(function(a,b=1) 1), is.name)
nzchar(e[[3]])
e[[3]] == ""
typeof(formals(function(a) 1)$a)
lapply(e, function(p) is.call(p))
inherits(e[[3]], "name")
is.numeric(e[[3]])
is.character(e[[3]])
is.atomic(e[[3]])
is.function(e[[3]])
paste(e[[3]])
#> [1] TRUE
#> [1] TRUE
#> [1] ""
#> [1] ""
#> [1] "name"
#> [1] FALSE
#> [1] FALSE
#> [1] 1
#> [1] "name"    "name"    "name"    "numeric"
#>     a     b
#>  TRUE FALSE
#> [1] FALSE
#> [1] TRUE
#> [1] "symbol"
#> [[1]]
#> [1] FALSE
#>
#> [[2]]
#> [1] FALSE
#>
#> [[3]]
#> [1] FALSE
#>
#> [[4]]
#> [1] FALSE
#>
#> [1] TRUE
#> [1] FALSE
#> [1] FALSE
#> [1] FALSE
#> [1] FALSE
#> [1] ""

#### walking a query
walk <- function(e) if (is.call(e)) as.call(lapply(e, walk)) else if (identical(e, quote(x))) quote(y) else e
walk(quote(DT[, sum(x), by=g]))
vars <- function(e) if (is.name(e)) as.character(e) else if (is.call(e)) unlist(lapply(as.list(e)[-1], vars))
vars(quote(DT[, a+b]))
#> DT[, sum(y), by = g]
#> [1] "DT" ""   "a"  "b"

#### a function from a pairlist, and an argument that is left out
f <- eval(call("function", as.pairlist(alist(a=, b=2)), quote(a*b)))
f(4)
pairlist(a=1)$a
(function(x) is.null(x))()
#> [1] 8
#> [1] 1
#! error

#### building calls with an empty argument
q <- quote(DT[, j, by=g])
q[[3]] <- quote(a>1)
q
q[[3]] <- quote(expr=)
q
q[[4]] <- NULL
q
as.call(list(as.name("["), quote(DT), substitute(), quote(x)))
call("[", quote(DT), quote(expr=), 1)
do.call("[", list(matrix(1:4,2), quote(expr=), 1))
do.call(`[`, c(list(array(1:8,c(2,2,2))), alist(,,1)))
bquote(DT[, .(quote(a))])
rev(as.list(quote(x[,1])))[[1]]
Filter(is.name, as.list(quote(x[,1])))
vapply(as.list(quote(x[,1])), deparse, "")
Map(class, as.list(quote(x[,1])))
mapply(is.name, formals(function(a,b=1) 1))
str(quote(x[,1])[[3]])
mode(alist(a=)$a)
as.character(quote(x[,1]))
all.vars(quote(DT[,a]))
#> DT[a > 1, j, by = g]
#> DT[, j, by = g]
#> DT[, by = g]
#> DT[, x]
#> DT[, 1]
#> [1] 1 2
#>      [,1] [,2]
#> [1,]    1    3
#> [2,]    2    4
#> DT[, a]
#> [1] 1
#> [[1]]
#> `[`
#>
#> [[2]]
#> x
#>
#> [[3]]
#>
#>
#> [1] "[" "x" ""  "1"
#> [[1]]
#> [1] "name"
#>
#> [[2]]
#> [1] "name"
#>
#> [[3]]
#> [1] "name"
#>
#> [[4]]
#> [1] "numeric"
#>
#>     a     b
#>  TRUE FALSE
#>  symbol
#> [1] "name"
#> [1] "[" "x" ""  "1"
#> [1] "DT" "a"
