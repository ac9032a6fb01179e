# Model-written cases; output recorded from R 4.2.2.

#### to long
df <- data.frame(id=1:2, s=c("u","v"), x1=c(5,6), x2=c(7,8))
reshape(df, direction="long", varying=c("x1","x2"), v.names="x", idvar="id")
reshape(df, direction="long", varying=3:4, sep="")
reshape(df[-1], direction="long", varying=list(2:3), times=c("a","b"), timevar="k")
w <- data.frame(a.1=1:2, b.1=3:4, a.2=5:6, b.2=7:8)
reshape(w, direction="long", varying=1:4)
reshape(w, direction="long", varying=1:4, v.names=c("a","b"), new.row.names=1:4)
#>     id s time x
#> 1.1  1 u    1 5
#> 2.1  2 v    1 6
#> 1.2  1 u    2 7
#> 2.2  2 v    2 8
#>     id s time x
#> 1.1  1 u    1 5
#> 2.1  2 v    1 6
#> 1.2  1 u    2 7
#> 2.2  2 v    2 8
#>     s k x1 id
#> 1.a u a  5  1
#> 2.a v a  6  2
#> 1.b u b  7  1
#> 2.b v b  8  2
#>     time a b id
#> 1.1    1 1 3  1
#> 2.1    1 2 4  2
#> 1.2    2 5 7  1
#> 2.2    2 6 8  2
#>   time a b id
#> 1    1 1 3  1
#> 2    1 2 4  2
#> 3    2 5 7  1
#> 4    2 6 8  2

#### to wide
options(datatable.print.class = TRUE)
df <- data.frame(id=c(1,1,2), t=c("p","q","p"), x=5:7, y=c("a","b","c"))
reshape(df, direction="wide", idvar="id", timevar="t")
reshape(df, direction="wide", idvar="id", timevar="t", v.names="x", drop="y", sep="_")
reshape(as.data.table(df), direction="wide", idvar="id", timevar="t")
#>   id x.p y.p x.q  y.q
#> 1  1   5   a   6    b
#> 3  2   7   c  NA <NA>
#>   id x_p x_q
#> 1  1   5   6
#> 3  2   7  NA
#>       id   x.p    y.p   x.q    y.q
#>    <num> <int> <char> <int> <char>
#> 1:     1     5      a     6      b
#> 2:     2     7      c    NA   <NA>
