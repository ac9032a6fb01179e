# Model-written cases; output recorded from R 4.2.2.

#### format of numbers
format(c(1, 1000, 123456), big.mark = ",")
format(c(1.5, 2, NA), drop0trailing = TRUE)
format(c(0, 1.5), zero.print = "-")
format(1234.5, big.mark = ".", decimal.mark = ",", nsmall = 2)
format(c(1, 10), trim = TRUE)
nchar(sub("0.0*", "", format(1e-120, scientific = FALSE)))
format(0.001, scientific = TRUE)
#> [1] "      1" "  1,000" "123,456"
#> [1] "1.5" "2"   " NA"
#> [1] "-  " "1.5"
#> [1] "1.234,50"
#> [1] "1"  "10"
#> [1] 1
#> [1] "1e-03"

#### format of text, lists and frames
format(c("a", NA, "ccc"), justify = "centre", width = 5)
format(factor(c("a", NA)), na.encode = FALSE)
format(list(a = c(1, 10.25), b = NULL, c = list(1, "b")))
format(data.frame(a = c(1000.5, 10)), nsmall = 2, big.mark = ",")
#> [1] "  a  " " NA  " " ccc "
#> [1] "a" NA
#>             a             b             c
#> "1.00, 10.25"        "NULL"        "1, b"
#>          a
#> 1 1,000.50
#> 2    10.00

#### formatC and prettyNum
formatC(c(a = 1.5, b = NA, c = Inf))
formatC(c(1, 123.456, 0.000123456, 99.99), format = "fg", digits = 3)
formatC(c(1234567, 1), big.mark = ",", width = 8, format = "d")
formatC(7, width = 3, flag = "0")
formatC(c("a", "bbb"), flag = "-")
prettyNum(c(123456.789, 1e6, 1), big.mark = ",")
#>     a     b     c
#> "1.5" " NA" "Inf"
#> [1] "   1"     " 123"     "0.000123" " 100"
#> [1] "1,234,567" "       1"
#> [1] "007"
#> [1] "a  " "bbb"
#> [1] "123,456.8" "1e+06"     "1"

#### sprintf conversions
sprintf("%05d|%+.1e|%G|%#x|%o|%%", 42L, 1234.5, 1e-10, 255L, 8L)
sprintf("%5.1f|%d|%s", NA, NA, NA)
sprintf("%2$s %1$s", 1 / 3, factor("a"))
sprintf("%*d|%.*f", -4, 1L, 2, pi)
sprintf("%-4s|%.2s", "é", "abc")
sprintf("%s", list(1, "a", 1:3))
sprintf("%s %s", 1:2, 1:3)
#> [1] "00042|+1.2e+03|1E-10|0xff|10|%"
#> [1] "   NA|NA|NA"
#> [1] "a 0.333333333333333"
#> [1] "1   |3.14"
#> [1] "é  |ab"
#> [1] "1"   "a"   "1:3"
#! error

#### toString and encodeString
toString(1:10, width = 12)
encodeString(c("a\n", NA), quote = "\"")
encodeString(c("a", "bbb"), width = NA, justify = "right")
#> [1] "1, 2, 3,...."
#> [1] "\"a\\n\"" "NA"
#> [1] "  a" "bbb"

#### dput writes values as code
dput(c(a = 1L, b = NA))
dput(3:1)
dput(letters)
dput(factor(c("a", "b")))
dput(head(iris, 2))
dput(list(quote(a), pi), control = "all")
#> c(a = 1L, b = NA)
#> 3:1
#> c("a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l",
#> "m", "n", "o", "p", "q", "r", "s", "t", "u", "v", "w", "x", "y",
#> "z")
#> structure(1:2, levels = c("a", "b"), class = "factor")
#> structure(list(Sepal.Length = c(5.1, 4.9), Sepal.Width = c(3.5,
#> 3), Petal.Length = c(1.4, 1.4), Petal.Width = c(0.2, 0.2), Species = structure(c(1L,
#> 1L), levels = c("setosa", "versicolor", "virginica"), class = "factor")), row.names = 1:2, class = "data.frame")
#> list(quote(a), 3.1415926535897931)

#### deparse keeps precedence and breaks long lines
deparse(call("*", quote(a + b), quote(-c)))
deparse(quote(DT[, `a b` := x %in% y]))
quote(flights[origin == "JFK" & month == 6L & carrier %in% c("AA", "UA"), .(arrival = mean(arr_delay, na.rm = TRUE)), by = .(origin, dest)])
deparse1(quote({ a; b }))
#> [1] "(a + b) * -c"
#> [1] "DT[, `:=`(`a b`, x %in% y)]"
#> flights[origin == "JFK" & month == 6L & carrier %in% c("AA",
#>     "UA"), .(arrival = mean(arr_delay, na.rm = TRUE)), by = .(origin,
#>     dest)]
#> [1] "{     a     b }"

#### summary of vectors
summary(c(1.5, 2, 10, NA))
summary(c(123456, 234567.5))
summary(c(TRUE, NA))
summary(letters)
summary(factor(c(letters, "q", "q")), maxsum = 3)
summary(as.Date("2024-01-01") + 0:3)
summary(list(a = 1, b = "x"))
#>    Min. 1st Qu.  Median    Mean 3rd Qu.    Max.    NA's
#>    1.50    1.75    2.00    4.50    6.00   10.00       1
#>    Min. 1st Qu.  Median    Mean 3rd Qu.    Max.
#>  123456  151234  179012  179012  206790  234568
#>    Mode    TRUE    NA's
#> logical       1       1
#>    Length     Class      Mode
#>        26 character character
#>       q       a (Other)
#>       3       1      24
#>         Min.      1st Qu.       Median         Mean      3rd Qu.         Max.
#> "2024-01-01" "2024-01-01" "2024-01-02" "2024-01-02" "2024-01-03" "2024-01-04"
#>   Length Class  Mode
#> a 1      -none- numeric
#> b 1      -none- character

#### summary of a table
summary(data.table(i = c(1:10, NA), s = "a", l = TRUE, d = as.Date("2024-01-01") + 0:10, f = factor(letters[1:11])))
#>        i              s                l                 d
#>  Min.   : 1.00   Length:11          Mode:logical   Min.   :2024-01-01
#>  1st Qu.: 3.25   Class :character   TRUE:11        1st Qu.:2024-01-03
#>  Median : 5.50   Mode  :character                  Median :2024-01-06
#>  Mean   : 5.50                                     Mean   :2024-01-06
#>  3rd Qu.: 7.75                                     3rd Qu.:2024-01-08
#>  Max.   :10.00                                     Max.   :2024-01-11
#>  NA's   :1
#>        f
#>  a      :1
#>  b      :1
#>  c      :1
#>  d      :1
#>  e      :1
#>  f      :1
#>  (Other):5
