# Model-written cases; output recorded from R 4.2.2.

#### on.exit order and return
f <- function() { on.exit(cat("a\n")); on.exit(cat("b\n"), add=TRUE, after=FALSE); stop("x") }
try(f(), silent=TRUE)
local({ on.exit(cat("bye\n")); 1 })
g <- function() { on.exit(return(2)); 1 }
g()
#> b
#> a
#> bye
#> [1] 1
#> [1] 2

#### try and the parts of a condition
r <- try(stop("boom"), silent=TRUE)
class(r)
attr(r,"condition")$message
f <- function(x) stop("bad ", x)
e <- tryCatch(f(1), error=identity)
e
class(e)
conditionCall(e)
as.character(e)
cat(try(f(2), silent=TRUE))
str(conditionMessage(e))
#> [1] "try-error"
#> [1] "boom"
#> <simpleError in f(1): bad 1>
#> [1] "simpleError" "error"       "condition"
#> f(1)
#> [1] "Error in f(1): bad 1\n"
#> Error in f(2) : bad 2
#>  chr "bad 1"

#### classes of conditions
tryCatch(as.integer("a"), warning=function(w) class(w))
tryCatch(log(-1), warning=function(w) "w")
tryCatch(message("hi"), message=function(m) conditionMessage(m))
tryCatch(signalCondition(simpleCondition("x")), condition=function(c) class(c))
tryCatch(warning(warningCondition("w", class="k", data=1)), k=function(w) names(w))
#> [1] "simpleWarning" "warning"       "condition"
#> [1] "w"
#> [1] "hi\n"
#> [1] "simpleCondition" "condition"
#> [1] "message" "call"    "data"

#### calling handlers and restarts see our own errors
withCallingHandlers(tryCatch(1+"a", error=function(e) "inner"), error=function(e) cat("no\n"))
tryCatch(withCallingHandlers(1+"a", error=function(e) cat("seen\n")), error=function(e) "caught")
withCallingHandlers(withRestarts(1+"a", skip=function() "skipped"), error=function(e) invokeRestart("skip"))
withRestarts(invokeRestart("r", 1, 2), r=function(a,b) a+b)
#> [1] "inner"
#> seen
#> [1] "caught"
#> [1] "skipped"
#> [1] 3

#### leaving tryCatch by a handler, return or next
tryCatch(tryCatch(stop("a"), error=function(e) stop("b")), error=conditionMessage)
tryCatch({warning("w"); 1}, condition=function(c) "c", warning=function(w) "w")
tryCatch(invisible(1))
tryCatch(1, finally=invisible(2))
f <- function() { tryCatch(return(1), finally=cat("fin\n")); 2 }
f()
for (i in 1:3) tryCatch({ if (i==2) next; print(i) }, error=identity)
#> [1] "b"
#> [1] "c"
#> [1] 1
#> fin
#> [1] 1
#> [1] 1
#> [1] 3

#### endless recursion can be caught
f <- function(n) f(n+1)
tryCatch(f(1), error=function(e) "deep")
g <- function(n) if (n==0) 0 else 1+g(n-1)
g(500)
x <- 1
#> [1] "deep"
#> [1] 500
