# Model-written cases; output recorded from R 4.2.2.

#### ftable
t <- table(mtcars$cyl, mtcars$am, mtcars$vs, dnn=c("cyl","am","vs"))
ftable(t)
ftable(t, row.vars="am")
ftable(t, col.vars=1:2)
ftable(t, row.vars=1, col.vars=3)
print(ftable(t), zero.print=".")
as.table(ftable(t))[,,1]
head(as.data.frame(ftable(t)),3)
with(mtcars, ftable(gear, am))
ftable(mtcars[c("vs","am")])
round(prop.table(ftable(t),1),2)
ftable(c("a","b"))
#>        vs  0  1
#> cyl am
#> 4   0      0  3
#>     1      1  7
#> 6   0      0  4
#>     1      3  0
#> 8   0     12  0
#>     1      2  0
#>    cyl  4     6     8
#>    vs   0  1  0  1  0  1
#> am
#> 0       0  3  0  4 12  0
#> 1       1  7  3  0  2  0
#>    cyl  4     6     8
#>    am   0  1  0  1  0  1
#> vs
#> 0       0  1  0  3 12  2
#> 1       3  7  4  0  0  0
#>     vs  0  1
#> cyl
#> 4       1 10
#> 6       3  4
#> 8      14  0
#>        vs  0  1
#> cyl am
#> 4   0      .  3
#>     1      1  7
#> 6   0      .  4
#>     1      3  .
#> 8   0     12  .
#>     1      2  .
#>    am
#> cyl  0  1
#>   4  0  1
#>   6  0  3
#>   8 12  2
#>   cyl am vs Freq
#> 1   4  0  0    0
#> 2   6  0  0    0
#> 3   8  0  0   12
#>      am  0  1
#> gear
#> 3       15  0
#> 4        4  8
#> 5        0  5
#>    am  0  1
#> vs
#> 0     12  6
#> 1      7  7
#>        vs    0    1
#> cyl am
#> 4   0     0.00 1.00
#>     1     0.12 0.88
#> 6   0     0.00 1.00
#>     1     1.00 0.00
#> 8   0     1.00 0.00
#>     1     1.00 0.00
#>  a b
#>
#>  1 1
