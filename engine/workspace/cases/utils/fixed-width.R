# Model-written cases; output recorded from R 4.2.2.

#### read.fwf
f <- tempfile()
writeLines(c("12ab345","67cd8"), f)
read.fwf(f, c(2,2,3))
read.fwf(f, c(2,-2,1,2), col.names=c("a","b","c"))
#>   V1 V2  V3
#> 1 12 ab 345
#> 2 67 cd   8
#>    a b  c
#> 1 12 3 45
#> 2 67 8 NA
