# Model-written cases; output recorded from R 4.2.2.

#### dates in any spelling
suppressMessages(library(lubridate))
ymd(c("2024-1-5","20240105","240105","2024 Jan 5","2024/02/30",NA,""))
mdy("March 5th, 2024","3/5/24")
dmy(c("5-Mar-2024","05032024","Tuesday 5 March 2024"))
dmy(5032024)
ymd(20240105)
ym("2024-03")
my("03/2024")
yq("2024 Q3")
ymd("2024-01-05", tz="Asia/Tokyo")
ymd("2024-03",truncated=1)
ymd(factor("2020-01-01"))
ymd(as.Date("2020-01-01"))
#> [1] "2024-01-05" "2024-01-05" "2024-01-05" "2024-01-05" NA
#> [6] NA           NA
#> [1] "2024-03-05" "2024-03-05"
#> [1] "2024-03-05" "2024-03-05" "2024-03-05"
#> [1] "2024-03-05"
#> [1] "2024-01-05"
#> [1] "2024-03-01"
#> [1] "2024-03-01"
#> [1] "2024-07-01"
#> [1] "2024-01-05 JST"
#> [1] "2024-03-01"
#> [1] "2020-01-01"
#> [1] "2020-01-01"
#! warning

#### times with offsets and AM or PM
suppressMessages(library(lubridate))
ymd_hms(c("2024-01-05T10:20:30Z","2024-01-05 10:20:30+02:00","2024-01-05 1:02:03 PM","20240105102030", "2024-01-05 10:20:30.5"))
mdy_hm("1/5/2024 9:05")
ymd_h("2024-01-05 10")
dmy_hms("05.01.2024 10:20:30",tz="Europe/Paris")
ymd_hms("2024-01-05",truncated=3)
#> [1] "2024-01-05 10:20:30 UTC" "2024-01-05 08:20:30 UTC"
#> [3] "2024-01-05 13:02:03 UTC" "2024-01-05 10:20:30 UTC"
#> [5] "2024-01-05 10:20:30 UTC"
#> [1] "2024-01-05 09:05:00 UTC"
#> [1] "2024-01-05 10:00:00 UTC"
#> [1] "2024-01-05 10:20:30 CET"
#> [1] "2024-01-05 UTC"

#### several orders
suppressMessages(library(lubridate))
parse_date_time(c("2024-01-05","05/02/2024","Mar 3 2021 10:30"), c("ymd","dmy","mdy HM"))
parse_date_time("2024-01-05 10:00", "%Y-%m-%d %H:%M")
fast_strptime("2024-01-05","%Y-%m-%d",lt=FALSE)
#> [1] "2024-01-05 00:00:00 UTC" "2024-02-05 00:00:00 UTC"
#> [3] "2021-03-03 10:30:00 UTC"
#> [1] "2024-01-05 10:00:00 UTC"
#> [1] "2024-01-05 UTC"

#### accessors and their types
suppressMessages(library(lubridate))
x <- ymd_hms("2024-08-17 13:45:30.5", tz="America/New_York")
d <- ymd(c("2024-01-31","2023-12-31",NA))
for (f in c("year","month","day","mday","yday","qday","wday","week","isoweek","isoyear","epiweek","epiyear","hour","minute","second","quarter","semester","am","pm","dst","leap_year","days_in_month","decimal_date","tz")) cat(f, typeof(get(f)(x)), get(f)(x), typeof(get(f)(d)), get(f)(d), "\n")
#> year double 2024 double 2024 2023 NA
#> month double 8 double 1 12 NA
#> day integer 17 integer 31 31 NA
#> mday integer 17 integer 31 31 NA
#> yday double 230 double 31 365 NA
#> qday double 48 double 31 92 NA
#> wday double 7 double 4 1 NA
#> week double 33 double 5 53 NA
#> isoweek double 33 double 5 52 NA
#> isoyear double 2024 double 2024 2023 NA
#> epiweek double 33 double 5 1 NA
#> epiyear double 2024 double 2024 2024 NA
#> hour integer 13 integer 0 0 NA
#> minute integer 45 integer 0 0 NA
#> second double 30.5 double 0 0 NA
#> quarter integer 3 integer 1 4 NA
#> semester integer 2 integer 1 2 NA
#> am logical FALSE logical TRUE TRUE NA
#> pm logical TRUE logical FALSE FALSE NA
#> dst logical TRUE logical FALSE FALSE NA
#> leap_year logical TRUE logical TRUE FALSE NA
#> days_in_month integer 31 integer 31 31 NA
#> decimal_date double 2024.627 double 2024.082 2023.997 NA
#> tz character America/New_York character UTC

#### labels and fiscal quarters
suppressMessages(library(lubridate))
x <- ymd_hms("2024-08-17 13:45:30.5", tz="America/New_York")
d <- ymd(c("2024-01-31","2023-12-31",NA))
month(d,label=TRUE)
month(d,TRUE,FALSE)
wday(d,label=TRUE)
wday(d,label=TRUE,abbr=FALSE,week_start=1)
wday(d,week_start=1)
month(3,label=TRUE)
quarter(d,with_year=TRUE)
quarter(d,fiscal_start=4,type="year.quarter")
quarter(d,type="date_last")
days_in_month(d)
leap_year(1900)
year("2020-05-05")
date(x)
wday(1,label=TRUE)
#> [1] Jan  Dec  <NA>
#> 12 Levels: Jan < Feb < Mar < Apr < May < Jun < Jul < Aug < Sep < ... < Dec
#> [1] January  December <NA>
#> 12 Levels: January < February < March < April < May < June < ... < December
#> [1] Wed  Sun  <NA>
#> Levels: Sun < Mon < Tue < Wed < Thu < Fri < Sat
#> [1] Wednesday Sunday    <NA>
#> 7 Levels: Monday < Tuesday < Wednesday < Thursday < Friday < ... < Sunday
#> [1]  3  7 NA
#> [1] Mar
#> 12 Levels: Jan < Feb < Mar < Apr < May < Jun < Jul < Aug < Sep < ... < Dec
#> [1] 2024.1 2023.4     NA
#> [1] 2024.4 2024.3     NA
#> [1] "2024-03-31" "2023-12-31" NA
#>  Jan  Dec <NA>
#>   31   31   NA
#> [1] FALSE
#> [1] 2020
#> [1] "2024-08-17"
#> [1] Sun
#> Levels: Sun < Mon < Tue < Wed < Thu < Fri < Sat

#### setting parts
suppressMessages(library(lubridate))
x <- ymd_hms("2024-08-17 13:45:30.5", tz="America/New_York")
d <- ymd(c("2024-01-31","2023-12-31",NA))
y <- d
year(y) <- 2020
y
day(y) <- 1
y
month(y) <- 14
y
hour(y) <- 3
y
update(x, year=2020, hour=1)
#> [1] "2020-01-31" "2020-12-31" NA
#> [1] "2020-01-01" "2020-12-01" NA
#> [1] "2021-02-01" "2021-02-01" NA
#> [1] "2021-02-01 03:00:00 UTC" "2021-02-01 03:00:00 UTC"
#> [3] NA
#> [1] "2020-08-17 01:45:30 EDT"

#### conversions and zones
suppressMessages(library(lubridate))
x <- ymd_hms("2024-08-17 13:45:30.5", tz="America/New_York")
d <- ymd(c("2024-01-31","2023-12-31",NA))
with_tz(x,"UTC")
force_tz(x,"Asia/Tokyo")
as_date(x)
as_datetime(0)
as_datetime(d)
as_datetime(x)
as_date(19000)
as_date("2024-01-01 10:00:00")
make_date(2024,1:2,30)
make_datetime(2024,1,2,3)
as_datetime(d,tz="Asia/Tokyo")
date_decimal(2024.5)
as_date("1/2/2020",format="%d/%m/%Y")
#> [1] "2024-08-17 17:45:30 UTC"
#> [1] "2024-08-17 13:45:30 JST"
#> [1] "2024-08-17"
#> [1] "1970-01-01 UTC"
#> [1] "2024-01-31 UTC" "2023-12-31 UTC" NA
#> [1] "2024-08-17 13:45:30 EDT"
#> [1] "2022-01-08"
#> [1] "2024-01-01"
#> [1] "2024-01-30" NA
#> [1] "2024-01-02 03:00:00 UTC"
#> [1] "2024-01-31 JST" "2023-12-31 JST" NA
#> [1] "2024-07-02 UTC"
#> [1] "2020-02-01"

#### periods
suppressMessages(library(lubridate))
days(1:2)
months(1)+days(2)
years(1)-hours(3)
weeks(2)
2*minutes(90)
-days(1)
seconds(1.5)
days(0)
days(NA)
period(2,"months")
period("1 day 2 hours")
period(day=1,hour=2)
period(c(1,2),c("day","hour"))
hms("10:20:30")
hm("1:30")
ms("3:20")
period_to_seconds(months(1))
seconds_to_period(c(100000,59))
as.numeric(days(1))
as.numeric(hours(36),"days")
days(1)>hours(23)
c(days(1),hours(1))
days(1:3)[2]
hour(hms("10:20:30"))
period("P1Y2M3DT4H")
#> [1] "1d 0H 0M 0S" "2d 0H 0M 0S"
#> [1] "1m 2d 0H 0M 0S"
#> [1] "1y 0m 0d -3H 0M 0S"
#> [1] "14d 0H 0M 0S"
#> [1] "180M 0S"
#> [1] "-1d 0H 0M 0S"
#> [1] "1.5S"
#> [1] "0S"
#> [1] NA
#> [1] "2m 0d 0H 0M 0S"
#> [1] "1d 2H 0M 0S"
#> [1] "1d 2H 0M 0S"
#> [1] "1d 2H 0M 0S"
#> [1] "10H 20M 30S"
#> [1] "1H 30M 0S"
#> [1] "3M 20S"
#> [1] 2629800
#> [1] "1d 3H 46M 40S" "59S"
#> [1] 86400
#> [1] 1.5
#> [1] TRUE
#> [1] "1d 0H 0M 0S" "1H 0M 0S"
#> [1] "2d 0H 0M 0S"
#> [1] 10
#> [1] "1y 2m 3d 4H 0M 0S"

#### durations
suppressMessages(library(lubridate))
x <- ymd_hms("2024-08-17 13:45:30.5", tz="America/New_York")
d <- ymd(c("2024-01-31","2023-12-31",NA))
ddays(1)
dhours(1.5)
dseconds(30)
dminutes(-2)
dweeks(3)
dyears(1)
dmonths(1)
duration(90,"minutes")
duration("2 days")
duration(hour=1,minute=2)
ddays(1)/dhours(1)
ddays(1)*2
ddays(1)+dhours(1)
as.duration(days(1))
as.duration(d[1]-d[2])
as.numeric(dhours(1),"mins")
as.period(dhours(30))
ddays(c(1,NA))
dhours(1) > 100
days(1)/hours(1)
as.period(d[1]-d[2])
#> [1] "86400s (~1 days)"
#> [1] "5400s (~1.5 hours)"
#> [1] "30s"
#> [1] "-120s (~-2 minutes)"
#> [1] "1814400s (~3 weeks)"
#> [1] "31557600s (~1 years)"
#> [1] "2629800s (~4.35 weeks)"
#> [1] "5400s (~1.5 hours)"
#> [1] "172800s (~2 days)"
#> [1] "3720s (~1.03 hours)"
#> [1] 24
#> [1] "172800s (~2 days)"
#> [1] "90000s (~1.04 days)"
#> [1] "86400s (~1 days)"
#> [1] "2678400s (~4.43 weeks)"
#> [1] 60
#> [1] "1d 6H 0M 0S"
#> [1] "86400s (~1 days)" NA
#> [1] TRUE
#> [1] 24
#> [1] "31d 0H 0M 0S"

#### adding spans
suppressMessages(library(lubridate))
x <- ymd_hms("2024-08-17 13:45:30.5", tz="America/New_York")
d <- ymd(c("2024-01-31","2023-12-31",NA))
d+months(1)
d %m+% months(1)
d %m-% years(1)
d+hours(1)
d+dhours(1)
d+ddays(1)
x+months(3)
x+dweeks(12)
days(1)+d
d[1]+months(0:2)
d+days(1)+months(1)
d[1] + hours(24)
d[1]+dyears(1)
d[1]+hms("10:00:00")
ymd_hms("2024-03-09 02:30:00",tz="America/New_York")+days(1)
#> [1] NA           "2024-01-31" NA
#> [1] "2024-02-29" "2024-01-31" NA
#> [1] "2023-01-31" "2022-12-31" NA
#> [1] "2024-01-31 01:00:00 UTC" "2023-12-31 01:00:00 UTC"
#> [3] NA
#> [1] "2024-01-31 01:00:00 UTC" "2023-12-31 01:00:00 UTC"
#> [3] NA
#> [1] "2024-02-01" "2024-01-01" NA
#> [1] "2024-11-17 13:45:30 EST"
#> [1] "2024-11-09 12:45:30 EST"
#> [1] "2024-02-01" "2024-01-01" NA
#> [1] "2024-01-31" NA           "2024-03-31"
#> [1] "2024-03-01" "2024-02-01" NA
#> [1] "2024-02-01 UTC"
#> [1] "2025-01-30 06:00:00 UTC"
#> [1] "2024-01-31 10:00:00 UTC"
#> [1] NA

#### lengths of intervals
suppressMessages(library(lubridate))
iv <- interval(ymd(c("2020-02-29","2024-06-16",NA)), ymd("2023-02-28"))
iv
int_length(iv)
iv/years(1)
iv %/% months(1)
iv/ddays(1)
iv/days(1)
iv %/% weeks(1)
as.period(iv)
as.period(iv[1],"months")
as.period(iv[1],"days")
as.duration(iv)
time_length(iv,"month")
time_length(iv,"day")
int_flip(iv)
int_standardize(iv[2])
int_shift(iv[1],days(1))
#> [1] 2020-02-29 UTC--2023-02-28 UTC 2024-06-16 UTC--2023-02-28 UTC
#> [3] NA--NA
#> [1]  94608000 -40953600        NA
#> [1]  3.00000 -1.29589       NA
#> [1]  36 -15  NA
#> [1] 1095 -474   NA
#> [1] 1095 -474   NA
#> [1] 156 -67  NA
#> [1] "2y 11m 30d 0H 0M 0S"   "-1y -3m -16d 0H 0M 0S" NA
#> [1] "35m 30d 0H 0M 0S"
#> [1] "1095d 0H 0M 0S"
#> [1] "94608000s (~3 years)"     "-40953600s (~-1.3 years)"
#> [3] NA
#> [1]  35.96774 -15.57143        NA
#> [1] 1095 -474   NA
#> [1] 2023-02-28 UTC--2020-02-29 UTC 2023-02-28 UTC--2024-06-16 UTC
#> [3] NA--NA
#> [1] 2023-02-28 UTC--2024-06-16 UTC
#> [1] 2020-03-01 UTC--2023-03-01 UTC

#### intervals as sets
suppressMessages(library(lubridate))
x <- ymd_hms("2024-08-17 13:45:30.5", tz="America/New_York")
d <- ymd(c("2024-01-31","2023-12-31",NA))
a <- ymd("2024-01-01") %--% ymd("2024-02-01")
b <- interval("2024-01-15","2024-03-01")
int_overlaps(a,b)
intersect(a,b)
union(a,b)
d %within% a
a %within% b
d[1:2] %within% list(a,b)
c(a,b)
int_end(a) <- ymd("2024-05-01")
a
as.interval(days(3), d[1])
int_diff(d[1]+0:2)
is.interval(a)
as.numeric(a,"days")
interval(x,x+3600)
format(a)
as.period(interval(ymd("1990-05-15"),ymd("2024-03-10")))
time_length(d[1]-d[2],"years")
intersect(1:3,2:5)
#> [1] TRUE
#> [1] 2024-01-15 UTC--2024-02-01 UTC
#> [1] 2024-01-01 UTC--2024-03-01 UTC
#> [1]  TRUE FALSE    NA
#> [1] FALSE
#> [1]  TRUE FALSE
#> [1] 2024-01-01 UTC--2024-02-01 UTC 2024-01-15 UTC--2024-03-01 UTC
#> [1] 2024-01-01 UTC--2024-05-01 UTC
#> [1] 2024-01-31 UTC--2024-02-03 UTC
#> [1] 2024-01-31 UTC--2024-02-01 UTC 2024-02-01 UTC--2024-02-02 UTC
#> [1] TRUE
#> [1] 121
#> [1] 2024-08-17 13:45:30 EDT--2024-08-17 14:45:30 EDT
#> [1] "2024-01-01 UTC--2024-05-01 UTC"
#> [1] "33y 9m 24d 0H 0M 0S"
#> [1] 0.08487337
#> [1] 2 3

#### with_year wins over the type of a quarter
library(lubridate)
quarter(ymd("2020-05-01"), type = "quarter", with_year = TRUE)
#> [1] 2020.2

#### the start of the week must be one day
lubridate::wday(as.Date("2020-05-01"), week_start = "S")
#! error
