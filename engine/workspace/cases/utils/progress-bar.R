# Model-written cases; output recorded from R 4.2.2.

#### three styles
show <- function(...) capture.output({pb <- txtProgressBar(0, 3, width=6, ...); for (i in 1:3) setTxtProgressBar(pb, i); close(pb)})
show(style=3)
show()
show(style=2, char="#")
#> [1] "\r  |            \r  |      |   0%\r  |            \r  |==    |  33%\r  |            \r  |====  |  67%\r  |            \r  |======| 100%"
#> [1] "======"
#> [1] "\r\r##\r####\r######"
