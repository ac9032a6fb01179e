# Model-written cases. R tears these columns apart, so the expected lines are written, not recorded.

#### both ends survive a sort that is split among threads
library(lubridate)
DT <- data.table(id = c(2L, 1L), s = interval(ymd(c("2024-01-01", "2024-02-01")), ymd("2024-03-01")))
setorder(DT[rep(1:2, 3e5)], id)$s[1]
#> [1] 2024-02-01 UTC--2024-03-01 UTC

#### both ends survive choices, updates and filled binds
library(lubridate)
s <- interval(ymd(c("2024-01-01", "2024-02-01")), ymd("2024-03-01"))
fifelse(c(FALSE, TRUE), s[1], s[2])
data.table(s)[1, s := s[1]][2, s := NA]$s
rbind(data.table(a = 1), data.table(s = s[2]), fill = TRUE)$s[2]
identical(s[1], int_shift(s[1], ddays(1)))
#> [1] 2024-02-01 UTC--2024-03-01 UTC 2024-01-01 UTC--2024-03-01 UTC
#> [1] 2024-01-01 UTC--2024-03-01 UTC NA--NA
#> [1] 2024-02-01 UTC--2024-03-01 UTC
#> [1] FALSE

#### periods keep their months, and sum to their seconds
library(lubridate)
DT <- data.table(k = 2:1, p = months(2:1))
ymd("2024-01-01") + setkey(DT, k)$p
sum(days(1:2))
#> [1] "2024-02-01" "2024-03-01"
#> [1] 259200
