# Model-written cases; output recorded from R 4.2.2 with the equivalent calls of factor() and droplevels().

#### fctr keeps the order of first appearance
levels(fctr(c("b", "c", "a", NA)))
levels(fctr(c("b", "c", "a"), sort = TRUE, rev = TRUE))
#> [1] "b" "c" "a"
#> [1] "c" "b" "a"

#### dropping levels by value and by reference
DT <- data.table(f = factor("a", c("a", "b")), g = factor("y", c("x", "y")))
levels(fdroplevels(DT$g))
setdroplevels(DT, except = 2L)
sapply(DT, nlevels)
#> [1] "y"
#> f g
#> 1 2
