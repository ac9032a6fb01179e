# Dates and times: Date, IDate, ITime, POSIXct, difftime, lubridate, and 64-bit integers with bit64.
# Model-written cases; output recorded from R 4.2.2 with data.table 1.18.4.

#### date arithmetic across leap days and year ends
DT <- data.table(d = as.Date(c("2024-02-28", "2023-02-28", "1969-12-31", NA)))
DT[, `:=`(next_day = d + 1, month_ago = d - 30, n = as.integer(d))]
DT
DT[, range(d, na.rm = TRUE)]
#>             d   next_day  month_ago     n
#>        <Date>     <Date>     <Date> <int>
#> 1: 2024-02-28 2024-02-29 2024-01-29 19781
#> 2: 2023-02-28 2023-03-01 2023-01-29 19416
#> 3: 1969-12-31 1970-01-01 1969-12-01    -1
#> 4:       <NA>       <NA>       <NA>    NA
#> [1] "1969-12-31" "2024-02-28"

#### parse dates in several formats
DT <- data.table(txt = c("05/03/2024", "31/04/2024", "1/2/1999", "", "soon"))
DT[, `:=`(dmy = as.Date(txt, format = "%d/%m/%Y"), mdy = as.IDate(txt, format = "%m/%d/%Y"))]
DT
as.Date(c("7 March 2021", "12 Sep 2020"), "%d %B %Y")
as.Date(c("680101", "690101"), "%y%m%d")
as.Date(45000, origin = "1899-12-30")
#>           txt        dmy        mdy
#>        <char>     <Date>     <IDat>
#> 1: 05/03/2024 2024-03-05 2024-05-03
#> 2: 31/04/2024       <NA>       <NA>
#> 3:   1/2/1999 1999-02-01 1999-01-02
#> 4:                  <NA>       <NA>
#> 5:       soon       <NA>       <NA>
#> [1] "2021-03-07" "2020-09-12"
#> [1] "2068-01-01" "1969-01-01"
#> [1] "2023-03-15"

#### format dates with many codes
DT <- data.table(d = as.Date(c("2021-01-03", "2024-09-09", NA)))
DT[, .(long = format(d, "%A %d %B %Y"), short = format(d, "%a %e %b %y"), doy = format(d, "%j"), iso = format(d, "%G-W%V-%u"))]
DT[, .(wd = weekdays(d), mo = months(d, abbreviate = TRUE), q = quarters(d), w = strftime(d, "%U/%W/%w"), label = paste("on", d))]
#>                        long         short    doy        iso
#>                      <char>        <char> <char>     <char>
#> 1:   Sunday 03 January 2021 Sun  3 Jan 21    003 2020-W53-7
#> 2: Monday 09 September 2024 Mon  9 Sep 24    253 2024-W37-1
#> 3:                     <NA>          <NA>   <NA>       <NA>
#>        wd     mo      q       w         label
#>    <char> <char> <char>  <char>        <char>
#> 1: Sunday    Jan     Q1 01/00/0 on 2021-01-03
#> 2: Monday    Sep     Q3 36/37/1 on 2024-09-09
#> 3:   <NA>   <NA>    QNA    <NA>         on NA

#### sequences of dates
seq(as.Date("2024-01-31"), by = "month", length.out = 4)
seq(as.IDate("2024-02-20"), as.IDate("2024-03-20"), by = "2 weeks")
seq(as.Date("2024-02-01"), by = "month", length.out = 3) - 1
seq(as.Date("2024-02-29"), by = "-1 year", length.out = 3)
#> [1] "2024-01-31" "2024-03-02" "2024-03-31" "2024-05-01"
#> [1] "2024-02-20" "2024-03-05" "2024-03-19"
#> [1] "2024-01-31" "2024-02-29" "2024-03-31"
#> [1] "2024-02-29" "2023-03-01" "2022-03-01"

#### week numbers around new year
DT <- data.table(d = as.Date(c("2020-12-31", "2021-01-01", "2021-01-03", "2021-01-04", "2021-01-08", "2021-03-15", "2024-12-30")))
DT[, .(d, week = week(d), iso = isoweek(d), isoyear = isoyear(d))]
DT[, .N, by = .(isoweek(d))]
#>             d  week   iso isoyear
#>        <Date> <int> <int>   <int>
#> 1: 2020-12-31    53    53    2020
#> 2: 2021-01-01     1    53    2020
#> 3: 2021-01-03     1    53    2020
#> 4: 2021-01-04     1     1    2021
#> 5: 2021-01-08     2     1    2021
#> 6: 2021-03-15    11    11    2021
#> 7: 2024-12-30    53     1    2025
#>    isoweek     N
#>      <int> <int>
#> 1:      53     3
#> 2:       1     3
#> 3:      11     1

#### IDate stays integer through arithmetic
d <- as.IDate(c("2024-03-10", "2024-01-01"))
data.table(d, plus = d + 7L, minus = d - 1, gap = d - d[2], plain = as.Date(d))
class(d + 1L)
c(typeof(d), typeof(as.Date("2024-03-10")))
d == as.Date("2024-01-01")
#>             d       plus      minus        gap      plain
#>        <IDat>     <IDat>     <IDat> <difftime>     <Date>
#> 1: 2024-03-10 2024-03-17 2024-03-09    69 days 2024-03-10
#> 2: 2024-01-01 2024-01-08 2023-12-31     0 days 2024-01-01
#> [1] "IDate" "Date"
#> [1] "integer" "double"
#> [1] FALSE  TRUE

#### round IDate down to calendar units
DT <- data.table(d = as.IDate(c("2024-01-01", "2024-05-19", "2023-12-31", "2024-08-31")))
DT[, .(d, m = round(d, "months"), q = round(d, "quarters"), y = round(d, "years"))]
DT[, .(d, monday = d - (wday(d) + 5L) %% 7L, first = d - mday(d) + 1L)]
#>             d          m          q          y
#>        <IDat>     <IDat>     <IDat>     <IDat>
#> 1: 2024-01-01 2024-01-01 2024-01-01 2024-01-01
#> 2: 2024-05-19 2024-05-01 2024-04-01 2024-01-01
#> 3: 2023-12-31 2023-12-01 2023-10-01 2023-01-01
#> 4: 2024-08-31 2024-08-01 2024-07-01 2024-01-01
#>             d     monday      first
#>        <IDat>     <IDat>     <IDat>
#> 1: 2024-01-01 2024-01-01 2024-01-01
#> 2: 2024-05-19 2024-05-13 2024-05-01
#> 3: 2023-12-31 2023-12-25 2023-12-01
#> 4: 2024-08-31 2024-08-26 2024-08-01

#### cut dates into weeks and months
DT <- data.table(d = as.Date("2024-01-27") + c(0, 1, 2, 9, 40), v = 1:5)
DT[, .(v = sum(v)), by = .(week = cut(d, "week"))]
DT[, .(v = sum(v)), by = .(month = as.Date(cut(d, "month")))]
DT[, levels(cut(d, "quarter"))]
#>          week     v
#>        <fctr> <int>
#> 1: 2024-01-22     3
#> 2: 2024-01-29     3
#> 3: 2024-02-05     4
#> 4: 2024-03-04     5
#>         month     v
#>        <Date> <int>
#> 1: 2024-01-01     6
#> 2: 2024-02-01     4
#> 3: 2024-03-01     5
#> [1] "2024-01-01"

#### grouped summaries keep the date class
DT <- data.table(g = c("a", "b", "a", "b", "a"), d = as.Date(c("2024-01-10", "2024-06-01", "2024-01-01", NA, "2024-01-04")))
DT[, .(first = min(d), last = max(d, na.rm = TRUE), mid = median(d), avg = mean(d)), by = g]
DT[, .(span = max(d, na.rm = TRUE) - min(d, na.rm = TRUE)), by = g]
DT[, .SD[which.max(d)], by = g]
#>         g      first       last        mid        avg
#>    <char>     <Date>     <Date>     <Date>     <Date>
#> 1:      a 2024-01-01 2024-01-10 2024-01-04 2024-01-05
#> 2:      b       <NA> 2024-06-01       <NA>       <NA>
#>         g       span
#>    <char> <difftime>
#> 1:      a     9 days
#> 2:      b     0 days
#>         g          d
#>    <char>     <Date>
#> 1:      a 2024-01-10
#> 2:      b 2024-06-01

#### sort and key on dates with missing values
DT <- data.table(d = as.Date(c("2024-05-01", NA, "1965-07-04", "2024-05-01", "2001-01-01")), v = 1:5)
DT[order(-d, -v)]
setkey(DT, d)
DT
DT[.(as.Date(c("2024-05-01", "2024-05-02")))]
#>             d     v
#>        <Date> <int>
#> 1: 2024-05-01     4
#> 2: 2024-05-01     1
#> 3: 2001-01-01     5
#> 4: 1965-07-04     3
#> 5:       <NA>     2
#> Key: <d>
#>             d     v
#>        <Date> <int>
#> 1:       <NA>     2
#> 2: 1965-07-04     3
#> 3: 2001-01-01     5
#> 4: 2024-05-01     1
#> 5: 2024-05-01     4
#>             d     v
#>        <Date> <int>
#> 1: 2024-05-01     1
#> 2: 2024-05-01     4
#> 3: 2024-05-02    NA

#### conditional dates keep or lose their class
DT <- data.table(due = as.Date(c("2024-04-01", "2024-04-10", "2024-04-20")), paid = as.Date(c("2024-04-03", NA, "2024-04-18")))
DT[, .(base = ifelse(is.na(paid), due, paid), fast = fifelse(is.na(paid), due, paid), co = fcoalesce(paid, due), later = pmax(due, paid, na.rm = TRUE))]
DT[is.na(paid), paid := as.Date("2024-12-31")]
DT
#>     base       fast         co      later
#>    <num>     <Date>     <Date>     <Date>
#> 1: 19816 2024-04-03 2024-04-03 2024-04-03
#> 2: 19823 2024-04-10 2024-04-10 2024-04-10
#> 3: 19831 2024-04-18 2024-04-18 2024-04-20
#>           due       paid
#>        <Date>     <Date>
#> 1: 2024-04-01 2024-04-03
#> 2: 2024-04-10 2024-12-31
#> 3: 2024-04-20 2024-04-18

#### join Date to IDate and merge on dates
A <- data.table(d = as.Date(c("2024-01-02", "2024-01-01", "2024-01-02")), a = 1:3)
B <- data.table(d = as.IDate(c("2024-01-02", "2024-01-05")), b = c("x", "y"))
A[B, on = "d"]
A[!B, on = "d"]
merge(A, B[, .(d = as.Date(d), b)], by = "d", all = TRUE)
#>             d     a      b
#>        <IDat> <int> <char>
#> 1: 2024-01-02     1      x
#> 2: 2024-01-02     3      x
#> 3: 2024-01-05    NA      y
#>             d     a
#>        <Date> <int>
#> 1: 2024-01-01     2
#> Key: <d>
#>             d     a      b
#>        <Date> <int> <char>
#> 1: 2024-01-01     2   <NA>
#> 2: 2024-01-02     1      x
#> 3: 2024-01-02     3      x
#> 4: 2024-01-05    NA      y

#### rolling join finds the rate in force on a date
rates <- data.table(cur = c("eur", "eur", "gbp"), d = as.IDate(c("2024-01-01", "2024-02-01", "2024-01-15")), rate = c(1.1, 1.08, 1.27))
pay <- data.table(cur = c("gbp", "eur", "eur", "gbp"), d = as.IDate(c("2024-01-10", "2024-01-31", "2024-02-01", "2024-03-01")))
rates[pay, on = .(cur, d), roll = TRUE]
rates[pay, on = .(cur, d), roll = 30, .(cur, paid = i.d, set = x.d, rate)]
rates[pay, on = .(cur, d), roll = -Inf, rate]
#>       cur          d  rate
#>    <char>     <IDat> <num>
#> 1:    gbp 2024-01-10    NA
#> 2:    eur 2024-01-31  1.10
#> 3:    eur 2024-02-01  1.08
#> 4:    gbp 2024-03-01  1.27
#>       cur       paid        set  rate
#>    <char>     <IDat>     <IDat> <num>
#> 1:    gbp 2024-01-10       <NA>    NA
#> 2:    eur 2024-01-31 2024-01-01  1.10
#> 3:    eur 2024-02-01 2024-02-01  1.08
#> 4:    gbp 2024-03-01       <NA>    NA
#> [1] 1.27 1.08 1.08   NA

#### rolling join on timestamps with nearest and a limit in seconds
t0 <- as.POSIXct("2024-06-01 09:00:00", tz = "UTC")
sensor <- data.table(at = t0 + c(0, 60, 300), temp = c(20.1, 20.4, 22), key = "at")
asks <- data.table(at = t0 + c(-10, 45, 200, 900))
sensor[asks, roll = "nearest"]
sensor[asks, on = "at", roll = 120]
#> Key: <at>
#>                     at  temp
#>                 <POSc> <num>
#> 1: 2024-06-01 08:59:50  20.1
#> 2: 2024-06-01 09:00:45  20.4
#> 3: 2024-06-01 09:03:20  22.0
#> 4: 2024-06-01 09:15:00  22.0
#>                     at  temp
#>                 <POSc> <num>
#> 1: 2024-06-01 08:59:50    NA
#> 2: 2024-06-01 09:00:45  20.1
#> 3: 2024-06-01 09:03:20    NA
#> 4: 2024-06-01 09:15:00    NA

#### dates through dcast melt and rbind
DT <- data.table(id = c("a", "a", "b"), d = as.Date(c("2024-02-01", "2024-01-01", "2024-02-01")), step = c("end", "start", "start"))
dcast(DT, id ~ d, value.var = "step")
wide <- dcast(DT, id ~ step, value.var = "d")
melt(wide, id.vars = "id")
rbind(wide, data.table(id = "c"), fill = TRUE)
#> Key: <id>
#>        id 2024-01-01 2024-02-01
#>    <char>     <char>     <char>
#> 1:      a      start        end
#> 2:      b       <NA>      start
#>        id variable      value
#>    <char>   <fctr>     <Date>
#> 1:      a      end 2024-02-01
#> 2:      b      end       <NA>
#> 3:      a    start 2024-01-01
#> 4:      b    start 2024-02-01
#>        id        end      start
#>    <char>     <Date>     <Date>
#> 1:      a 2024-02-01 2024-01-01
#> 2:      b       <NA> 2024-02-01
#> 3:      c       <NA>       <NA>

#### ITime parsing parts and arithmetic
DT <- data.table(t = as.ITime(c("09:05:30", "23:59:59", "7:15", "00:00:00")))
DT[, .(t, secs = as.integer(t), h = hour(t), m = minute(t), s = second(t))]
DT[order(t), .(t, since_first = t - t[1])]
as.ITime(c(3661L, 45296L))
as.ITime("2:30 PM", format = "%I:%M %p")
#>           t  secs     h     m     s
#>     <ITime> <int> <int> <int> <int>
#> 1: 09:05:30 32730     9     5    30
#> 2: 23:59:59 86399    23    59    59
#> 3: 07:15:00 26100     7    15     0
#> 4: 00:00:00     0     0     0     0
#>           t since_first
#>     <ITime>     <ITime>
#> 1: 00:00:00    00:00:00
#> 2: 07:15:00    07:15:00
#> 3: 09:05:30    09:05:30
#> 4: 23:59:59    23:59:59
#> [1] "01:01:01" "12:34:56"
#> [1] "14:30:00"

#### split a timestamp into IDate and ITime and put it back
ts <- as.POSIXct(c("2024-07-04 23:30:15", "2024-12-01 00:00:01"), tz = "UTC")
DT <- IDateTime(ts)
DT
DT[, back := as.POSIXct(idate, time = itime, tz = "UTC")][]
all(DT$back == ts)
#>         idate    itime
#>        <IDat>  <ITime>
#> 1: 2024-07-04 23:30:15
#> 2: 2024-12-01 00:00:01
#>         idate    itime                back
#>        <IDat>  <ITime>              <POSc>
#> 1: 2024-07-04 23:30:15 2024-07-04 23:30:15
#> 2: 2024-12-01 00:00:01 2024-12-01 00:00:01
#> [1] TRUE

#### parse and format timestamps
DT <- data.table(txt = c("03/15/2024 02:05 PM", "12/01/2023 12:00 AM", "13/01/2023 01:00 AM"))
DT[, ts := as.POSIXct(txt, format = "%m/%d/%Y %I:%M %p", tz = "UTC")]
DT[, .(ts, h = hour(ts), m = minute(ts), out = format(ts, "%d.%m.%y %H:%M"), iso = format(ts, "%FT%TZ"))]
as.POSIXct("2024-03-15T10:00:00+0530", format = "%Y-%m-%dT%H:%M:%S%z", tz = "UTC")
as.POSIXct(1700000000, origin = "1970-01-01", tz = "UTC")
#>                     ts     h     m            out                  iso
#>                 <POSc> <int> <int>         <char>               <char>
#> 1: 2024-03-15 14:05:00    14     5 15.03.24 14:05 2024-03-15T14:05:00Z
#> 2: 2023-12-01 00:00:00     0     0 01.12.23 00:00 2023-12-01T00:00:00Z
#> 3:                <NA>    NA    NA           <NA>                 <NA>
#> [1] "2024-03-15 04:30:00 UTC"
#> [1] "2023-11-14 22:13:20 UTC"

#### fractional seconds are kept but not printed
DT <- data.table(ts = as.POSIXct(c("2024-01-01 10:00:00.75", "2024-01-01 10:00:00.25", "2024-01-01 10:00:01.5"), tz = "UTC"))
DT[order(ts), .(ts, exact = format(ts, "%H:%M:%OS3"), s = second(ts))]
uniqueN(DT$ts)
diff(DT$ts)
#>                     ts        exact     s
#>                 <POSc>       <char> <int>
#> 1: 2024-01-01 10:00:00 10:00:00.250     0
#> 2: 2024-01-01 10:00:00 10:00:00.750     0
#> 3: 2024-01-01 10:00:01 10:00:01.500     1
#> [1] 3
#> Time differences in secs
#> [1] -0.50  1.25

#### the date of a timestamp depends on the zone
DT <- data.table(ts = as.POSIXct(c("2024-03-01 06:00:00", "2024-03-01 20:00:00"), tz = "Asia/Tokyo"), v = 1:2)
DT[, .(ts, utc_day = as.Date(ts), local_day = as.Date(ts, tz = "Asia/Tokyo"), idate = as.IDate(ts), itime = as.ITime(ts), md = mday(ts))]
DT[ts < as.POSIXct("2024-03-01 09:00:00", tz = "Asia/Tokyo"), v]
#>                     ts    utc_day  local_day      idate    itime    md
#>                 <POSc>     <Date>     <Date>     <IDat>  <ITime> <int>
#> 1: 2024-03-01 06:00:00 2024-02-29 2024-03-01 2024-03-01 06:00:00     1
#> 2: 2024-03-01 20:00:00 2024-03-01 2024-03-01 2024-03-01 20:00:00     1
#> [1] 1

#### clocks go forward in spring
t0 <- as.POSIXct("2024-03-10 00:30:00", tz = "America/New_York")
DT <- data.table(ts = t0 + 3600 * 0:3)
DT[, .(ts, h = hour(ts), zone = format(ts, "%Z"))]
seq(t0, by = "day", length.out = 2)
seq(t0, by = "DSTday", length.out = 2)
as.POSIXct("2024-03-11", tz = "America/New_York") - as.POSIXct("2024-03-10", tz = "America/New_York")
#>                     ts     h   zone
#>                 <POSc> <int> <char>
#> 1: 2024-03-10 00:30:00     0    EST
#> 2: 2024-03-10 01:30:00     1    EST
#> 3: 2024-03-10 03:30:00     3    EDT
#> 4: 2024-03-10 04:30:00     4    EDT
#> [1] "2024-03-10 00:30:00 EST" "2024-03-11 01:30:00 EDT"
#> [1] "2024-03-10 00:30:00 EST" "2024-03-11 00:30:00 EDT"
#> Time difference of 23 hours

#### join timestamps that are in different zones
A <- data.table(ts = as.POSIXct(c("2024-05-01 12:00:00", "2024-05-01 14:00:00"), tz = "UTC"), a = c("noon", "two"))
B <- data.table(ts = as.POSIXct(c("2024-05-01 14:00:00", "2024-05-01 15:00:00"), tz = "Europe/Paris"), b = 1:2)
A[B, on = "ts", .(a, b)]
A[B, on = "ts", b := i.b][]
#>         a     b
#>    <char> <int>
#> 1:   noon     1
#> 2:   <NA>     2
#>                     ts      a     b
#>                 <POSc> <char> <int>
#> 1: 2024-05-01 12:00:00   noon     1
#> 2: 2024-05-01 14:00:00    two    NA

#### bucket timestamps into hours and quarter hours
DT <- data.table(ts = as.POSIXct("2024-02-01 09:00:00", tz = "UTC") + c(10, 899, 900, 1900, 3700), v = 1:5)
DT[, .(v = sum(v)), by = .(hr = as.POSIXct(trunc(ts, "hours")))]
DT[, .N, by = .(slot = ts - as.numeric(ts) %% 900)]
DT[, .N, by = .(half = cut(ts, "30 min"))]
DT[, format(round(ts, "mins"), "%H:%M")]
#>                     hr     v
#>                 <POSc> <int>
#> 1: 2024-02-01 09:00:00    10
#> 2: 2024-02-01 10:00:00     5
#>                   slot     N
#>                 <POSc> <int>
#> 1: 2024-02-01 09:00:00     2
#> 2: 2024-02-01 09:15:00     1
#> 3: 2024-02-01 09:30:00     1
#> 4: 2024-02-01 10:00:00     1
#>                   half     N
#>                 <fctr> <int>
#> 1: 2024-02-01 09:00:00     3
#> 2: 2024-02-01 09:30:00     1
#> 3: 2024-02-01 10:00:00     1
#> [1] "09:00" "09:15" "09:15" "09:32" "10:02"

#### difftime chooses and converts units
t0 <- as.POSIXct("2024-01-01 00:00:00", tz = "UTC")
DT <- data.table(start = t0, end = t0 + c(90, 5400, 129600))
DT[, .(auto = end - start, hrs = difftime(end, start, units = "hours"), days = round(as.numeric(end - start, units = "days"), 3))]
DT[3, end - start]
difftime(as.Date("2024-03-01"), as.Date("2024-02-01"), units = "weeks")
t0 + as.difftime(45, units = "mins")
#>           auto          hrs  days
#>     <difftime>   <difftime> <num>
#> 1:    1.5 mins  0.025 hours 0.001
#> 2:   90.0 mins  1.500 hours 0.062
#> 3: 2160.0 mins 36.000 hours 1.500
#> Time difference of 1.5 days
#> Time difference of 4.142857 weeks
#> [1] "2024-01-01 00:45:00 UTC"

#### adding two dates fails
DT <- data.table(a = as.Date("2024-01-01"), b = as.Date("2024-01-11"))
DT[, a + (b - a) / 2]
tryCatch(DT[, a * 2], error = function(e) "failed")
DT[, a + b]
#> [1] "2024-01-06"
#> [1] "failed"
#! error

#### fifelse on a date and a timestamp fails
DT <- data.table(d = as.Date(c("2024-01-01", NA)), ts = as.POSIXct(c("2024-01-05 10:00", "2024-01-06 23:30"), tz = "UTC"))
DT[, .(day = fifelse(is.na(d), as.Date(ts), d))]
DT[, .(day = fifelse(is.na(d), ts, d))]
#>           day
#>        <Date>
#> 1: 2024-01-01
#> 2: 2024-01-06
#! error

#### lubridate warns about text it cannot parse
library(lubridate)
DT <- data.table(txt = c("2023-02-28", "2023-02-29", NA, "later"))
DT[, d := ymd(txt)]
DT
#>           txt          d
#>        <char>     <Date>
#> 1: 2023-02-28 2023-02-28
#> 2: 2023-02-29       <NA>
#> 3:       <NA>       <NA>
#> 4:      later       <NA>
#! warning

#### lubridate floor and ceiling for grouping
library(lubridate)
DT <- data.table(d = ymd(c("2024-01-31", "2024-02-01", "2024-02-04", "2024-04-15")), v = 1:4)
DT[, .(v = sum(v)), by = .(month = floor_date(d, "month"))]
DT[, .(d, sun = floor_date(d, "week"), mon = floor_date(d, "week", week_start = 1), q = floor_date(d, "quarter"), eom = ceiling_date(d, "month") - days(1))]
ts <- ymd_hms("2024-02-01 10:38:20")
c(floor_date(ts, "15 minutes"), round_date(ts, "hour"), floor_date(ts, "day"))
#>         month     v
#>        <Date> <int>
#> 1: 2024-01-01     1
#> 2: 2024-02-01     5
#> 3: 2024-04-01     4
#>             d        sun        mon          q        eom
#>        <Date>     <Date>     <Date>     <Date>     <Date>
#> 1: 2024-01-31 2024-01-28 2024-01-29 2024-01-01 2024-01-31
#> 2: 2024-02-01 2024-01-28 2024-01-29 2024-01-01 2024-02-29
#> 3: 2024-02-04 2024-02-04 2024-01-29 2024-01-01 2024-02-29
#> 4: 2024-04-15 2024-04-14 2024-04-15 2024-04-01 2024-04-30
#> [1] "2024-02-01 10:30:00 UTC" "2024-02-01 11:00:00 UTC"
#> [3] "2024-02-01 00:00:00 UTC"

#### lubridate adds days months and years
library(lubridate)
DT <- data.table(d = ymd(c("2024-01-31", "2024-02-29", "2023-12-15")), n = c(1L, 12L, -2L))
DT[, .(d, d10 = d + days(10), m1 = d + months(1), safe = d %m+% months(n), y1 = d + years(1), back = d - weeks(2))]
x <- ymd_hms("2024-03-30 12:00:00", tz = "Europe/Berlin")
x + days(1)
x + ddays(1)
#>             d        d10         m1       safe         y1       back
#>        <Date>     <Date>     <Date>     <Date>     <Date>     <Date>
#> 1: 2024-01-31 2024-02-10       <NA> 2024-02-29 2025-01-31 2024-01-17
#> 2: 2024-02-29 2024-03-10 2024-03-29 2025-02-28       <NA> 2024-02-15
#> 3: 2023-12-15 2023-12-25 2024-01-15 2023-10-15 2024-12-15 2023-12-01
#> [1] "2024-03-31 12:00:00 CEST"
#> [1] "2024-03-31 13:00:00 CEST"

#### lubridate interval ends lengths and ages
library(lubridate)
spans <- interval(ymd(c("2000-06-15", "2023-03-01", "2024-06-16")), ymd("2024-06-14"))
int_start(spans)
int_end(spans)[1]
int_length(spans) / 86400
data.table(years = spans[1:2] %/% years(1), months = spans[1:2] %/% months(1), exact = round(time_length(spans[1:2], "year"), 2))
#> [1] "2000-06-15 UTC" "2023-03-01 UTC" "2024-06-16 UTC"
#> [1] "2024-06-14 UTC"
#> [1] 8765  471   -2
#>    years months exact
#>    <num>  <num> <num>
#> 1:    23    287 24.00
#> 2:     1     15  1.29

#### integer64 ids read by fread keep every digit
library(bit64)
DT <- fread(text = c("id,n", "9007199254740993,1", "9007199254740992,2", "-9223372036854775807,3", ",4"))
DT
class(DT$id)
DT[, as.character(id)]
#>                      id     n
#>                   <i64> <int>
#> 1:     9007199254740993     1
#> 2:     9007199254740992     2
#> 3: -9223372036854775807     3
#> 4:                 <NA>     4
#> [1] "integer64"
#> [1] "9007199254740993"     "9007199254740992"     "-9223372036854775807"
#> [4] NA

#### integer64 arithmetic is exact
library(bit64)
DT <- data.table(x = as.integer64(c("9007199254740993", "3000000000", "17", NA)))
DT[, .(plus = x + 1L, twice = x * 2L, div = x %/% 10L, rest = x %% 10L, neg = -x)]
DT[2:3, x / 4L]
#>                plus             twice             div  rest               neg
#>               <i64>             <i64>           <i64> <i64>             <i64>
#> 1: 9007199254740994 18014398509481986 900719925474099     3 -9007199254740993
#> 2:       3000000001        6000000000       300000000     0       -3000000000
#> 3:               18                34               1     7               -17
#> 4:             <NA>              <NA>            <NA>  <NA>              <NA>
#> [1] 7.50e+08 4.25e+00

#### group by integer64 ids that differ in the last digit
library(bit64)
DT <- data.table(id = as.integer64(c("1234567890123456789", "1234567890123456788", "1234567890123456789", NA)), v = c(1, 2, 4, 8))
DT[, .(v = sum(v), .N), by = id]
DT[, .N, keyby = id]
uniqueN(DT, by = "id")
#>                     id     v     N
#>                  <i64> <num> <int>
#> 1: 1234567890123456789     5     2
#> 2: 1234567890123456788     2     1
#> 3:                <NA>     8     1
#> Key: <id>
#>                     id     N
#>                  <i64> <int>
#> 1:                <NA>     1
#> 2: 1234567890123456788     1
#> 3: 1234567890123456789     2
#> [1] 3

#### aggregate integer64 values by group
library(bit64)
DT <- data.table(g = c("a", "b", "a", "b"), bytes = as.integer64(c("9007199254740993", "5000000000", "2", NA)))
DT[, .(total = sum(bytes), known = sum(bytes, na.rm = TRUE), top = max(bytes, na.rm = TRUE)), by = g]
DT[, sum(bytes, na.rm = TRUE)]
DT[, run := cumsum(bytes), by = g][]
#>         g            total            known              top
#>    <char>            <i64>            <i64>            <i64>
#> 1:      a 9007199254740995 9007199254740995 9007199254740993
#> 2:      b             <NA>       5000000000       5000000000
#> integer64
#> [1] 9007204254740995
#>         g            bytes              run
#>    <char>            <i64>            <i64>
#> 1:      a 9007199254740993 9007199254740993
#> 2:      b       5000000000       5000000000
#> 3:      a                2 9007199254740995
#> 4:      b             <NA>             <NA>

#### join on integer64 keys
library(bit64)
A <- data.table(id = as.integer64(c("9007199254740992", "9007199254740993", "7")), a = c("even", "odd", "small"))
B <- data.table(id = as.integer64(c("9007199254740993", "9007199254740994")), b = 1:2)
A[B, on = "id"]
merge(A, B, by = "id", all = TRUE)
A[data.table(id = 7L), on = "id", a]
#>                  id      a     b
#>               <i64> <char> <int>
#> 1: 9007199254740993    odd     1
#> 2: 9007199254740994   <NA>     2
#> Key: <id>
#>                  id      a     b
#>               <i64> <char> <int>
#> 1:                7  small    NA
#> 2: 9007199254740992   even    NA
#> 3: 9007199254740993    odd     1
#> 4: 9007199254740994   <NA>     2
#> [1] "small"

#### filter and update integer64 columns
library(bit64)
options(datatable.auto.index = FALSE)
DT <- data.table(k = 1:4, id = as.integer64(c("9007199254740993", "9007199254740992", "12", NA)))
DT[id == as.integer64("9007199254740993"), k]
DT[id > 100, k]
DT[is.na(id), id := 0L]
DT[, prev := shift(id)]
DT
#> [1] 1
#> [1] 1 2
#>        k               id             prev
#>    <int>            <i64>            <i64>
#> 1:     1 9007199254740993             <NA>
#> 2:     2 9007199254740992 9007199254740993
#> 3:     3               12 9007199254740992
#> 4:     4                0               12

#### integer64 through rbind and fwrite
library(bit64)
A <- data.table(id = as.integer64("9007199254740993"), s = "big")
DT <- rbindlist(list(A, data.table(id = 5L, s = "small"), data.table(s = "none")), fill = TRUE)
DT
fwrite(DT, "ids.csv")
readLines("ids.csv")
identical(fread("ids.csv")$id, DT$id)
#>                  id      s
#>               <i64> <char>
#> 1: 9007199254740993    big
#> 2:                5  small
#> 3:             <NA>   none
#> [1] "id,s"                 "9007199254740993,big" "5,small"
#> [4] ",none"
#> [1] TRUE
