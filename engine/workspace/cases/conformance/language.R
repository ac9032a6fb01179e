# The R language that data.table users rely on: literals, operators, indexing, functions, control flow, S3, conditions, printing.
# Model-written cases; output recorded from R 4.2.2 with data.table 1.18.4.

#### numeric literals and their types
vals <- list(7L, 7, 1e3, 1e3L, 0x1F, .5, TRUE, NA, NA_integer_, NA_real_)
sapply(vals, typeof)
c(0x1F, 1e-2, 5., .25, 2E2)
c(T, F, NA)
#>  [1] "integer" "double"  "double"  "integer" "double"  "double"  "logical"
#>  [8] "logical" "integer" "double"
#> [1]  31.00   0.01   5.00   0.25 200.00
#> [1]  TRUE FALSE    NA

#### string literals escapes and raw strings
s <- c('single "inner"', "tab\there", "back\\slash", "caf\u00e9", r"(\d+\.\w)")
s
nchar(s)
writeLines(s)
#> [1] "single \"inner\"" "tab\there"        "back\\slash"      "café"
#> [5] "\\d+\\.\\w"
#> [1] 14  8 10  4  7
#> single "inner"
#> tab	here
#> back\slash
#> café
#> \d+\.\w

#### precedence of minus power and colon
n <- 4
c(-2^2, (-2)^2, 2^-1, 2^3^2, 2**3, -7 %% 3, 2 * 7 %/% 2)
1:n - 1
-1:2 * 2
1:2^2
#> [1]  -4.0   4.0   0.5 512.0   8.0   2.0   6.0
#> [1] 0 1 2 3
#> [1] -2  0  2  4
#> [1] 1 2 3 4

#### three valued logic and short circuits
x <- c(TRUE, FALSE, NA)
rbind(and = x & NA, or = x | NA, xor = xor(x, TRUE))
c(FALSE && stop("not reached"), TRUE || stop("not reached"), NA && FALSE, NA || TRUE)
c(any(x), all(x), all(x[-2]), any(logical(0)), all(logical(0)), isTRUE(NA), isFALSE(FALSE))
#>      [,1]  [,2] [,3]
#> and    NA FALSE   NA
#> or   TRUE    NA   NA
#> xor FALSE  TRUE   NA
#> [1] FALSE  TRUE FALSE  TRUE
#> [1]  TRUE FALSE    NA FALSE  TRUE FALSE  TRUE

#### integer against double arithmetic
DT <- data.table(i = c(7L, -7L, NA), flag = c(TRUE, FALSE, TRUE))
DT[, .(add = i + 1L, addd = i + 1, div = i / 2L, quo = i %/% 2L, rem = i %% 2L, pow = i^2L, lg = flag + flag)]
c(5.5 %% 2, -5.5 %/% 2, 5 %% -3, 5 %/% 0, 5 %% 0)
c(5L %/% 0L, 5L %% 0L)
#>      add  addd   div   quo   rem   pow    lg
#>    <int> <num> <num> <int> <int> <num> <int>
#> 1:     8     8   3.5     3     1    49     2
#> 2:    -6    -6  -3.5    -4     1    49     0
#> 3:    NA    NA    NA    NA    NA    NA     2
#> [1]  1.5 -3.0 -1.0  Inf  NaN
#> [1] NA NA

#### NA NaN and infinity in arithmetic
x <- c(1, -1, 0, NA) / 0
x
data.table(x, na = is.na(x), nan = is.nan(x), fin = is.finite(x), pos = x > 0)
c(Inf - Inf, Inf * 0, NA^0, 1^NA, 1 / Inf)
#> [1]  Inf -Inf  NaN   NA
#>        x     na    nan    fin    pos
#>    <num> <lgcl> <lgcl> <lgcl> <lgcl>
#> 1:   Inf  FALSE  FALSE  FALSE   TRUE
#> 2:  -Inf  FALSE  FALSE  FALSE  FALSE
#> 3:   NaN   TRUE   TRUE  FALSE     NA
#> 4:    NA   TRUE  FALSE  FALSE     NA
#> [1] NaN NaN   1   1   0

#### recycling and zero length operands
x <- 1:6
x * c(1, -1)
x[c(TRUE, FALSE)]
x + integer(0)
NULL > 1
#> [1]  1 -2  3 -4  5 -6
#> [1] 1 3 5
#> integer(0)
#> logical(0)

#### uneven recycling warns
x <- c(10, 20, 30, 40, 50)
x + 1:2
x == c(10, 20)
#> [1] 11 22 31 42 51
#> [1]  TRUE  TRUE FALSE FALSE FALSE
#! warning

#### combining values coerces and builds names
c(1L, TRUE, NA, 2.5, NULL)
c(1.5, TRUE, NA, "z")
c(a = 1, b = c(x = 2, y = 3), d = 4:5, 6)
unlist(list(p = list(q = 1, r = 2:3), s = TRUE))
#> [1] 1.0 1.0  NA 2.5
#> [1] "1.5"  "TRUE" NA     "z"
#>   a b.x b.y  d1  d2
#>   1   2   3   4   5   6
#>  p.q p.r1 p.r2    s
#>    1    2    3    1

#### mixing negative and positive positions fails
x <- c("p", "q", "r")
x[-(1:2)]
x[-1:2]
#> [1] "r"
#! error

#### vector replacement extends and coerces
x <- 1:3
x[6] <- 9L
x
x[is.na(x)] <- 0.5
x
x[2] <- "two"
x
y <- c(); y["k"] <- 1; y[c("m", "k")] <- c(2, 3); y
#> [1]  1  2  3 NA NA  9
#> [1] 1.0 2.0 3.0 0.5 0.5 9.0
#> [1] "1"   "two" "3"   "0.5" "0.5" "9"
#> k m
#> 3 2

#### list indexing with single and double brackets
cfg <- list(cols = c("a", "b"), limits = list(low = 1, high = 9), verbose = FALSE)
cfg["cols"]
c(cfg[["limits"]]$high, cfg[[2]][[1]], cfg[[c("limits", "high")]], cfg$lim$lo)
cfg[["lim"]]
sapply(list(1:3, 4:9), `[`, 2)
#> $cols
#> [1] "a" "b"
#>
#> [1] 9 1 9 1
#> NULL
#> [1] 2 5

#### double bracket out of bounds fails
l <- list(a = 1:2, b = "x")
is.null(l$zz)
tryCatch(c(a = 1)[["zz"]], error = function(e) "failed")
l[[3]]
#> [1] TRUE
#> [1] "failed"
#! error

#### matrix indexing and dropping
m <- matrix(1:6, nrow = 2, dimnames = list(c("r1", "r2"), c("a", "b", "c")))
m["r2", ]
m[, "b", drop = FALSE]
m[cbind(c(1, 2), c(3, 1))]
m[m > 2]
#> a b c
#> 2 4 6
#>    b
#> r1 3
#> r2 4
#> [1] 5 2
#> [1] 3 4 5 6

#### matrix replacement transpose and product
m <- matrix(c(1, 2.5, 3, 4, NA, 60), 2, byrow = TRUE)
m
m[is.na(m)] <- 0
m[1, ] <- m[1, ] * 2
m %*% t(m)
cbind(id = 1:2, tag = c("a", "bcd"))
#>      [,1] [,2] [,3]
#> [1,]    1  2.5    3
#> [2,]    4   NA   60
#>      [,1] [,2]
#> [1,]   65  368
#> [2,]  368 3616
#>      id  tag
#> [1,] "1" "a"
#> [2,] "2" "bcd"

#### data frame indexing and replacement
df <- data.frame(id = 1:4, g = c("a", "b", "a", NA), v = c(1.5, NA, 3, 10))
df[df$g == "a", ]
df[, "v"]
df$v[is.na(df$v)] <- 0
df[["w"]] <- df$v * 2
df[order(-df$w), c("id", "w")]
df[0, ]
#>    id    g   v
#> 1   1    a 1.5
#> 3   3    a 3.0
#> NA NA <NA>  NA
#> [1]  1.5   NA  3.0 10.0
#>   id  w
#> 4  4 20
#> 3  3  6
#> 1  1  3
#> 2  2  0
#> [1] id g  v  w
#> <0 rows> (or 0-length row.names)

#### closures keep their own state
make_counter <- function(step = 1) {
  n <- 0
  function() { n <<- n + step; n }
}
a <- make_counter(); b <- make_counter(10)
c(a(), a(), b(), a(), b())
tick <- make_counter()
data.table(g = c("y", "x", "y"))[, .(visit = tick()), by = g]
#> [1]  1  2 10  3 20
#>         g visit
#>    <char> <num>
#> 1:      y     1
#> 2:      x     2

#### function factories lexical scope and force
lazy <- list(); eager <- list()
power <- function(p) function(x) x^p
power_now <- function(p) { force(p); function(x) x^p }
for (k in 1:3) { lazy[[k]] <- power(k); eager[[k]] <- power_now(k) }
sapply(lazy, function(f) f(2))
sapply(eager, function(f) f(2))
c <- 5
c(c, (function(c) c + 1)(1))
#> [1] 8 8 8
#> [1] 2 4 8
#> [1] 5 2

#### exact partial and positional argument matching
f <- function(value, width = 1, weight = 2) c(value = value, width = width, weight = weight)
f(wei = 9, 5)
f(7, val = 3, 8)
seq(0, 1, len = 3)
f(1, w = 4)
#>  value  width weight
#>      5      1      9
#>  value  width weight
#>      3      7      8
#> [1] 0.0 0.5 1.0
#! error

#### match arg picks defaults and prefixes
centre <- function(x, how = c("mean", "median", "max")) {
  how <- match.arg(how)
  paste(how, match.fun(how)(x))
}
centre(c(1, 2, 9))
centre(c(1, 2, 9), "med")
tryCatch(centre(1, "sum"), error = function(e) "failed")
#> [1] "mean 4"
#> [1] "median 2"
#> [1] "failed"

#### missing arguments and null defaults
inner <- function(y) if (missing(y)) "absent" else "given"
outer_fn <- function(x) inner(x)
c(inner(), inner(NULL), outer_fn(), outer_fn(1))
f <- function(a, b = NULL) c(missing(b), is.null(b))
rbind(f(1), f(1, NULL), f(1, 2))
(function(a, b) a + b)(1)
#> [1] "absent" "given"  "absent" "given"
#>       [,1]  [,2]
#> [1,]  TRUE  TRUE
#> [2,] FALSE  TRUE
#> [3,] FALSE FALSE
#! error

#### if else as a value
grade <- function(x) {
  if (is.na(x)) return(NA_character_)
  if (x >= 90) "A" else if (x >= 70) { "B" } else "C"
}
sapply(c(95, NA, 70, 3), grade)
nothing <- if (FALSE) 1
nothing
1 + if (length(1:3)) 10 else 20 + 5
#> [1] "A" NA  "B" "C"
#> NULL
#> [1] 11

#### for loops with next break and odd sequences
out <- integer()
for (i in 1:10) { if (i %% 2 == 0) next; if (i > 7) break; out <- c(out, i) }
c(out, i)
for (k in 1:length(NULL)) cat("k =", k, "\n")
for (k in seq_along(NULL)) cat("never\n")
for (d in as.Date("2024-01-01")) print(d)
for (col in data.table(a = 1:2, b = c("u", "v"))) print(col)
#> [1] 1 3 5 7 9
#> k = 1
#> k = 0
#> [1] 19723
#> [1] 1 2
#> [1] "u" "v"

#### while repeat and recursion
n <- 27; steps <- 0L
while (n != 1) { n <- if (n %% 2 == 0) n / 2 else 3 * n + 1; steps <- steps + 1L }
steps
x <- 1
repeat { nx <- (x + 2 / x) / 2; if (abs(nx - x) < 1e-10) break; x <- nx }
x
fib <- function(k) if (k < 2) k else fib(k - 1) + fib(k - 2)
sapply(0:10, fib)
#> [1] 111
#> [1] 1.414214
#>  [1]  0  1  1  2  3  5  8 13 21 34 55

#### switch with fall through default and numbers
kind <- function(u) switch(u, g = , kg = "mass", "m" = { "length" }, "unknown")
sapply(c("g", "kg", "m", "s"), kind)
switch(2, "first", "second", "third")
c(is.null(switch("z", a = 1)), is.null(switch(4, 1, 2)))
data.table(op = c("sum", "max", "sum"), v = c(1, 5, 3))[, .(r = switch(op, sum = sum(v), max = max(v))), by = op]
#>         g        kg         m         s
#>    "mass"    "mass"  "length" "unknown"
#> [1] "second"
#> [1] TRUE TRUE
#>        op     r
#>    <char> <num>
#> 1:    sum     4
#> 2:    max     5

#### custom infix operators
`%not_in%` <- Negate(`%in%`)
`%or%` <- function(a, b) if (is.null(a)) b else a
"%+%" <- function(a, b) paste0(a, b)
DT <- data.table(k = c("a", "b", NA), v = 1:3)
DT[k %not_in% c("a"), .(lab = k %+% "_" %+% v)]
list(n = 1)$size %or% 10 * 2
"r" %+% 1:3
#>       lab
#>    <char>
#> 1:    b_2
#> 2:   NA_3
#> [1] 20
#> [1] "r1" "r2" "r3"

#### operators called as functions
`+`(2, 3) * `-`(4)
sapply(1:3, "-", 10)
Map(`[[`, list(list(a = 1, b = "x"), list(a = 2, b = "y")), "b") |> unlist()
`[`(data.table(v = 1:4), v > 2)
#> [1] -20
#> [1] -9 -8 -7
#> [1] "x" "y"
#>        v
#>    <int>
#> 1:     3
#> 2:     4

#### builtin replacement functions
x <- 1:4; length(x) <- 6; dim(x) <- c(2, 3); colnames(x) <- c("a", "b", "c")
x
s <- "planet"; substr(s, 1, 2) <- "XYZ"
s
v <- c(5, 6, 7); is.na(v) <- 2
replace(v, 1, -1)
#>      a b  c
#> [1,] 1 3 NA
#> [2,] 2 4 NA
#> [1] "XYanet"
#> [1] -1 NA  7

#### S3 print and format methods
money <- function(x, cur = "EUR") structure(list(amount = x, cur = cur), class = "money")
format.money <- function(x, ...) sprintf("%.2f %s", x$amount, x$cur)
print.money <- function(x, ...) { cat("<", format(x), ">\n", sep = ""); invisible(x) }
m <- money(12.5)
m
list(price = m, n = 2L)
unclass(m)
#> <12.50 EUR>
#> $price
#> <12.50 EUR>
#>
#> $n
#> [1] 2
#>
#> $amount
#> [1] 12.5
#>
#> $cur
#> [1] "EUR"

#### S3 dispatch with NextMethod and implicit classes
describe <- function(x, ...) UseMethod("describe")
describe.default <- function(x, ...) "thing"
describe.numeric <- function(x, ...) "number"
describe.data.frame <- function(x, ...) paste("frame of", nrow(x))
describe.data.table <- function(x, ...) paste("fast", NextMethod())
c(describe(1L), describe(2.5), describe("a"), describe(data.frame(a = 1)), describe(data.table(a = 1:2)))
inherits(data.table(), c("list", "data.frame"), which = TRUE)
class(matrix(1:4, 2))
#> [1] "number"          "number"          "thing"           "frame of 1"
#> [5] "fast frame of 2"
#> [1] 0 2
#> [1] "matrix" "array"

#### tryCatch with own messages and finally
check <- function(x) { if (x < 0) stop("negative: ", x, call. = FALSE); if (x == 0) warning("zero given"); x }
run <- function(x) tryCatch(paste("ok", check(x)),
  error = function(e) paste("E", conditionMessage(e)),
  warning = function(w) paste("W", w$message),
  finally = cat("done", x, "\n"))
sapply(c(2, 0, -1), run)
inherits(try(check(-5), silent = TRUE), "try-error")
#> done 2
#> done 0
#> done -1
#> [1] "ok 2"           "W zero given"   "E negative: -1"
#> [1] TRUE

#### calling handlers and custom conditions
notes <- character()
r <- withCallingHandlers({ warning("first"); message("second"); 42 },
  warning = function(w) { notes <<- c(notes, conditionMessage(w)); invokeRestart("muffleWarning") },
  message = function(m) { notes <<- c(notes, conditionMessage(m)); invokeRestart("muffleMessage") })
list(r, notes)
cond <- structure(class = c("bad_row", "error", "condition"), list(message = "row rejected", call = NULL, row = 7L))
tryCatch(stop(cond), bad_row = function(e) e$row, error = function(e) -1L)
#> [[1]]
#> [1] 42
#>
#> [[2]]
#> [1] "first"    "second\n"
#>
#> [1] 7

#### vectors lists and frames have value semantics
x <- c(1, 2, 3); y <- x; y[1] <- 100
l <- list(v = x); l2 <- l; l2$v[2] <- -1
rbind(x, y, l$v, l2$v)
df <- data.frame(a = 1:2)
change <- function(d) { d$a[1] <- 0L; d$b <- "new"; d }
change(df)
df
#>   [,1] [,2] [,3]
#> x    1    2    3
#> y  100    2    3
#>      1    2    3
#>      1   -1    3
#>   a   b
#> 1 0 new
#> 2 2 new
#>   a
#> 1 1
#> 2 2

#### invisible results and what autoprints
quiet <- function(x) invisible(x * 2)
setter <- function(x) y <- x + 1
quiet(1); setter(1); for (i in 1:2) i; { 1; quiet(2) }
(quiet(3))
print(setter(9))
quiet(4) + 0
if (TRUE) NULL
#> [1] 6
#> [1] 10
#> [1] 8
#> NULL

#### printing doubles picks digits and notation
x <- c(1 / 3, 22, 1234.5678)
x
c(100000, 200000)
c(1e-10, 1, 1000)
cat(100000, 123456, 100000L, 0.0001, 0.00012, 1e15, 123456789012, 2 / 3, 1e-300, "\n")
#> [1]    0.3333333   22.0000000 1234.5678000
#> [1] 1e+05 2e+05
#> [1] 1e-10 1e+00 1e+03
#> 1e+05 123456 100000 1e-04 0.00012 1e+15 123456789012 0.6666667 1e-300

#### printing factors and empty values
f <- factor(c("low", NA, "high", "low"), levels = c("low", "high"))
f
factor(c("S", "L"), levels = c("S", "M", "L"), ordered = TRUE)
f[0]
list(character(0), list(), c(a = 1)[0], data.frame())
#> [1] low  <NA> high low
#> Levels: low high
#> [1] S L
#> Levels: S < M < L
#> factor(0)
#> Levels: low high
#> [[1]]
#> character(0)
#>
#> [[2]]
#> list()
#>
#> [[3]]
#> named numeric(0)
#>
#> [[4]]
#> data frame with 0 columns and 0 rows

#### printing nested lists and data frames
df <- data.frame(site = c("école", NA), n = c(1000.5, -2), ok = c(NA, TRUE), day = as.Date(c("2024-02-29", NA)))
list(1, inner = list(`odd name` = "x", list(TRUE)), tab = df)
print(df, row.names = FALSE)
#> [[1]]
#> [1] 1
#>
#> $inner
#> $inner$`odd name`
#> [1] "x"
#>
#> $inner[[2]]
#> $inner[[2]][[1]]
#> [1] TRUE
#>
#>
#>
#> $tab
#>    site      n   ok        day
#> 1 école 1000.5   NA 2024-02-29
#> 2  <NA>   -2.0 TRUE       <NA>
#>
#>   site      n   ok        day
#>  école 1000.5   NA 2024-02-29
#>   <NA>   -2.0 TRUE       <NA>
