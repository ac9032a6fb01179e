# Model-written cases; output recorded from R 4.2.2.

#### setting the weekday and the date
library(lubridate)
d <- ymd("2024-01-31") + 0:1
wday(d) <- 1
d
p <- ymd_hm("2024-01-31 10:30")
date(p) <- ymd("2023-02-03")
p
#> [1] "2024-01-28" "2024-01-28"
#> [1] "2023-02-03 10:30:00 UTC"
