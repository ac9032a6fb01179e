# Model-written cases; output recorded from R 4.2.2.

#### order with several keys and each place for NA
g <- c("b", "A", NA, "a", "b")
v <- c(2, NA, 1, 3, 1)
order(g, -v)
order(g, v, na.last = NA)
order(v, na.last = FALSE, decreasing = TRUE)
order(g, v, decreasing = c(TRUE, FALSE), method = "radix")
#> [1] 4 2 1 5 3
#> [1] 4 5 1
#> [1] 2 4 1 3 5
#> [1] 5 1 4 2 3

#### keys of different lengths fail
order(1:2, 1:3)
#! error

#### sort keeps names and classes
sort(c(b = 2, a = NA, c = 1))
sort(c("b", "A", "a", "B"), method = "radix")
sort(factor(c("lo", "hi", NA), c("lo", "hi")), decreasing = TRUE, na.last = TRUE)
sort(table(c("x", "y", "y")), decreasing = TRUE)
sort.int(c(3, 1, 2), index.return = TRUE)$ix
rev(as.Date("2024-01-01") + 0:1)
names(rev(list(a = 1, b = 2)))
#> c b
#> 1 2
#> [1] "A" "B" "a" "b"
#> [1] hi   lo   <NA>
#> Levels: lo hi
#>
#> y x
#> 2 1
#> [1] 2 3 1
#> [1] "2024-01-02" "2024-01-01"
#> [1] "b" "a"

#### a class is ordered by its xtfrm method
xtfrm.wordy <- function(x) nchar(unclass(x))
order(structure(c("ccc", "a", "zz"), class = "wordy"))
#> [1] 2 3 1

#### ranks
x <- c(a = 5, b = NA, c = 5, d = 1)
sapply(c("average", "first", "last", "max", "min"), function(ties) rank(x, ties.method = ties))
rank(x, na.last = "keep")
rank(x, na.last = FALSE)
rank(x, na.last = NA)
set.seed(1)
rank(rep(1, 5), ties.method = "random")
#>   average first last max min
#> a     2.5     2    3   3   2
#> b     4.0     4    4   4   4
#> c     2.5     3    2   3   2
#> d     1.0     1    1   1   1
#>   a   b   c   d
#> 2.5  NA 2.5 1.0
#>   a   b   c   d
#> 3.5 1.0 3.5 2.0
#>   a   c   d
#> 2.5 2.5 1.0
#> [1] 2 3 4 5 1

#### is.unsorted
c(is.unsorted(c(1, 1)), is.unsorted(c(1, 1), strictly = TRUE), is.unsorted(c(2, NA, 1)), is.unsorted(c("a", "B")))
#> [1] FALSE  TRUE    NA FALSE
