# Model-written cases; output recorded from R 4.2.2.

#### match.call through dots
f <- function(...) match.call()
g <- function(...) f(a=1, ...)
g(x+1, k=2)
#> f(a = 1, ..1, k = 2)

#### the call stack and dots
f <- function() sys.call()
f()
g <- function(a) sys.function()
g(1)
f <- function() sys.call(-1)
k <- function(z) f()
k(2)
(function(...) ...length())(1,2)
(function(...) ..2)(1,2)
(function(...) ...names())(a=1,2)
(function(a,b) nargs())(1,2)
#> f()
#> function (a)
#> sys.function()
#> k(2)
#> [1] 2
#> [1] 2
#> [1] "a" ""
#> [1] 2

#### variables of an environment
e <- new.env()
assign("a",1,e)
e$b <- 2
e[["c"]] <- 3
ls(e)
mget(c("a","b"), envir=e)
exists("zz", e)
get0("zz", ifnotfound=5)
sort(names(as.list(e)))
length(e)
rm("a", envir=e)
ls(e)
unlist(eapply(e, function(v) v*2))[c("b","c")]
with(e, b+c)
local({b <<- 9}, envir=new.env(parent=e))
e$b
is.environment(e)
environmentName(globalenv())
environmentName(baseenv())
globalenv()
emptyenv()
identical(.GlobalEnv, globalenv())
ls(e, pattern="^b")
#> [1] "a" "b" "c"
#> $a
#> [1] 1
#>
#> $b
#> [1] 2
#>
#> [1] FALSE
#> [1] 5
#> [1] "a" "b" "c"
#> [1] 3
#> [1] "b" "c"
#> b c
#> 4 6
#> [1] 5
#> [1] 9
#> [1] TRUE
#> [1] "R_GlobalEnv"
#> [1] "base"
#> <environment: R_GlobalEnv>
#> <environment: R_EmptyEnv>
#> [1] TRUE
#> [1] "b"

#### locked and delayed bindings
e <- list2env(list(b=1))
lockBinding("b", e)
tryCatch(e$b <- 1, error=function(e) "locked")
lockEnvironment(e)
tryCatch(e$z <- 1, error=function(e) "locked")
delayedAssign("lz", {cat("now\n"); 3})
lz
lz
#> [1] "locked"
#> [1] "locked"
#> now
#> [1] 3
#> [1] 3

#### formals and bodies
f <- function(a, b=2, ...) a+b
formals(f)
body(f)
formalArgs(f)
args(f)
formals(f)$b <- 5
f(1)
body(f) <- quote(a*b)
f
as.function(alist(x=, x+1))(1)
arity <- length(formals(function(x,y) 1))
arity
as.list(function(x, y=2) x)
#> $a
#>
#>
#> $b
#> [1] 2
#>
#> $...
#>
#>
#> a + b
#> [1] "a"   "b"   "..."
#> function (a, b = 2, ...)
#> NULL
#> [1] 6
#> function (a, b = 5, ...)
#> a * b
#> [1] 2
#> [1] 2
#> $x
#>
#>
#> $y
#> [1] 2
#>
#> [[3]]
#> x

#### building and quoting calls
bquote(x + .(1+2))
bquote(f(..(list(1,b=2))), splice=TRUE)
substitute(a+b, list(a=1))
quote(`a b`+1)
call("f", 1, x=quote(y))
as.call(list(as.name("g"), 1))
expression(a, b=1+2)
eval(expression(1,2))
parse(text="a;b+1")[[2]]
str2lang("x[1]")
all.names(quote(f(x, y+x)))
quote(function(x, y=1) x)
is.call(quote(a))
class(quote((a)))
as.list(quote(f(a=1, 2)))
deparse(quote(if (a) b else c))
identical(quote(a), as.name("a"))
nchar(quote(abc))
rev(as.list(quote(a+b)))
#> x + 3
#> f(1, b = 2)
#> 1 + b
#> `a b` + 1
#> f(1, x = y)
#> g(1)
#> expression(a, b = 1 + 2)
#> [1] 2
#> b + 1
#> x[1]
#> [1] "f" "x" "+" "y" "x"
#> function(x, y = 1) x
#> [1] FALSE
#> [1] "("
#> [[1]]
#> f
#>
#> $a
#> [1] 1
#>
#> [[3]]
#> [1] 2
#>
#> [1] "if (a) b else c"
#> [1] TRUE
#> [1] 3
#> [[1]]
#> b
#>
#> [[2]]
#> a
#>
#> [[3]]
#> `+`

#### formulas
f <- y ~ x + log(z)
f
class(f)
length(f)
f[[3]]
all.vars(f)
as.character(f)
as.formula("a ~ b")
reformulate(c("a","b"), "y")
deparse(f)
~a
as.formula(paste("y ~", "x"))
inherits(f, "formula")
f[-2]
update(f, . ~ . + w)
#> y ~ x + log(z)
#> [1] "formula"
#> [1] 3
#> x + log(z)
#> [1] "y" "x" "z"
#> [1] "~"          "y"          "x + log(z)"
#> a ~ b
#> y ~ a + b
#> [1] "y ~ x + log(z)"
#> ~a
#> y ~ x
#> [1] TRUE
#> ~x + log(z)
#> y ~ x + log(z) + w

#### do.call
do.call("paste", list("a","b",sep="-"))
do.call(sum, as.list(1:4))
do.call(rbind, list(a=1:2,b=3:4))
(function(n) if (n<1) 1 else n*Recall(n-1))(5)
do.call(invisible, list(1))
Reduce(`+`, 1:3, accumulate=TRUE)
do.call(switch, list("b", a=1, b=2))
#> [1] "a-b"
#> [1] 10
#>   [,1] [,2]
#> a    1    2
#> b    3    4
#> [1] 120
#> [1] 1 3 6
#> [1] 2

#### where eval looks
eval(quote(a+b), list(a=1,b=2))
eval(quote(a), data.frame(a=1:2))
f <- function() { x <- 1; g(); x }
g <- function() eval.parent(quote(x <- 2))
f()
evalq(x, list(x=3))
f <- function() { eval(quote(return(1))); 2 }
f()
f <- function() parent.frame()
g <- function() identical(f(), environment())
g()
f <- function() sapply(1, function(i) ls(parent.frame(0+1))[0])
f()
#> [1] 3
#> [1] 1 2
#> [1] 2
#> [1] 3
#> [1] 2
#> [1] TRUE
#> [[1]]
#> character(0)

#### checking arguments
f <- function(type=c("aa","bb")) match.arg(type)
f()
f("b")
match.arg(c("a","b"), c("aa","bb","cc"), several.ok=TRUE)
stopifnot(TRUE, 1==1)
tryCatch(stopifnot("must"=FALSE), error=conditionMessage)
f <- function(x) missing(x)
f()
f(1)
#> [1] "aa"
#> [1] "bb"
#> [1] "aa" "bb"
#> [1] "must"
#> [1] TRUE
#> [1] FALSE

#### options, versions and packages
op <- options(digits=3, my.opt="a")
pi
getOption("my.opt")
op
options(op)
pi
getOption("my.opt", 1)
options("digits")
getOption("scipen")
packageVersion("base") >= "4.0"
numeric_version("1.2.10") > "1.2.9"
getRversion()
R.version$major
Sys.getenv("NOPE", "d")
Sys.setenv(A="1")
Sys.getenv("A")
class(system.time(1))
interactive()
base::sum(1)
data.table::year(as.Date("2020-01-01"))
requireNamespace("zzz", quietly=TRUE)
#> [1] 3.14
#> [1] "a"
#> $digits
#> [1] 7
#>
#> $my.opt
#> NULL
#>
#> [1] 3.141593
#> [1] 1
#> $digits
#> [1] 7
#>
#> [1] 0
#> [1] TRUE
#> [1] TRUE
#> [1] ‘4.2.2’
#> [1] "4"
#> [1] "d"
#> [1] "1"
#> [1] "proc_time"
#> [1] FALSE
#> [1] 1
#> [1] 2020

#### group generics and NextMethod
area <- function(o, ...) UseMethod("area")
area.sq <- function(o, k=1, ...) { cat("sq", k, "\n"); NextMethod(k=5) }
area.default <- function(o, k=0, ...) k
area(structure(1, class="sq"), k=2)
Ops.m <- function(e1, e2) { v <- get(.Generic)(unclass(e1), unclass(e2)); if (.Generic %in% c("+","-")) class(v) <- "m"; v }
a <- structure(1, class="m")
a + a
a > 0
`[.m` <- function(x, i) structure(NextMethod(), class="m")
a[1]
length.m <- function(x) 99L
length(a)
toString.m <- function(x, ...) "M"
toString(a)
Math.m <- function(x, ...) .Generic
sqrt(a)
Summary.m <- function(..., na.rm) .Generic
max(a)
`$.m` <- function(x, n) n
a$foo
rm(length.m)
#> sq 2
#> [1] 5
#> [1] 2
#> attr(,"class")
#> [1] "m"
#> [1] TRUE
#> [1] 1
#> attr(,"class")
#> [1] "m"
#> [1] 99
#> [1] "M"
#> [1] "sqrt"
#> [1] "max"
#> [1] "foo"

#### the code of arguments
f <- function(x) deparse(substitute(x))
lapply(1, f)
g <- function(...) f(...)
g(a+b)
h <- function(...) sapply(substitute(list(...))[-1], deparse)
h(a, b=c)
k <- function(...) eval(substitute(alist(...)))
k(a, b+1)
m <- function(...) substitute(...())
m(a, b)
n <- function(x) { x <- 1; substitute(x) }
n(a)
#> [[1]]
#> [1] "X[[i]]"
#>
#> [1] "a + b"
#>       b
#> "a" "c"
#> [[1]]
#> a
#>
#> [[2]]
#> b + 1
#>
#> [[1]]
#> a
#>
#> [[2]]
#> b
#>
#> [1] 1

#### code is read from a connection
source(textConnection(c("a <- 2", "a + 1")))$value
writeLines("f(x)", "code.R")
parse(file("code.R"))[[1]]
#> [1] 3
#> f(x)

#### versions have parts, and a missing part is zero
numeric_version("1.2") == "1.2.0"
compareVersion("1.2", "1.2.0")
format(numeric_version(c("1.10", "1.2"))[2])
package_version("3.14.1")$minor
#> [1] TRUE
#> [1] -1
#> [1] "1.2"
#> [1] 14

#### a session starts with no environment variables of the machine
length(Sys.getenv())
#> [1] 0
