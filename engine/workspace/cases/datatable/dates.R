# Model-written cases; output recorded from R 4.2.2.

#### IDate stays integer
i <- as.IDate(c("2024-03-10",NA))
i
i+1
class(i+1.5)
c(i,i)
rep(i,2)
mean(i,na.rm=TRUE)
class(min(i,na.rm=TRUE))
typeof(seq(i[1],by="month",length.out=2))
as.integer(i)
str(i)
i[2] <- "2020-01-01"
typeof(i)
as.IDate(19000)
as.IDate("1/2/2020","%d/%m/%Y")
as.POSIXct(i)
diff(as.Date(i))
#> [1] "2024-03-10" NA
#> [1] "2024-03-11" NA
#> [1] "Date"
#> [1] "2024-03-10" NA           "2024-03-10" NA
#> [1] "2024-03-10" NA           "2024-03-10" NA
#> [1] "2024-03-10"
#> [1] "IDate" "Date"
#> [1] "integer"
#> [1] 19792    NA
#>  IDate[1:2], format: "2024-03-10" NA
#> [1] "integer"
#> [1] "2022-01-08"
#> [1] "2020-02-01"
#> [1] "2024-03-10 UTC" "2020-01-01 UTC"
#> Time difference of -1530 days

#### conversions of IDate and ITime
as.IDate(as.POSIXct("2024-01-01 23:00",tz="America/New_York"))
as.ITime(as.POSIXct("2024-01-01 23:00",tz="America/New_York"))
as.list(IDateTime("2024-01-01 10:00:00"))
round(as.IDate("2024-05-19"),"month")
as.ITime("25:00")
as.ITime("1000",format="%H%M")
rep(as.ITime("1:00"),2)
as.ITime("10:00")/2
as.numeric(as.ITime("10:00"))
as.character(as.ITime(5L))
diff(as.ITime(c("10:00","11:00")))
year(as.IDate(NA))
mean(as.IDate(c("2024-01-01","2024-01-02")))
median(as.IDate(c("2024-01-01","2024-01-02")))
cut(as.IDate("2024-01-15")+0:1*30,"month")
class(cut(as.IDate("2024-01-15"),"month"))
#> [1] "2024-01-01"
#> [1] "23:00:00"
#> $idate
#> [1] "2024-01-01"
#>
#> $itime
#> [1] "10:00:00"
#>
#> [1] "2024-05-01"
#> [1] NA
#> [1] "10:00:00"
#> [1] "01:00:00" "01:00:00"
#> [1] "05:00:00"
#> [1] 36000
#> [1] "00:00:05"
#> [1] "01:00:00"
#> [1] NA
#> [1] "2024-01-01"
#> [1] "2024-01-01"
#> [1] "2024-01-01" "2024-02-01"
#> [1] "IDate" "Date"

#### parts of dates and times
x <- as.POSIXct("2024-07-01 12:34:56.789", tz="Europe/London")
e <- as.Date("2024-01-27")+c(0,5,40,100)
year("2024-03-05")
month(x)
wday(e)
yday(e)
quarter(e)
hour("2024-01-01 10:00:00")
second(x)
hour(e)
isoweek(e)
#> [1] 2024
#> [1] 7
#> [1] 7 5 5 2
#> [1]  27  32  67 127
#> [1] 1 1 1 2
#> [1] 10
#> [1] 56
#> [1] 0 0 0 0
#> [1]  4  5 10 19

#### a join warns when its columns count in different units
days <- data.table(at = as.Date("2020-01-01"), v = 1L)
times <- data.table(at = as.POSIXct("2020-01-01", tz = "UTC"))
days[times, on = "at", v]
#> [1] NA
#! warning

#### a join of dates to whole-day dates does not warn
days <- data.table(at = as.Date("2020-01-01"), v = 1L)
days[.(as.IDate("2020-01-01")), on = "at", v]
#> [1] 1

#### the parts of many dates are those of each date
days <- as.Date("1969-12-25") + c(0:800, NA)
rows <- rep_len(seq_along(days), 140000)
c(identical(year(days[rows]), year(days)[rows]), identical(isoweek(as.IDate(days[rows])), isoweek(days)[rows]))
#> [1] TRUE TRUE
