# Model-written cases; output recorded from R 4.2.2.

#### str of vectors
str(1:20)
str(pi * 1:10)
str(c(1.5, 2:11))
str(letters)
str(c(a = TRUE))
str(character())
str(matrix(1:6, 2))
str(factor(month.name, ordered = TRUE))
str(as.Date("2024-01-01") + 0:9)
#>  int [1:20] 1 2 3 4 5 6 7 8 9 10 ...
#>  num [1:10] 3.14 6.28 9.42 12.57 15.71 ...
#>  num [1:11] 1.5 2 3 4 5 6 7 8 9 10 ...
#>  chr [1:26] "a" "b" "c" "d" "e" "f" "g" "h" "i" "j" "k" "l" "m" "n" "o" "p" ...
#>  Named logi TRUE
#>  - attr(*, "names")= chr "a"
#>  chr(0)
#>  int [1:2, 1:3] 1 2 3 4 5 6
#>  Ord.factor w/ 12 levels "April"<"August"<..: 5 4 8 1 9 7 6 2 12 11 ...
#>  Date[1:10], format: "2024-01-01" "2024-01-02" "2024-01-03" "2024-01-04" "2024-01-05" ...

#### str of nested lists
x <- list(a = 1, l = list(u = 1:3, v = list(w = NULL)), f = function(x) 1, e = y ~ x)
str(x)
str(x, max.level = 1, list.len = 2)
str(structure(list(1), class = "k"))
#> List of 4
#>  $ a: num 1
#>  $ l:List of 2
#>   ..$ u: int [1:3] 1 2 3
#>   ..$ v:List of 1
#>   .. ..$ w: NULL
#>  $ f:function (x)
#>  $ e:Class 'formula'  language y ~ x
#>   .. ..- attr(*, ".Environment")=<environment: R_GlobalEnv>
#> List of 4
#>  $ a: num 1
#>  $ l:List of 2
#>   [list output truncated]
#> List of 1
#>  $ : num 1
#>  - attr(*, "class")= chr "k"

#### str of tables
str(iris)
str(data.table(i = 1:12, s = letters[1:12], t = as.difftime(1, units = "days"), key = "i"))
#> 'data.frame':	150 obs. of  5 variables:
#>  $ Sepal.Length: num  5.1 4.9 4.7 4.6 5 5.4 4.6 5 4.4 4.9 ...
#>  $ Sepal.Width : num  3.5 3 3.2 3.1 3.6 3.9 3.4 3.4 2.9 3.1 ...
#>  $ Petal.Length: num  1.4 1.4 1.3 1.5 1.4 1.7 1.4 1.5 1.4 1.5 ...
#>  $ Petal.Width : num  0.2 0.2 0.2 0.2 0.2 0.4 0.3 0.2 0.2 0.1 ...
#>  $ Species     : Factor w/ 3 levels "setosa","versicolor",..: 1 1 1 1 1 1 1 1 1 1 ...
#> Classes ‘data.table’ and 'data.frame':	12 obs. of  3 variables:
#>  $ i: int  1 2 3 4 5 6 7 8 9 10 ...
#>  $ s: chr  "a" "b" "c" "d" ...
#>  $ t: 'difftime' num  1 1 1 1 ...
#>   ..- attr(*, "units")= chr "days"
#>  - attr(*, ".internal.selfref")=<externalptr>
#>  - attr(*, "sorted")= chr "i"

#### object.size
object.size(iris)
format(object.size(numeric(1e5)), units = "auto")
print(object.size(numeric(1e5)), units = "MiB", digits = 3)
#> 7256 bytes
#> [1] "781.3 Kb"
#> 0.763 MiB
