# List columns: creating, printing, nesting, unnesting, updating, carrying through other verbs, and JSON with jsonlite.
# Model-written cases; output recorded from R 4.2.2 with data.table 1.18.4.

#### create a list column of vectors with different lengths
DT <- data.table(id = 1:3, parts = list(c(2, 4), 7, c(1.5, 2.25, 3)))
DT
sapply(DT, class)
DT$parts[[3]]
#>       id          parts
#>    <int>         <list>
#> 1:     1            2,4
#> 2:     2              7
#> 3:     3 1.50,2.25,3.00
#>        id     parts
#> "integer"    "list"
#> [1] 1.50 2.25 3.00

#### long list cells are shortened when printed
DT <- data.table(n = c(5L, 6L, 7L, 26L))
DT[, upto := lapply(n, seq_len)]
DT[, abc := lapply(n, function(k) letters[seq_len(k)])]
DT
#>        n                upto                 abc
#>    <int>              <list>              <list>
#> 1:     5           1,2,3,4,5           a,b,c,d,e
#> 2:     6         1,2,3,4,5,6         a,b,c,d,e,f
#> 3:     7  1,2,3,4,5,6,...[7]  a,b,c,d,e,f,...[7]
#> 4:    26 1,2,3,4,5,6,...[26] a,b,c,d,e,f,...[26]

#### printing cells that hold tables lists matrices factors and dates
DT <- data.table(what = c("table", "frame", "list", "matrix", "factor", "date"))
DT[, obj := list(data.table(a = 1:3, b = 4:6), data.frame(z = 1), list(1, "a"), matrix(1:4, 2),
                 factor(c("lo", "hi")), as.Date(c("2024-01-31", "2024-02-01")))]
DT
DT[, sapply(obj, function(o) class(o)[1])]
#>      what                   obj
#>    <char>                <list>
#> 1:  table     <data.table[3x2]>
#> 2:  frame     <data.frame[1x1]>
#> 3:   list             <list[2]>
#> 4: matrix               1,2,3,4
#> 5: factor                 lo,hi
#> 6:   date 2024-01-31,2024-02-01
#> [1] "data.table" "data.frame" "list"       "matrix"     "factor"
#> [6] "Date"

#### extracting a list column in several ways
DT <- data.table(id = c("a", "b"), v = list(1:2, c(p = 1.5, q = 3)))
DT[, v]
DT[2, v]
DT[id == "b", v[[1]]]
DT[1, "v"]
#> [[1]]
#> [1] 1 2
#>
#> [[2]]
#>   p   q
#> 1.5 3.0
#>
#> [[1]]
#>   p   q
#> 1.5 3.0
#>
#>   p   q
#> 1.5 3.0
#>         v
#>    <list>
#> 1:    1,2

#### collect values into a list per group
orders <- data.table(cust = c("k2", "k1", "k2", "k3", "k1", "k2"), item = c("tea", "jam", "rye", "tea", NA, "tea"))
orders[, .(items = list(item)), by = cust]
orders[, .(items = .(sort(unique(item))), n = .N), keyby = cust]
#>      cust       items
#>    <char>      <list>
#> 1:     k2 tea,rye,tea
#> 2:     k1      jam,NA
#> 3:     k3         tea
#> Key: <cust>
#>      cust   items     n
#>    <char>  <list> <int>
#> 1:     k1     jam     2
#> 2:     k2 rye,tea     3
#> 3:     k3     tea     1

#### nest SD by group and look inside
DT <- data.table(site = c("n", "s", "n", "e", "s", "n"), day = 1:6, mm = c(2.5, 0, 1, 8, NA, 4))
nested <- DT[, .(data = list(.SD)), by = site]
nested
nested$data[[1]]
nested[site == "s", data[[1]]]
#>      site              data
#>    <char>            <list>
#> 1:      n <data.table[3x2]>
#> 2:      s <data.table[2x2]>
#> 3:      e <data.table[1x2]>
#>      day    mm
#>    <int> <num>
#> 1:     1   2.5
#> 2:     3   1.0
#> 3:     6   4.0
#>      day    mm
#>    <int> <num>
#> 1:     2     0
#> 2:     5    NA

#### nest then unnest by group gives grouped row order
DT <- data.table(g = c("b", "a", "b", "a"), x = 1:4, y = c("p", "q", "r", "s"))
nested <- DT[, list(rows = list(.SD)), by = g]
nested[, rows[[1]], by = g]
nested[, rbindlist(rows, idcol = "part")]
fsetequal(nested[, rbindlist(rows), by = g], DT)
#>         g     x      y
#>    <char> <int> <char>
#> 1:      b     1      p
#> 2:      b     3      r
#> 3:      a     2      q
#> 4:      a     4      s
#>     part     x      y
#>    <int> <int> <char>
#> 1:     1     1      p
#> 2:     1     3      r
#> 3:     2     2      q
#> 4:     2     4      s
#> [1] TRUE

#### unnest tables with different columns
DT <- data.table(src = c("one", "two", "none"),
                 tbl = list(data.table(a = 1:2, b = c("x", "y")), data.table(b = "z", c = 2.5), NULL))
rbindlist(setNames(DT$tbl, DT$src), fill = TRUE, idcol = "src")
DT[, rbindlist(tbl, fill = TRUE, idcol = TRUE)]
#>       src     a      b     c
#>    <char> <int> <char> <num>
#> 1:    one     1      x    NA
#> 2:    one     2      y    NA
#> 3:    two    NA      z   2.5
#>      .id     a      b     c
#>    <int> <int> <char> <num>
#> 1:     1     1      x    NA
#> 2:     1     2      y    NA
#> 3:     2    NA      z   2.5

#### unnest two parallel list columns with rep and lengths
DT <- data.table(id = c("a", "b", "c"), k = list(c("w", "h"), "w", character(0)), v = list(c(3, 4), 9, numeric(0)))
DT[, .(id = rep(id, lengths(k)), pos = sequence(lengths(k)), k = unlist(k), v = unlist(v))]
DT[, lapply(.SD, unlist), by = id]
#>        id   pos      k     v
#>    <char> <int> <char> <num>
#> 1:      a     1      w     3
#> 2:      a     2      h     4
#> 3:      b     1      w     9
#>        id      k     v
#>    <char> <char> <num>
#> 1:      a      w     3
#> 2:      a      h     4
#> 3:      b      w     9

#### unnesting cells of different types by group fails
DT <- data.table(id = 1:2, v = list(1:2, c("a", "b")))
DT[, .(v = unlist(v))]
DT[, .(v = as.character(unlist(v))), by = id]
DT[, .(v = unlist(v)), by = id]
#>         v
#>    <char>
#> 1:      1
#> 2:      2
#> 3:      a
#> 4:      b
#>       id      v
#>    <int> <char>
#> 1:     1      1
#> 2:     1      2
#> 3:     2      a
#> 4:     2      b
#! error

#### strsplit into a list column and count the pieces
DT <- data.table(dish = c("soup", "tart", "water", "stew"), parts = c("leek;crème;salt", "pâte;salt", "", NA))
DT[, parts := strsplit(parts, ";", fixed = TRUE)]
DT[, n := lengths(parts)][]
DT[, .(part = unlist(parts)), by = dish][, .N, by = part][order(-N)]
#>      dish           parts     n
#>    <char>          <list> <int>
#> 1:   soup leek,crème,salt     3
#> 2:   tart       pâte,salt     2
#> 3:  water                     0
#> 4:   stew              NA     1
#>      part     N
#>    <char> <int>
#> 1:   salt     2
#> 2:   leek     1
#> 3:  crème     1
#> 4:   pâte     1
#> 5:   <NA>     1

#### filter rows by what a list cell contains
DT <- data.table(id = 1:5, tags = list(c("a", "b"), "c", NULL, c("b", "c", "d"), NA_character_))
DT[sapply(tags, function(t) "b" %in% t)]
DT[lengths(tags) == 1L, id]
DT[!vapply(tags, is.null, NA), .N]
DT[lengths(tags) > 10]
#>       id   tags
#>    <int> <list>
#> 1:     1    a,b
#> 2:     4  b,c,d
#> [1] 2 5
#> [1] 4
#> Empty data.table (0 rows and 2 cols): id,tags

#### Map over two list columns
DT <- data.table(had = list(c("a", "b", "c"), "x", character(0)), has = list(c("b", "c", "d"), "x", "n"))
DT[, kept := Map(intersect, had, has)]
DT[, gained := mapply(setdiff, has, had, SIMPLIFY = FALSE)]
DT[, overlap := mapply(function(p, q) length(intersect(p, q)) / length(union(p, q)), had, has)]
DT
#>       had    has   kept gained overlap
#>    <list> <list> <list> <list>   <num>
#> 1:  a,b,c  b,c,d    b,c      d     0.5
#> 2:      x      x      x            1.0
#> 3:             n             n     0.0

#### Map builds ranges from two plain columns
DT <- data.table(job = c("p", "q", "r"), from = c(1L, 5L, 9L), to = c(3L, 5L, 8L))
DT[, steps := Map(seq, from, to)]
DT
DT[, .(step = steps[[1]]), by = job]
#>       job  from    to  steps
#>    <char> <int> <int> <list>
#> 1:      p     1     3  1,2,3
#> 2:      q     5     5      5
#> 3:      r     9     8    9,8
#>       job  step
#>    <char> <int>
#> 1:      p     1
#> 2:      p     2
#> 3:      p     3
#> 4:      q     5
#> 5:      r     9
#> 6:      r     8

#### pull fields out of named list cells
DT <- data.table(id = 1:3, rec = list(list(w = 2, unit = "kg"), list(w = 350, unit = "g"), list(w = 1)))
DT[, w := sapply(rec, `[[`, "w")]
DT[, unit := sapply(rec, function(r) if (is.null(r$unit)) NA else r$unit)]
DT
DT[, rbindlist(rec, fill = TRUE)]
#>       id       rec     w   unit
#>    <int>    <list> <num> <char>
#> 1:     1 <list[2]>     2     kg
#> 2:     2 <list[2]>   350      g
#> 3:     3 <list[1]>     1   <NA>
#>        w   unit
#>    <num> <char>
#> 1:     2     kg
#> 2:   350      g
#> 3:     1   <NA>

#### spread a list column into plain columns
DT <- data.table(id = c("a", "b", "c"), xyz = list(c(1, 2, 3), c(4, 5), 6))
DT[, c("x", "y", "z") := transpose(xyz)]
DT
DT[, transpose(xyz, fill = 0)]
#>        id    xyz     x     y     z
#>    <char> <list> <num> <num> <num>
#> 1:      a  1,2,3     1     2     3
#> 2:      b    4,5     4     5    NA
#> 3:      c      6     6    NA    NA
#>       V1    V2    V3
#>    <num> <num> <num>
#> 1:     1     2     3
#> 2:     4     5     0
#> 3:     6     0     0

#### update one list cell with walrus
options(datatable.auto.index = FALSE)
DT <- data.table(id = 1:3, v = list(1:2, 3L, 4:6))
DT[2, v := list(list(c(10L, 20L, 30L)))]
DT[id == 3, v := .(.(c("now", "text")))]
DT[id == 1, v := .(list(c(v[[1]], 99L)))]
DT
sapply(DT$v, typeof)
#>       id        v
#>    <int>   <list>
#> 1:     1  1, 2,99
#> 2:     2 10,20,30
#> 3:     3 now,text
#> [1] "integer"   "integer"   "character"

#### update list cells with set and with base assignment
DT <- data.table(id = 1:4, v = vector("list", 4))
set(DT, i = 1L, j = "v", value = list(list(c(1.5, 2.5))))
DT$v[[2]] <- c("a", "b")
DT[["v"]][3] <- list(TRUE)
DT
#>       id       v
#>    <int>  <list>
#> 1:     1 1.5,2.5
#> 2:     2     a,b
#> 3:     3    TRUE
#> 4:     4  [NULL]

#### arithmetic straight on a list column fails
DT <- data.table(id = 1:3, v = list(1, 2.5, 4))
tryCatch(DT[, sum(v)], error = function(e) "failed")
DT[, .(id, twice = unlist(v) * 2)]
DT[, twice := v * 2]
#> [1] "failed"
#>       id twice
#>    <int> <num>
#> 1:     1     2
#> 2:     2     5
#> 3:     3     8
#! error

#### empty one cell and add a column of NULL cells
DT <- data.table(id = 1:3, v = list(1:2, "a", TRUE))
DT[2, v := .(list(NULL))]
DT[, slot := .(list(NULL))]
DT
DT[, lapply(.SD, lengths), .SDcols = is.list]
#>       id      v   slot
#>    <int> <list> <list>
#> 1:     1    1,2 [NULL]
#> 2:     2 [NULL] [NULL]
#> 3:     3   TRUE [NULL]
#>        v  slot
#>    <int> <int>
#> 1:     2     0
#> 2:     0     0
#> 3:     1     0

#### functional walrus with list values
DT <- data.table(id = 1:3, s = c("a b", "c", "d e f"))
DT[, `:=`(words = strsplit(s, " "), pair = list(1:2), each = list("x", 2, FALSE))]
DT
DT[, let(upper = lapply(words, toupper), pair = NULL)]
DT
#>       id      s  words   pair   each
#>    <int> <char> <list> <list> <list>
#> 1:     1    a b    a,b    1,2      x
#> 2:     2      c      c    1,2      2
#> 3:     3  d e f  d,e,f    1,2  FALSE
#>       id      s  words   each  upper
#>    <int> <char> <list> <list> <list>
#> 1:     1    a b    a,b      x    A,B
#> 2:     2      c      c      2      C
#> 3:     3  d e f  d,e,f  FALSE  D,E,F

#### assign a list column by group
DT <- data.table(team = c("x", "y", "x", "x"), id = c(11L, 12L, 13L, 14L))
DT[, members := .(list(id)), by = team]
DT[, others := .(lapply(id, function(me) setdiff(id, me))), by = team]
DT
#>      team    id  members others
#>    <char> <int>   <list> <list>
#> 1:      x    11 11,13,14  13,14
#> 2:      y    12       12
#> 3:      x    13 11,13,14  11,14
#> 4:      x    14 11,13,14  11,13

#### grow an empty table that has a list column
events <- data.table(step = integer(), args = list())
dim(events)
for (i in 1:3) events <- rbind(events, list(step = i, args = list(seq_len(i) * 10)))
events
events[0]
#> [1] 0 2
#>     step     args
#>    <int>   <list>
#> 1:     1       10
#> 2:     2    10,20
#> 3:     3 10,20,30
#> Empty data.table (0 rows and 2 cols): step,args

#### list columns through joins with unmatched rows
X <- data.table(id = c("a", "b", "d"), v = list(1:2, "k", c(0.5, 1)))
Y <- data.table(id = c("d", "c", "a", "a"), n = 1:4)
X[Y, on = "id"]
merge(X, Y, by = "id", all = TRUE)
X[Y, on = "id", sapply(v, is.null)]
#>        id       v     n
#>    <char>  <list> <int>
#> 1:      d 0.5,1.0     1
#> 2:      c  [NULL]     2
#> 3:      a     1,2     3
#> 4:      a     1,2     4
#> Key: <id>
#>        id       v     n
#>    <char>  <list> <int>
#> 1:      a     1,2     3
#> 2:      a     1,2     4
#> 3:      b       k    NA
#> 4:      c  [NULL]     2
#> 5:      d 0.5,1.0     1
#> [1] FALSE  TRUE FALSE FALSE

#### update join copies list cells
stock <- data.table(sku = c("s1", "s2", "s3", "s1"))
info <- data.table(sku = c("s3", "s1"), sizes = list(c("M", "L"), "XS"))
stock[info, on = "sku", sizes := i.sizes]
stock
info[stock, on = "sku", .(n = length(unlist(sizes))), by = .EACHI]
#>       sku  sizes
#>    <char> <list>
#> 1:     s1     XS
#> 2:     s2 [NULL]
#> 3:     s3    M,L
#> 4:     s1     XS
#>       sku     n
#>    <char> <int>
#> 1:     s1     1
#> 2:     s2     0
#> 3:     s3     2
#> 4:     s1     1

#### list columns follow their rows when sorting and deduplicating
DT <- data.table(k = c(3L, 1L, 2L, 1L), v = list("c", 1:3, NULL, c(TRUE, NA)))
DT[order(-lengths(v), k)]
setkey(DT, k)
DT
unique(DT, by = "k", fromLast = TRUE)
#>        k         v
#>    <int>    <list>
#> 1:     1     1,2,3
#> 2:     1 TRUE,  NA
#> 3:     3         c
#> 4:     2    [NULL]
#> Key: <k>
#>        k         v
#>    <int>    <list>
#> 1:     1     1,2,3
#> 2:     1 TRUE,  NA
#> 3:     2    [NULL]
#> 4:     3         c
#> Key: <k>
#>        k         v
#>    <int>    <list>
#> 1:     1 TRUE,  NA
#> 2:     2    [NULL]
#> 3:     3         c

#### dcast collects duplicates into list cells
DT <- data.table(r = c("a", "a", "a", "b"), c = c("x", "x", "y", "x"), v = c(1L, 2L, 3L, 4L))
wide <- dcast(DT, r ~ c, value.var = "v", fun.aggregate = list)
wide
lengths(wide$y)
#> Key: <r>
#>         r      x      y
#>    <char> <list> <list>
#> 1:      a    1,2      3
#> 2:      b      4
#> [1] 1 0

#### funion keeps list columns only with all TRUE
A <- data.table(id = 1:2, v = list(1:2, "a"))
B <- data.table(id = 2:3, v = list("a", 0.5))
funion(A, B, all = TRUE)
tryCatch(fintersect(A, B), error = function(e) "failed")
funion(A, B)
#>       id      v
#>    <int> <list>
#> 1:     1    1,2
#> 2:     2      a
#> 3:     2      a
#> 4:     3    0.5
#> [1] "failed"
#! error

#### keying by a list column fails and leaves the table alone
DT <- data.table(id = c(2L, 1L), v = list(3:4, 1L))
tryCatch({ setkey(DT, v); "keyed" }, error = function(e) "failed")
tryCatch(unique(DT), error = function(e) "failed")
key(DT)
DT
#> [1] "failed"
#> [1] "failed"
#> NULL
#>       id      v
#>    <int> <list>
#> 1:     2    3,4
#> 2:     1      1

#### fromJSON array of records with missing fields
library(jsonlite)
txt <- '[{"id":1,"city":"Malmö","ok":true,"w":2},{"id":2,"city":null,"w":2.5},{"id":3,"ok":false,"city":"a\\"b"}]'
DT <- as.data.table(fromJSON(txt))
DT
DT[is.na(ok), id]
#>       id   city     ok     w
#>    <int> <char> <lgcl> <num>
#> 1:     1  Malmö   TRUE   2.0
#> 2:     2   <NA>     NA   2.5
#> 3:     3    a"b  FALSE    NA
#> [1] 2

#### fromJSON flattens nested objects and keeps arrays as list cells
library(jsonlite)
txt <- '[{"id":1,"pos":{"x":1.5,"y":2},"tags":["a","b"]},
         {"id":2,"pos":{"x":-3},"tags":[]},
         {"id":3,"pos":{"x":0,"y":7},"tags":["c"]}]'
DT <- fromJSON(txt, flatten = TRUE)
setDT(DT)
DT[, .(id, pos.x, pos.y, n = lengths(tags))]
DT[lengths(tags) > 0, .(tag = unlist(tags)), by = id]
#>       id pos.x pos.y     n
#>    <int> <num> <int> <int>
#> 1:     1   1.5     2     2
#> 2:     2  -3.0    NA     0
#> 3:     3   0.0     7     1
#>       id    tag
#>    <int> <char>
#> 1:     1      a
#> 2:     1      b
#> 3:     3      c

#### fromJSON arrays of objects become nested frames
library(jsonlite)
txt <- '{"count":2,"orders":[{"no":"A1","lines":[{"sku":"p","qty":2},{"sku":"q","qty":1}]},
                             {"no":"B7","lines":[{"sku":"p","qty":5}]}]}'
res <- fromJSON(txt)
DT <- as.data.table(res$orders)
DT
DT[, rbindlist(lines), by = no]
res$count
#>        no             lines
#>    <char>            <list>
#> 1:     A1 <data.frame[2x2]>
#> 2:     B7 <data.frame[1x2]>
#>        no    sku   qty
#>    <char> <char> <int>
#> 1:     A1      p     2
#> 2:     A1      q     1
#> 3:     B7      p     5
#> [1] 2

#### toJSON of a table by rows and by columns
library(jsonlite)
DT <- data.table(id = 1:2, x = c(3.14159265, NA), f = factor(c("lo", "hi")), d = as.Date(c("2024-02-29", NA)), v = list(1:2, "é"))
toJSON(DT)
toJSON(DT, na = "null", digits = 2, auto_unbox = TRUE)
toJSON(DT[, .(id, x)], dataframe = "columns")
toJSON(DT[0])
#> [{"id":1,"x":3.1416,"f":"lo","d":"2024-02-29","v":[1,2]},{"id":2,"f":"hi","v":["é"]}]
#> [{"id":1,"x":3.14,"f":"lo","d":"2024-02-29","v":[1,2]},{"id":2,"x":null,"f":"hi","d":null,"v":"é"}]
#> {"id":[1,2],"x":[3.1416,"NA"]}
#> []

#### toJSON of nested groups with pretty printing
library(jsonlite)
DT <- data.table(g = c("a", "b", "a"), n = 1:3)
nested <- DT[, .(rows = list(.SD)), by = g]
cat(toJSON(nested, pretty = TRUE), "\n")
DT[, .(json = as.character(toJSON(.SD))), by = g]
#> [
#>   {
#>     "g": "a",
#>     "rows": [
#>       {
#>         "n": 1
#>       },
#>       {
#>         "n": 3
#>       }
#>     ]
#>   },
#>   {
#>     "g": "b",
#>     "rows": [
#>       {
#>         "n": 2
#>       }
#>     ]
#>   }
#> ]
#>         g              json
#>    <char>            <char>
#> 1:      a [{"n":1},{"n":3}]
#> 2:      b         [{"n":2}]
