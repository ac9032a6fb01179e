# Model-written cases; output recorded from R 4.2.2.

#### keys and indices head the table
options(datatable.print.class = TRUE, datatable.print.keys = TRUE)
DT <- data.table(a = 1:2, b = c("x", NA), c = c(0.5, NA), key = "a")
setindex(DT, b)
DT
setindex(DT, c, b)
DT
print(DT, print.keys = FALSE, class = FALSE, row.names = FALSE)
#> Key: <a>
#> Index: <b>
#>        a      b     c
#>    <int> <char> <num>
#> 1:     1      x   0.5
#> 2:     2   <NA>    NA
#> Key: <a>
#> Indices: <b>, <c__b>
#>        a      b     c
#>    <int> <char> <num>
#> 1:     1      x   0.5
#> 2:     2   <NA>    NA
#>  a    b   c
#>  1    x 0.5
#>  2 <NA>  NA

#### only the rows that show decide the format
options(datatable.print.class = TRUE, datatable.print.keys = TRUE)
DT <- data.table(x = c(1, 2, 0.123, 4, 5, 6, 7))
print(DT, topn = 2)
print(DT, nrows = 0)
print(DT[1:3], digits = 1, quote = TRUE)
#>         x
#>     <num>
#>  1:     1
#>  2:     2
#> ---
#>  6:     6
#>  7:     7
#>        "x"
#>    "<num>"
#> 1:   "1.0"
#> 2:   "2.0"
#> 3:   "0.1"

#### a long table repeats its names
print(data.table(n = 1:21), class = FALSE)
#>      n
#>  1:  1
#>  2:  2
#>  3:  3
#>  4:  4
#>  5:  5
#>  6:  6
#>  7:  7
#>  8:  8
#>  9:  9
#> 10: 10
#> 11: 11
#> 12: 12
#> 13: 13
#> 14: 14
#> 15: 15
#> 16: 16
#> 17: 17
#> 18: 18
#> 19: 19
#> 20: 20
#> 21: 21
#>      n

#### columns that do not fit can be left out
options(datatable.print.class = TRUE, datatable.print.keys = TRUE)
print(as.data.table(mtcars, keep.rownames = TRUE), trunc.cols = TRUE, topn = 1)
#>             rn   mpg   cyl  disp    hp  drat    wt  qsec    vs    am
#>         <char> <num> <num> <num> <num> <num> <num> <num> <num> <num>
#>  1:  Mazda RX4  21.0     6   160   110  3.90  2.62 16.46     0     1
#> ---
#> 32: Volvo 142E  21.4     4   121   109  4.11  2.78 18.60     1     1
#> 2 variables not shown: [gear <num>, carb <num>]

#### a classed column goes through its format method
options(datatable.print.class = TRUE, datatable.print.keys = TRUE)
format.money <- function(x, ...) paste0("$", unclass(x))
data.table(m = structure(1:2, class = "money"), l = list(c(1, 10.5), y ~ x))
print(data.table(p = as.POSIXct("2024-01-01 10:00", tz = "UTC")), timezone = TRUE)
format(data.table(a = c(1.5, 10), b = c("x", NA)))
#>          m         l
#>    <money>    <list>
#> 1:      $1  1.0,10.5
#> 2:      $2     y ~ x
#>                          p
#>                     <POSc>
#> 1: 2024-01-01 10:00:00 UTC
#>      a      b
#> [1,] " 1.5" "x"
#> [2,] "10.0" "NA"
