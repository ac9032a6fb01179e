# Programming on data.table: get, eval, substitute, env=, wrapper functions, scoping, loops, and magrittr, glue and stringr.
# Model-written cases; output recorded from R 4.2.2 with data.table 1.18.4.

#### get in i j and by
DT <- data.table(shop = c("n", "s", "n", "s"), qty = c(3L, 8L, NA, 5L))
val <- "qty"; grp <- "shop"
DT[get(val) > 4]
DT[, get(val)]
DT[, .(total = sum(get(val), na.rm = TRUE)), by = get(grp)]
DT[order(-get(val)), .(get(grp), get(val))]
#>      shop   qty
#>    <char> <int>
#> 1:      s     8
#> 2:      s     5
#> [1]  3  8 NA  5
#>       get total
#>    <char> <int>
#> 1:      n     3
#> 2:      s    13
#>        V1    V2
#>    <char> <int>
#> 1:      s     8
#> 2:      s     5
#> 3:      n     3
#> 4:      n    NA

#### get on both sides of an assignment
DT <- data.table(g = c("a", "b", "a"), price = c(2, NA, 6))
col <- "price"
DT[is.na(get(col)), (col) := 0]
DT[, paste0(col, "_share") := get(col) / sum(get(col)), by = g]
DT
#>         g price price_share
#>    <char> <num>       <num>
#> 1:      a     2        0.25
#> 2:      b     0         NaN
#> 3:      a     6        0.75

#### mget in j and by
DT <- data.table(g = c("x", "y", "x"), h = c(1L, 1L, 1L), a = 1:3, b = c(0.5, 1.5, 2.5))
vals <- c("b", "a"); grps <- c("g", "h")
DT[a > 1, mget(vals)]
DT[, lapply(mget(vals), sum), by = mget(grps)]
DT[, c(.(n = .N), lapply(mget(vals), max)), keyby = g]
#>        b     a
#>    <num> <int>
#> 1:   1.5     2
#> 2:   2.5     3
#>         g     h     b     a
#>    <char> <int> <num> <int>
#> 1:      x     1   3.0     4
#> 2:      y     1   1.5     2
#> Key: <g>
#>         g     n     b     a
#>    <char> <int> <num> <int>
#> 1:      x     2   2.5     3
#> 2:      y     1   1.5     2

#### get with x and i prefixes in a join
stock <- data.table(k = c("a", "b", "c"), v = c(10, 20, 30))
moves <- data.table(k = c("c", "a", "z"), v = c(1, 2, 3))
col <- "v"
stock[moves, on = "k", .(k, left = get(paste0("x.", col)) - get(paste0("i.", col)))]
stock[moves, on = "k", mget(c("k", "x.v", "i.v"))]
stock[moves, on = "k", (col) := get(col) + get(paste0("i.", col))][]
#>         k  left
#>    <char> <num>
#> 1:      c    29
#> 2:      a     8
#> 3:      z    NA
#>         k   x.v   i.v
#>    <char> <num> <num>
#> 1:      c    30     1
#> 2:      a    10     2
#> 3:      z    NA     3
#>         k     v
#>    <char> <num>
#> 1:      a    12
#> 2:      b    20
#> 3:      c    31

#### eval of quoted i j and by
DT <- data.table(g = c("b", "a", "b", "a"), v = c(1, 4, 7, 2))
cond <- quote(v > 1); stats <- quote(.(total = sum(v), n = .N)); grp <- quote(g)
DT[eval(cond)]
DT[eval(cond), eval(stats), by = eval(grp)]
grp2 <- quote(list(g, big = v > 3))
DT[, .N, keyby = eval(grp2)]
#>         g     v
#>    <char> <num>
#> 1:      a     4
#> 2:      b     7
#> 3:      a     2
#>       grp total     n
#>    <char> <num> <int>
#> 1:      a     6     2
#> 2:      b     7     1
#> Key: <g, big>
#>         g    big     N
#>    <char> <lgcl> <int>
#> 1:      a  FALSE     1
#> 2:      a   TRUE     1
#> 3:      b  FALSE     1
#> 4:      b   TRUE     1

#### eval of a quoted assignment and of a list of rules
DT <- data.table(a = c(1, -2, 3), b = c(2, 2, NA))
step <- quote(`:=`(s = a + b, neg = a < 0))
DT[, eval(step)]
print(DT)
rules <- list(positive = quote(a > 0), complete = quote(!is.na(b)), small = quote(s < 2))
sapply(rules, function(r) DT[eval(r), .N])
eval(quote(a * k), DT, list2env(list(k = 10)))
#>        a     b     s    neg
#>    <num> <num> <num> <lgcl>
#> 1:     1     2     3  FALSE
#> 2:    -2     2     0   TRUE
#> 3:     3    NA    NA  FALSE
#> positive complete    small
#>        2        2        1
#> [1]  10 -20  30

#### formulas stored as text in a column
DT <- data.table(rule = c("a + b", "a * b", "a + b", "max(a, b)"), a = c(1, 2, 3, 4), b = c(10, 20, 30, 40))
DT[, out := eval(parse(text = rule), .SD), by = rule]
DT
DT[, eval(str2lang("sum(out) / .N"))]
#>         rule     a     b   out
#>       <char> <num> <num> <num>
#> 1:     a + b     1    10    11
#> 2:     a * b     2    20    40
#> 3:     a + b     3    30    33
#> 4: max(a, b)     4    40    40
#> [1] 31

#### parsing broken text fails
DT <- data.table(x = 1:3)
length(parse(text = c("x + 1", "x; x * 2")))
DT[eval(parse(text = "x >= 3"))]
DT[eval(parse(text = "x >= "))]
#> [1] 3
#>        x
#>    <int>
#> 1:     3
#! error

#### substitute a whole query inside a function
summarise_by <- function(d, col, grp) eval(substitute(d[, .(avg = mean(col)), by = grp]))
DT <- data.table(team = c("r", "b", "r"), pts = c(3, 1, 0))
summarise_by(DT, pts, team)
summarise_by(DT, pts * 2 + 1, .(won = pts > 2))
substitute(d[x > lim, f(x)], list(x = as.name("pts"), lim = 2, f = quote(sum)))
#>      team   avg
#>    <char> <num>
#> 1:      r   1.5
#> 2:      b   1.0
#>       won   avg
#>    <lgcl> <num>
#> 1:   TRUE     7
#> 2:  FALSE     2
#> d[pts > 2, sum(pts)]

#### eval substitute for a single argument
keep <- function(d, cond) { e <- substitute(cond); d[eval(e)] }
total <- function(d, expr, by) { e <- substitute(expr); d[, .(total = sum(eval(e))), by = by] }
DT <- data.table(g = c("u", "v", "u"), p = c(2, 3, NA), q = 1:3)
keep(DT, p > 2 | q == 3)
keep(DT, g == "none")
total(DT, p * q, "g")
#>         g     p     q
#>    <char> <num> <int>
#> 1:      v     3     2
#> 2:      u    NA     3
#> Empty data.table (0 rows and 3 cols): g,p,q
#>         g total
#>    <char> <num>
#> 1:      u    NA
#> 2:      v     6

#### as name and call build j
DT <- data.table(g = c(1L, 1L, 2L), `net value` = c(5, 7, 1), n = 1:3)
DT[eval(as.name("net value")) > 2, sum(eval(as.symbol("n")))]
j <- as.call(c(as.name("list"), sapply(c("net value", "n"), function(v) call("sum", as.name(v)))))
j
DT[, eval(j), by = g]
#> [1] 3
#> list(`net value` = sum(`net value`), n = sum(n))
#>        g net value     n
#>    <int>     <num> <int>
#> 1:     1        12     3
#> 2:     2         1     3

#### inspecting and editing calls
e <- quote(sum(price * qty, na.rm = TRUE))
c(class(e), class(e[[1]]), class(e[[3]]), length(e), names(e))
all.vars(e)
e[[1]] <- as.name("mean"); e$na.rm <- NULL
e
data.table(price = c(2, 4), qty = c(1, 3))[, eval(e)]
#> [1] "call"    "name"    "logical" "3"       ""        ""        "na.rm"
#> [1] "price" "qty"
#> mean(price * qty)
#> [1] 7

#### deparse substitute names the result
add_mean <- function(d, col) {
  nm <- deparse(substitute(col))
  cat("table", deparse(substitute(d)), "column", nm, "\n")
  copy(d)[, paste0("mean_", nm) := mean(get(nm))][]
}
sales <- data.table(amt = c(1, 4))
add_mean(sales, amt)
#> table sales column amt
#>      amt mean_amt
#>    <num>    <num>
#> 1:     1      2.5
#> 2:     4      2.5

#### env substitutes column and function names
DT <- data.table(g = c("b", "a", "b"), v = c(1, 5, 3))
DT[, .(out = f(col)), by = grp, env = list(out = "v_max", f = "max", col = "v", grp = "g")]
DT[col > lim, env = list(col = "v", lim = 2)]
DT[order(-col), col, env = list(col = "v")]
#>         g v_max
#>    <char> <num>
#> 1:      b     3
#> 2:      a     5
#>         g     v
#>    <char> <num>
#> 1:      a     5
#> 2:      b     3
#> [1] 5 3 1

#### env with I keeps strings as values
DT <- data.table(kind = c("a", "b", "kind"), b = c("a", "x", "y"))
DT[col == val, env = list(col = "kind", val = I("b"))]
DT[col == val, env = list(col = "kind", val = "b")]
DT[col %in% vals, env = I(list(col = as.name("kind"), vals = c("a", "kind")))]
#>      kind      b
#>    <char> <char>
#> 1:      b      x
#>      kind      b
#>    <char> <char>
#> 1:      a      a
#>      kind      b
#>    <char> <char>
#> 1:      a      a
#> 2:   kind      y

#### env in assignments and joins
DT <- data.table(id = 1:3, v = c(10, 20, 30))
for (k in 1:2) DT[, new := shift(old, n), env = list(new = paste0("lag", k), old = "v", n = k)]
ref <- data.table(id = c(3L, 1L), w = c("c", "a"))
DT[ref, on = "id", target := src, env = list(target = "label", src = "i.w")]
DT[, `:=`(nm = -old), env = list(nm = "neg", old = "v")]
DT
#>       id     v  lag1  lag2  label   neg
#>    <int> <num> <num> <num> <char> <num>
#> 1:     1    10    NA    NA      a   -10
#> 2:     2    20    10    NA   <NA>   -20
#> 3:     3    30    20    10      c   -30

#### env naming an unknown column fails
DT <- data.table(a = 1:3)
total <- function(d, name) d[, .(s = sum(col)), env = list(col = name)]
total(DT, "a")
total(DT, "absent")
#>        s
#>    <int>
#> 1:     6
#! error

#### wrapper passes i j and by through env
query <- function(d, i, j, by) d[i, j, by, env = list(i = substitute(i), j = substitute(j), by = substitute(by))]
DT <- data.table(g = c("a", "b", "a", "b"), v = c(1L, 2L, 3L, NA))
query(DT, !is.na(v), .(s = sum(v)), g)
query(DT, v > 0, .N, .(odd = v %% 2L == 1L))
#>         g     s
#>    <char> <int>
#> 1:      a     4
#> 2:      b     2
#>       odd     N
#>    <lgcl> <int>
#> 1:   TRUE     2
#> 2:  FALSE     1

#### wrapper forwards dots to the brackets
q <- function(d, ...) d[...]
DT <- data.table(g = c("b", "a", "b"), v = 1:3)
q(DT, v > 1)
q(DT, , .(s = sum(v)), keyby = g)
pick <- function(d, ...) d[, eval(substitute(list(...)))]
pick(DT, g, twice = v * 2L)
#>         g     v
#>    <char> <int>
#> 1:      a     2
#> 2:      b     3
#> Key: <g>
#>         g     s
#>    <char> <int>
#> 1:      a     2
#> 2:      b     4
#>         g twice
#>    <char> <int>
#> 1:      b     2
#> 2:      a     4
#> 3:      b     6

#### wrapper with character arguments and optional groups
stats <- function(d, cols, by = NULL, fun = mean, ...) d[, lapply(.SD, fun, ...), by = by, .SDcols = cols]
DT <- data.table(g = c("b", "a", "b"), h = c(1L, 1L, 1L), x = c(1, NA, 4), y = 4:6)
stats(DT, c("x", "y"))
stats(DT, "x", "g", sum, na.rm = TRUE)
stats(DT, 4L, c("h", "g"), function(v) v[length(v)])
#>        x     y
#>    <num> <num>
#> 1:    NA     5
#>         g     x
#>    <char> <num>
#> 1:      b     5
#> 2:      a     0
#>        h      g     y
#>    <int> <char> <int>
#> 1:     1      b     6
#> 2:     1      a     5

#### parenthesised names on the left of assignment
DT <- data.table(a = 1:2)
name <- "b"; two <- c("lo", "hi")
DT[, (name) := a * 10L][, name := "literal"]
DT[, (two) := .(a - 1L, a + 1L)]
DT
DT[, c(name, two[1]) := NULL][]
#>        a     b    name    lo    hi
#>    <int> <int>  <char> <int> <int>
#> 1:     1    10 literal     0     2
#> 2:     2    20 literal     1     3
#>        a    name    hi
#>    <int>  <char> <int>
#> 1:     1 literal     2
#> 2:     2 literal     3

#### selecting columns held in a variable
DT <- data.table(a = 1:2, b = c("u", "v"), c = c(TRUE, NA))
cols <- c("c", "a")
DT[, ..cols]
DT[, setdiff(names(DT), cols), with = FALSE]
DT[[cols[2]]]
DT[, cols]
#>         c     a
#>    <lgcl> <int>
#> 1:   TRUE     1
#> 2:     NA     2
#>         b
#>    <char>
#> 1:      u
#> 2:      v
#> [1] 1 2
#! error

#### parent frame lets a helper see columns and locals
margin <- function(e) eval(substitute(e), parent.frame())
DT <- data.table(g = c("a", "b"), income = c(10, 20), cost = c(4, 25))
DT[, .(m = margin(income - cost)), by = g]
rows <- function(d, cond) { keep <- eval(substitute(cond), d, parent.frame()); d[keep] }
caller <- function() { cutoff <- 15; rows(DT, income > cutoff) }
cutoff <- 0
caller()
#>         g     m
#>    <char> <num>
#> 1:      a     6
#> 2:      b    -5
#>         g income  cost
#>    <char>  <num> <num>
#> 1:      b     20    25

#### match call forwards a query
ask <- function(x, i, j, by) { m <- match.call(); m[[1]] <- as.name("["); eval.parent(m) }
DT <- data.table(g = c("a", "b", "a"), v = 1:3)
ask(DT, j = sum(v), by = g)
labels_of <- function(...) sapply(as.list(substitute(list(...)))[-1], deparse)
labels_of(v, top = max(v) + 1)
echo <- function(first, second) match.call()
echo(sec = 2, g)
#>         g    V1
#>    <char> <int>
#> 1:      a     4
#> 2:      b     2
#>                       top
#>          "v" "max(v) + 1"
#> echo(first = g, second = 2)

#### reaching the outer variable despite a clash
DT <- data.table(v = 1:3, rate = c(0.1, 0.2, 0.3))
rate <- 100
DT[, .(col = v * rate, outer = v * ..rate)]
f <- function(v) { here <- environment(); DT[v >= get("v", envir = here)] }
f(3L)
DT[, { rate <- rate * 2; sum(rate) }] + rate
#>      col outer
#>    <num> <num>
#> 1:   0.1   100
#> 2:   0.4   200
#> 3:   0.9   300
#>        v  rate
#>    <int> <num>
#> 1:     3   0.3
#> [1] 101.2

#### a lone symbol in i is looked up outside
DT <- data.table(ok = c(TRUE, FALSE, TRUE), flag = c(FALSE, FALSE, TRUE), v = 1:3)
ok <- c(FALSE, TRUE, FALSE)
DT[ok]
DT[(ok)]
DT[flag]
#>        ok   flag     v
#>    <lgcl> <lgcl> <int>
#> 1:  FALSE  FALSE     2
#>        ok   flag     v
#>    <lgcl> <lgcl> <int>
#> 1:   TRUE  FALSE     1
#> 2:   TRUE   TRUE     3
#! error

#### columns named like functions and like the name holder
DT <- data.table(sum = 1:2, c = c(5, 6), col = c("c", "sum"))
DT[, .(total = sum(sum), both = sum(c(c, sum)))]
col <- "sum"
DT[, .(picked = as.numeric(get(col))), by = .(row = seq_len(nrow(DT)))]
DT[, .SD, .SDcols = col]
#>    total  both
#>    <int> <num>
#> 1:     3    14
#>      row picked
#>    <int>  <num>
#> 1:     1      5
#> 2:     2      2
#>      sum
#>    <int>
#> 1:     1
#> 2:     2

#### functions update by reference unless they copy
add_flag <- function(d, col, limit) { d[, (paste0(col, "_hi")) := get(col) > limit]; invisible(d) }
add_safe <- function(d, col) { d <- copy(d); d[, (col) := NULL]; d[] }
DT <- data.table(a = c(1, 9), b = c(5, NA))
add_flag(DT, "b", 2)
res <- add_safe(DT, "a")
print(DT)
print(res)
#>        a     b   b_hi
#>    <num> <num> <lgcl>
#> 1:     1     5   TRUE
#> 2:     9    NA     NA
#>        b   b_hi
#>    <num> <lgcl>
#> 1:     5   TRUE
#> 2:    NA     NA

#### Reduce combines conditions built from a list
DT <- data.table(a = c("x", "x", "y", NA), b = c(1, 2, 1, 1), v = 1:4)
want <- list(a = "x", b = 1)
tests <- Map(function(col, val) call("==", as.name(col), val), names(want), want)
cond <- Reduce(function(l, r) call("|", l, r), tests)
cond
DT[eval(cond), v]
DT[DT[, Reduce(`&`, Map(`==`, .SD, want)), .SDcols = names(want)]]
#> a == "x" | b == 1
#> [1] 1 2 3 4
#>         a     b     v
#>    <char> <num> <int>
#> 1:      x     1     1

#### loops over columns with set and assignment
DT <- data.table(a = c(1, NA, 3), b = c(NA, 5L, 6L), s = c(" x", NA, "z "))
for (col in names(DT)[sapply(DT, is.numeric)]) set(DT, which(is.na(DT[[col]])), col, 0L)
for (col in c("a", "b")) DT[, paste0("cum_", col) := cumsum(get(col))]
for (j in seq_along(DT)) if (is.character(DT[[j]])) set(DT, j = j, value = trimws(DT[[j]]))
print(DT)
#>        a     b      s cum_a cum_b
#>    <num> <int> <char> <num> <int>
#> 1:     1     0      x     1     0
#> 2:     0     5   <NA>     1     5
#> 3:     3     6      z     4    11

#### looping over grouping columns and stacking results
DT <- data.table(size = c("S", "L", "S"), shade = c("red", "red", NA), v = c(1, 2, 4))
res <- lapply(c(size = "size", shade = "shade"), function(g) DT[, .(total = sum(v)), by = .(level = get(g))])
rbindlist(res, idcol = "variable")
for (g in c("size", "shade")) print(DT[, .N, by = g])
#>    variable  level total
#>      <char> <char> <num>
#> 1:     size      S     5
#> 2:     size      L     2
#> 3:    shade    red     3
#> 4:    shade   <NA>     4
#>      size     N
#>    <char> <int>
#> 1:      S     2
#> 2:      L     1
#>     shade     N
#>    <char> <int>
#> 1:    red     2
#> 2:   <NA>     1

#### magrittr dot placement rules
library(magrittr)
x <- c(4, 9, 16)
x %>% paste("n", ., sep = "=")
x %>% c(min(.), max(.))
x %>% { c(min(.), max(.)) } %>% (function(r) r[2] - r[1])
data.table(k = c("p", "q"), n = 1:2) %>% merge(data.table(k = "q", z = TRUE), ., by = "k", all.y = TRUE)
#> [1] "n=4"  "n=9"  "n=16"
#> [1]  4  9 16  4 16
#> [1] 12
#> Key: <k>
#>         k      z     n
#>    <char> <lgcl> <int>
#> 1:      p     NA     1
#> 2:      q   TRUE     2

#### magrittr assignment exposition tee and sequences
library(magrittr)
DT <- data.table(g = c("a", "b", "a"), x = c(1, 2, 4), y = c(2, 5, 7))
DT %<>% .[x > 1]
DT %$% sum(x * y)
tidy <- . %>% sqrt %>% round(2)
DT[, lapply(.SD, tidy), .SDcols = c("x", "y")]
DT %T>% { cat("rows:", nrow(.), "\n") } %>% extract2("y") %>% multiply_by(10)
#> [1] 38
#>        x     y
#>    <num> <num>
#> 1:  1.41  2.24
#> 2:  2.00  2.65
#> rows: 2
#> [1] 50 70

#### glue builds names code and multi line text
library(glue)
DT <- data.table(g = c("a", "b", "a"), v = c(1, 2, 6))
for (fn in c("min", "max")) DT[, (glue("v_{fn}")) := eval(parse(text = glue("{fn}(v)"))), by = g]
print(DT)
glue("
  Groups: {glue_collapse(unique(DT$g), sep = ', ', last = ' and ')}
    total {sum(DT$v)}
  ")
glue_data(DT[1:2], "<g>:<v>", .open = "<", .close = ">")
#>         g     v v_min v_max
#>    <char> <num> <num> <num>
#> 1:      a     1     1     6
#> 2:      b     2     2     2
#> 3:      a     6     1     6
#> Groups: a and b
#>   total 9
#> a:1
#> b:2

#### stringr replace and remove
library(stringr)
DT <- data.table(s = c("$1,200,300", "a-1 b-22", NA))
DT[, .(one = str_remove(s, "[,-]"), all = str_remove_all(s, "[^0-9]"), rep = str_replace(s, "(\\w)-(\\d+)", "\\2\\1"), reps = str_replace_all(s, "\\d", "#"))]
str_replace_all("one cat, two cats", c(one = "1", two = "2", "cats?" = "pet"))
str_remove_all(c("a.b.c", "é (x) ü (y)"), c("\\.", "\\s*\\(.*?\\)"))
#>          one     all        rep       reps
#>       <char>  <char>     <char>     <char>
#> 1: $1200,300 1200300 $1,200,300 $#,###,###
#> 2:   a1 b-22     122    1a b-22   a-# b-##
#> 3:      <NA>    <NA>       <NA>       <NA>
#> [1] "1 pet, 2 pet"
#> [1] "abc" "é ü"

#### stringr extract match and split
library(stringr)
DT <- data.table(s = c("id12_ab7", "none", NA))
DT[, .(first = str_extract(s, "\\d+"), after = str_extract(s, "(?<=_)[a-z]+"), all = str_extract_all(s, "\\d+"))]
str_match(DT$s, "([a-z]+)(\\d+)")
str_split("a,b,,", ",")[[1]]
str_split_fixed(c("k=v=w", "k"), "=", 2)
#>     first  after    all
#>    <char> <char> <list>
#> 1:     12     ab   12,7
#> 2:   <NA>   <NA>
#> 3:   <NA>   <NA>     NA
#>      [,1]   [,2] [,3]
#> [1,] "id12" "id" "12"
#> [2,] NA     NA   NA
#> [3,] NA     NA   NA
#> [1] "a" "b" ""  ""
#>      [,1] [,2]
#> [1,] "k"  "v=w"
#> [2,] "k"  ""

#### stringr sub pad trim case and concatenate
library(stringr)
DT <- data.table(s = c("  élan   vital ", "x", NA), n = c(7L, 1234L, NA))
DT[, t := str_squish(s)]
DT[, .(end = str_sub(t, -3), mid = str_sub(t, 2, -2), title = str_to_title(t), up = str_to_upper(t), pad = str_pad(n, 3, pad = "0"), both = str_c(t, n, sep = "#"))]
str_trim(DT$s, side = "right")
str_c(c("a", "b"), 1:2, collapse = "+")
#>       end      mid      title         up    pad         both
#>    <char>   <char>     <char>     <char> <char>       <char>
#> 1:    tal lan vita Élan Vital ÉLAN VITAL    007 élan vital#7
#> 2:      x                   X          X   1234       x#1234
#> 3:   <NA>     <NA>       <NA>       <NA>   <NA>         <NA>
#> [1] "  élan   vital" "x"              NA
#> [1] "a1+b2"
