# Model-written cases; output recorded from R 4.2.2.

#### interpolation
library(glue)
x <- c(1.5, NA)
glue("{x} and {{x}} {toupper('}')}")
glue("{a}-", "{b}", a = 1, b = a + 1)
glue("<<x>>", .open = "<<", .close = ">>", .na = "?")
length(glue("{NULL}"))
class(glue("{x}")[1])
glue("{x}", .transformer = function(text, envir) nchar(text))
glue_data(data.frame(n = 1:2), "row {n}")
glue_collapse(1:4, ", ", last = " or ")
#> 1.5 and {x} }
#> NA and {x} }
#> 1-2
#> 1.5
#> ?
#> [1] 0
#> [1] "glue"      "character"
#> 1
#> row 1
#> row 2
#> 1, 2, 3 or 4

#### templates of several lines
library(glue)
f <- function(n) glue("
    first {n}
      second \\
    joined

    last
    ")
f(1)
#> first 1
#>   second joined
#>
#> last

#### missing templates, repeated names and quoted line breaks
library(glue)
is.na(glue("a", NA, .na = NULL))
glue("{x}", .envir = list(x = 1, x = 2))
single_quote("a\n'b")
#> [1] TRUE
#> 1
#> [1] "'a\\n\\'b'"
