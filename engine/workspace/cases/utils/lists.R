# Model-written cases; output recorded from R 4.2.2.

#### relist and ls.str
l <- list(a=1, b=list(c=2:3, d=matrix(0,1,2)))
str(relist(4:8, l))
e <- new.env()
e$a <- 1
e$l <- list(x=1)
ls.str(e)
flush.console()
.Platform$file.sep
#> List of 2
#>  $ a: int 4
#>  $ b:List of 2
#>   ..$ c: int [1:2] 5 6
#>   ..$ d: int [1, 1:2] 7 8
#> a :  num 1
#> l : List of 1
#>  $ x: num 1
#> [1] "/"

#### fractions as counts
tail(1:5, 2.5)
combn(2.5, 1)
#> [1] 3 4 5
#>      [,1]
#> [1,]  2.5
