# Model-written cases; output recorded from R 4.2.2.

#### setwd
options(datatable.print.class = TRUE)
d <- tempfile()
dir.create(d)
old <- setwd(d)
fwrite(data.table(a=1), "x.csv")
list.files()
file.exists(file.path(d,"x.csv"))
fread("x.csv")
basename(getwd())==basename(d)
setwd(old)
file.exists("x.csv")
setwd("no such folder")
#> [1] "x.csv"
#> [1] TRUE
#>        a
#>    <int>
#> 1:     1
#> [1] TRUE
#> [1] FALSE
#! error

#### attach and detach
attach(head(mtcars,3))
mean(mpg)
search()[2]
detach()
exists("mpg")
library(lubridate)
class(month(Sys.Date()))
detach("package:lubridate")
class(month(Sys.Date()))
exists("ymd")
#> [1] 21.6
#> [1] "head(mtcars, 3)"
#> [1] FALSE
#> [1] "numeric"
#> [1] "integer"
#> [1] FALSE

#### registered methods
area <- function(s) UseMethod("area")
.S3method("area", "zz", function(s) "zz")
area(structure(1, class="zz"))
registerS3method("toString", "pct", function(x, ...) "pct")
toString(structure(1, class="pct"))
readline("Name: ")
(function(...) chkDots(...))(a=1)
#> [1] "zz"
#> [1] "pct"
#> Name:
#> [1] ""
#! warning
