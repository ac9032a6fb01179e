# Model-written cases; output recorded from R 4.2.2.

#### the dot
library(magrittr)
1:3 %>% rev %>% paste("n", .)
1:3 %>% c(min(.))
1:3 %>% { c(min(.), max(.)) }
4 %>% (function(x) x + 1)
list(a = 1) %>% .$a %>% add(2) %>% divide_by(2)
5 %>% invisible()
"x" %>% as.numeric() %>% suppressWarnings()
1:2 %>% set_names(c("a", "b")) %>% extract("b")
#> [1] "n 3" "n 2" "n 1"
#> [1] 1 2 3 1
#> [1] 1 3
#> [1] 5
#> [1] 1.5
#> [1] NA
#> b
#> 2

#### other pipes
library(magrittr)
x <- list(v = c(4, 9))
x$v %<>% sqrt %>% rev
x %$% sum(v)
x$v %T>% print %>% sum
f <- . %>% abs %>% round(1)
f(-1.26)
f
#> [1] 5
#> [1] 3 2
#> [1] 5
#> [1] 1.3
#> Functional sequence with the following components:
#>
#>  1. abs(.)
#>  2. round(., 1)
#>
#> Use 'functions' to extract the individual functions.
