# Model-written cases; output recorded from R 4.2.2.

#### labels and mat.or.vec
labels(c(a=1,2))
labels(head(iris,2))
labels(terms(y~a+b))
mat.or.vec(2,2)
mat.or.vec(2,1)
#> [1] "a" ""
#> [[1]]
#> [1] "1" "2"
#>
#> [[2]]
#> [1] "Sepal.Length" "Sepal.Width"  "Petal.Length" "Petal.Width"  "Species"
#>
#> [1] "a" "b"
#>      [,1] [,2]
#> [1,]    0    0
#> [2,]    0    0
#> [1] 0 0
