# Model-written cases; output recorded from R 4.2.2.

#### format_ISO8601
library(lubridate)
p <- ymd_hm("2024-01-31 10:30", tz="Asia/Tokyo")
format_ISO8601(p)
format_ISO8601(p, usetz=TRUE, precision="ymdhm")
format_ISO8601(ymd("2024-01-31"))
#> [1] "2024-01-31T10:30:00"
#> [1] "2024-01-31T10:30+0900"
#> [1] "2024-01-31"
