# Model-written cases; output recorded from R 4.2.2.

#### named dates
d <- as.Date(c(a="2024-02-29", b=NA, c="1969-12-31"))
d
d+1
d-d[1]
format(d, "%d %b %Y")
as.character(d)
d[0]
rev(d)
d[[1]]
as.numeric(d)
#>            a            b            c
#> "2024-02-29"           NA "1969-12-31"
#>            a            b            c
#> "2024-03-01"           NA "1970-01-01"
#> Time differences in days
#>      a      b      c
#>      0     NA -19783
#>             a             b             c
#> "29 Feb 2024"            NA "31 Dec 1969"
#>            a            b            c
#> "2024-02-29"           NA "1969-12-31"
#> Date of length 0
#>            c            b            a
#> "1969-12-31"           NA "2024-02-29"
#> [1] "2024-02-29"
#> [1] 19782    NA    -1

#### dates from other values
as.Date(NA)
as.Date(c(NA,""))
as.Date(19000, origin="1970-01-01")
as.Date(factor("2020-01-02"))
as.Date("x", optional=TRUE)
as.Date("01-02-2020", tryFormats=c("%d/%m/%Y","%d-%m-%Y"))
#> [1] NA
#> [1] NA NA
#> [1] "2022-01-08"
#> [1] "2020-01-02"
#> [1] NA
#> [1] "2020-02-01"

#### dates from days and weeks of the year
as.Date("2024 100", "%Y %j")
as.Date("2024-10-1", "%Y-%U-%u")
as.Date("2024-01", "%Y-%m")
as.Date("Jan 5, 2020", "%b %d, %Y")
as.Date("20200105","%Y%m%d")
as.Date("24-1-5")
#> [1] "2024-04-09"
#> [1] "2024-03-11"
#> [1] NA
#> [1] "2020-01-05"
#> [1] "2020-01-05"
#> [1] "24-01-05"

#### calendar fields
x <- as.POSIXct("2024-07-01 12:34:56.789", tz="Europe/London")
l <- as.POSIXlt(x)
l
l$hour
l$year
l$zone
l$isdst
length(l)
names(unclass(l))
l$mday <- l$mday + 40L
as.POSIXct(l)
as.Date(l)
l + 1
class(l+1)
is.na(l)
as.numeric(l)
#> [1] "2024-07-01 12:34:56 BST"
#> [1] 12
#> [1] 124
#> [1] "BST"
#> [1] 1
#> [1] 1
#>  [1] "sec"    "min"    "hour"   "mday"   "mon"    "year"   "wday"   "yday"
#>  [9] "isdst"  "zone"   "gmtoff"
#> [1] "2024-08-10 12:34:56 BST"
#> [1] "2024-08-10"
#> [1] "2024-08-10 12:34:57 BST"
#> [1] "POSIXct" "POSIXt"
#> [1] FALSE
#> [1] 1723289697

#### units of differences
x <- as.POSIXct("2024-07-01 12:34:56.789", tz="Europe/London")
difftime(x, x-c(30,90))
difftime(x+86400*3, x)
units(x-x)
as.difftime(c("01:30:00","00:45:00"))
as.difftime(90, units="mins")/2
-as.difftime(1,units="days")
format(as.difftime(c(1.5,10,NA),units="hours"))
#> Time differences in secs
#> [1] 30 90
#> Time difference of 3 days
#> [1] "secs"
#> Time differences in mins
#> [1] 90 45
#> Time difference of 45 mins
#> Time difference of -1 days
#> [1] " 1.5 hours" "10.0 hours" "  NA hours"

#### arithmetic on differences
dt <- as.difftime(c(30,90),units="mins")
sum(dt)
mean(dt)
max(dt)
range(dt)
dt > 45
dt + as.difftime(1,units="hours")
round(dt/7,1)
abs(-dt)
c(dt, as.difftime(1,units="hours"))
units(dt) <- "hours"
dt
as.integer(dt)
as.character(dt)
dt[0]
median(dt)
diff(dt)
paste(dt)
rep(dt,2)
str(dt)
#> Time difference of 120 mins
#> Time difference of 60 mins
#> Time difference of 90 mins
#> Time differences in mins
#> [1] 30 90
#> [1] FALSE  TRUE
#> Time differences in secs
#> [1] 5400 9000
#> Time differences in mins
#> [1]  4.3 12.9
#> Time differences in mins
#> [1] 30 90
#> Time differences in secs
#> [1] 1800 5400 3600
#> Time differences in hours
#> [1] 0.5 1.5
#> [1] 0 1
#> [1] "0.5" "1.5"
#> Time difference of  hours
#> Time difference of 1 hours
#> Time difference of 1 hours
#> [1] "0.5" "1.5"
#> Time differences in hours
#> [1] 0.5 1.5 0.5 1.5
#>  'difftime' num [1:2] 0.5 1.5
#>  - attr(*, "units")= chr "hours"

#### sequences of dates
seq(as.Date("2024-01-01"), as.Date("2024-01-10"), by=3)
seq(as.Date("2024-01-01"), as.Date("2024-01-10"), length.out=4)
seq(as.Date("2024-01-01"), as.Date("2025-01-10"), "quarter")
seq(as.Date("2024-03-01"), as.Date("2024-01-01"), "-1 month")
seq.Date(as.Date("2024-01-01"), by="day", length.out=2)
#> [1] "2024-01-01" "2024-01-04" "2024-01-07" "2024-01-10"
#> [1] "2024-01-01" "2024-01-04" "2024-01-07" "2024-01-10"
#> [1] "2024-01-01" "2024-04-01" "2024-07-01" "2024-10-01" "2025-01-01"
#> [1] "2024-03-01" "2024-02-01" "2024-01-01"
#> [1] "2024-01-01" "2024-01-02"

#### sequences of times across daylight saving
x <- as.POSIXct("2024-07-01 12:34:56.789", tz="Europe/London")
seq(x, x+7200, by="45 min")
seq(x, by="month", length.out=6)
seq(x, x+10, by=5)
seq(x, length.out=2, by=as.difftime(1,units="hours"))
#> [1] "2024-07-01 12:34:56 BST" "2024-07-01 13:19:56 BST"
#> [3] "2024-07-01 14:04:56 BST"
#> [1] "2024-07-01 12:34:56 BST" "2024-08-01 12:34:56 BST"
#> [3] "2024-09-01 12:34:56 BST" "2024-10-01 12:34:56 BST"
#> [5] "2024-11-01 12:34:56 GMT" "2024-12-01 12:34:56 GMT"
#> [1] "2024-07-01 12:34:56 BST" "2024-07-01 12:35:01 BST"
#> [3] "2024-07-01 12:35:06 BST"
#> [1] "2024-07-01 12:34:56 BST" "2024-07-01 13:34:56 BST"

#### rounding times
x <- as.POSIXct("2024-07-01 12:34:56.789", tz="Europe/London")
trunc(x, "days")
trunc(x,"mins")
round(x,"hours")
round(x)
trunc(x,"months")
round(x, "days")
trunc(as.Date("2024-05-05"),"month")
class(trunc(x))
#> [1] "2024-07-01 BST"
#> [1] "2024-07-01 12:34:00 BST"
#> [1] "2024-07-01 13:00:00 BST"
#> [1] "2024-07-01 12:34:57 BST"
#> [1] "2024-07-01 BST"
#> [1] "2024-07-02 BST"
#> [1] "2024-05-01"
#> [1] "POSIXlt" "POSIXt"

#### cutting dates
e <- as.Date("2024-01-27")+c(0,5,40,100)
cut(e,"month")
cut(e,"2 months")
cut(e,"quarter")
cut(e,"year")
levels(cut(e,"week",start.on.monday=FALSE))[1:2]
cut(e,as.Date(c("2024-01-01","2024-03-01","2025-01-01")))
cut(e,"month",labels=FALSE)
cut(e,"30 days")
#> [1] 2024-01-01 2024-02-01 2024-03-01 2024-05-01
#> Levels: 2024-01-01 2024-02-01 2024-03-01 2024-04-01 2024-05-01
#> [1] 2024-01-01 2024-01-01 2024-03-01 2024-05-01
#> Levels: 2024-01-01 2024-03-01 2024-05-01
#> [1] 2024-01-01 2024-01-01 2024-01-01 2024-04-01
#> Levels: 2024-01-01 2024-04-01
#> [1] 2024-01-01 2024-01-01 2024-01-01 2024-01-01
#> Levels: 2024-01-01
#> [1] "2024-01-21" "2024-01-28"
#> [1] 2024-01-01 2024-01-01 2024-03-01 2024-03-01
#> Levels: 2024-01-01 2024-03-01
#> [1] 1 2 3 5
#> [1] 2024-01-27 2024-01-27 2024-02-26 2024-04-26
#> Levels: 2024-01-27 2024-02-26 2024-03-27 2024-04-26

#### cutting times
x <- as.POSIXct("2024-07-01 12:34:56.789", tz="Europe/London")
cut(x+c(0,4000,9000),"hour")
cut(x+c(0,90000),"day")
cut(x+c(0,9e5),"week")
cut(x+c(0,9e6),"month")
cut(x+c(0,4000),"15 mins")
#> [1] 2024-07-01 12:00:00 2024-07-01 13:00:00 2024-07-01 15:00:00
#> 4 Levels: 2024-07-01 12:00:00 2024-07-01 13:00:00 ... 2024-07-01 15:00:00
#> [1] 2024-07-01 2024-07-02
#> Levels: 2024-07-01 2024-07-02
#> [1] 2024-07-01 2024-07-08
#> Levels: 2024-07-01 2024-07-08
#> [1] 2024-07-01 2024-10-01
#> Levels: 2024-07-01 2024-08-01 2024-09-01 2024-10-01
#> [1] 2024-07-01 12:34:00 2024-07-01 13:34:00
#> 5 Levels: 2024-07-01 12:34:00 2024-07-01 12:49:00 ... 2024-07-01 13:34:00

#### names of days and months
x <- as.POSIXct("2024-07-01 12:34:56.789", tz="Europe/London")
e <- as.Date("2024-01-27")+c(0,5,40,100)
weekdays(e)
months(e,TRUE)
quarters(e)
julian(e)
ISOdate(2024,2,c(29,30))
ISOdatetime(2024,1,1,1,2,3,tz="Asia/Tokyo")
julian(x)
#> [1] "Saturday" "Thursday" "Thursday" "Monday"
#> [1] "Jan" "Feb" "Mar" "May"
#> [1] "Q1" "Q1" "Q1" "Q2"
#> [1] 19749 19754 19789 19849
#> attr(,"origin")
#> [1] "1970-01-01"
#> [1] "2024-02-29 12:00:00 GMT" NA
#> [1] "2024-01-01 01:02:03 JST"
#> Time difference of 19905.48 days

#### times from other values
x <- as.POSIXct("2024-07-01 12:34:56.789", tz="Europe/London")
e <- as.Date("2024-01-27")+c(0,5,40,100)
as.POSIXct(e)
as.POSIXct("2024-01-01")
as.POSIXct(c("2024-01-01 10:00","2024-01-02"))
as.POSIXct(NA)
as.POSIXct(x, tz="UTC")
c(x,x)
c(x, as.POSIXct("2024-01-01",tz="UTC"))
as.POSIXct("2024-01-01T10:00:00")
#> [1] "2024-01-27 UTC" "2024-02-01 UTC" "2024-03-07 UTC" "2024-05-06 UTC"
#> [1] "2024-01-01 UTC"
#> [1] "2024-01-01 UTC" "2024-01-02 UTC"
#> [1] NA
#> [1] "2024-07-01 12:34:56 BST"
#> [1] "2024-07-01 12:34:56 BST" "2024-07-01 12:34:56 BST"
#> [1] "2024-07-01 11:34:56 UTC" "2024-01-01 00:00:00 UTC"
#> [1] "2024-01-01 UTC"

#### another zone
x <- as.POSIXct("2024-07-01 12:34:56.789", tz="Europe/London")
attr(x,"tzone") <- "Asia/Tokyo"
x
x > "2024-07-01 12:00"
max(x, x+1)
mean(c(x,x+10))
x[0]
strftime(x,"%H")
strftime(x,"%H",tz="UTC")
strftime("2024-01-02","%b")
as.character(x)
as.integer(x)
#> [1] "2024-07-01 20:34:56 JST"
#> [1] FALSE
#> [1] "2024-07-01 20:34:57 JST"
#> [1] "2024-07-01 20:35:01 JST"
#> POSIXct of length 0
#> [1] "11"
#> [1] "11"
#> [1] "Jan"
#> [1] "2024-07-01 20:34:56"
#> [1] 1719833696

#### a POSIXlt acts as a vector
l <- as.POSIXlt(c("2024-01-31 10:00:00","2023-05-05 00:00:00"), tz="UTC")
l$mon <- l$mon+1L
format(as.POSIXct(l))
l <- as.POSIXlt(as.POSIXct(l))
l[1]
c(l,l[1])
rev(l)
l[1]>l[2]
l[1]-l[2]
max(l)
str(l)
unclass(l)$yday
sapply(list(l), length)
format(l,"%j")
weekdays(l)
data.frame(l)
seq(l[1],by="day",length.out=2)
order(l)
diff(l)
l[2] <- l[1]
l
paste(l)
is.list(l)
for (i in seq_along(l)) print(i)
#> [1] "2024-03-02 10:00:00" "2023-06-05 00:00:00"
#> [1] "2024-03-02 10:00:00 UTC"
#> [1] "2024-03-02 10:00:00 UTC" "2023-06-05 00:00:00 UTC"
#> [3] "2024-03-02 10:00:00 UTC"
#> [1] "2023-06-05 00:00:00 UTC" "2024-03-02 10:00:00 UTC"
#> [1] TRUE
#> Time difference of 271.4167 days
#> [1] "2024-03-02 10:00:00 UTC"
#>  POSIXlt[1:2], format: "2024-03-02 10:00:00" "2023-06-05 00:00:00"
#> [1]  61 155
#> [1] 2
#> [1] "062" "156"
#> [1] "Saturday" "Monday"
#>                     l
#> 1 2024-03-02 10:00:00
#> 2 2023-06-05 00:00:00
#> [1] "2024-03-02 10:00:00 UTC" "2024-03-03 10:00:00 UTC"
#> [1] 2 1
#> Time difference of -271.4167 days
#> [1] "2024-03-02 10:00:00 UTC" "2024-03-02 10:00:00 UTC"
#> [1] "2024-03-02 10:00:00" "2024-03-02 10:00:00"
#> [1] TRUE
#> [1] 1
#> [1] 2

#### fractions of seconds survive strptime
format(strptime(c("2024-01-01 10:00:00.123","2024-01-01 10:00:07.1"),"%F %H:%M:%OS",tz="UTC"),"%OS3")
#> [1] "00.123" "07.100"

#### a POSIXlt is sampled, split and grouped by as a vector of times
times <- as.POSIXlt(c("2024-01-02", "2024-01-01", "2024-01-02"), tz = "UTC")
sort(sample(times)$mday)
split(times, c(1, 2, 1))[[1]]$mday
c(tapply(1:3, times, sum))
c(tapply(times, c(1, 2, 1), length))
unsplit(split(1:3, times), times)
nlevels(interaction(times))
ifelse(c(TRUE, FALSE, FALSE), times, NA)
#> [1] 1 2 2
#> [1] 2 2
#> 2024-01-01 2024-01-02
#>          2          4
#> 1 2
#> 2 1
#> [1] 1 2 3
#> [1] 2
#> [1] 1704153600         NA         NA

#### a POSIXlt is ranked, filtered, crossed and formatted as a vector of times
times <- as.POSIXlt(c("2024-01-03", "2024-01-01"), tz = "UTC")
rank(times)
pmax(times, as.POSIXct("2024-01-02", tz = "UTC"))$mday
subset(times, c(TRUE, FALSE))$mday
nrow(expand.grid(times, 1:2))
sprintf("%s!", times)
#> [1] 2 1
#> [1] 3 2
#> [1] 3
#> [1] 4
#> [1] "2024-01-03!" "2024-01-01!"
