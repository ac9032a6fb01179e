# Reading and writing delimited text: fread, fwrite, round trips and folders of files.
# Model-written cases; output recorded from R 4.2.2 with data.table 1.18.4.

#### fread text given as one string or as lines
fread("item,qty,price\nnut,4,0.25\nbolt,10,1.5\n")
DT <- fread(text = c("item,qty", "nut,4", "bolt,10"))
DT[, sum(qty)]
class(fread(text = "a,b\n1,2", data.table = FALSE))
#>      item   qty price
#>    <char> <int> <num>
#> 1:    nut     4  0.25
#> 2:   bolt    10  1.50
#> [1] 14
#> [1] "data.frame"

#### fread detects tab semicolon and pipe
fread(text = "town\tpop\nNew Vale\t120\nOld, Mill\t45")
fread(text = "town;pop\nNew Vale;120\nOld Mill;45")
fread(text = "town|pop|note\nNew Vale|120|a b\nOld Mill|45|c")
#>         town   pop
#>       <char> <int>
#> 1:  New Vale   120
#> 2: Old, Mill    45
#>        town   pop
#>      <char> <int>
#> 1: New Vale   120
#> 2: Old Mill    45
#>        town   pop   note
#>      <char> <int> <char>
#> 1: New Vale   120    a b
#> 2: Old Mill    45      c

#### fread guesses whether there is a header
fread(text = "1,2.5,x\n3,4.5,y")
fread(text = "red,green\nblue,pink")
fread(text = "red,green\nblue,pink", header = FALSE)
#>       V1    V2     V3
#>    <int> <num> <char>
#> 1:     1   2.5      x
#> 2:     3   4.5      y
#>       red  green
#>    <char> <char>
#> 1:   blue   pink
#>        V1     V2
#>    <char> <char>
#> 1:    red  green
#> 2:   blue   pink

#### fread with years as column names
txt <- "region,2022,2023\nnorth,5,6\nsouth,7,8"
fread(text = txt)
DT <- fread(text = txt, header = TRUE)
DT
DT[, `2023` - `2022`]
#>        V1    V2    V3
#>    <char> <int> <int>
#> 1: region  2022  2023
#> 2:  north     5     6
#> 3:  south     7     8
#>    region  2022  2023
#>    <char> <int> <int>
#> 1:  north     5     6
#> 2:  south     7     8
#> [1] 1 1

#### fread quoted fields with separators and newlines
writeLines(c('id,address,n', '1,"12 Quay, Unit 3",5', '2,"first line', 'second line",6', '3,plain,7'), "q.csv")
DT <- fread("q.csv")
dim(DT)
DT$address
DT
#> [1] 3 3
#> [1] "12 Quay, Unit 3"         "first line\nsecond line"
#> [3] "plain"
#>       id                 address     n
#>    <int>                  <char> <int>
#> 1:     1         12 Quay, Unit 3     5
#> 2:     2 first line\nsecond line     6
#> 3:     3                   plain     7

#### fread quoted numbers and other quote characters
fread(text = c('"id","amt","ok"', '"1","2.5","TRUE"', '"2","4","FALSE"'))
fread(text = c("id,txt", "1,'a,b'", "2,'c'"), quote = "'")
fread(text = c('id,txt', '1,"a"', '2,5" disk'), quote = "")
#>       id   amt     ok
#>    <int> <num> <lgcl>
#> 1:     1   2.5   TRUE
#> 2:     2   4.0  FALSE
#>       id    txt
#>    <int> <char>
#> 1:     1    a,b
#> 2:     2      c
#>       id     txt
#>    <int>  <char>
#> 1:     1     "a"
#> 2:     2 5" disk

#### fread windows line endings and no final newline
writeBin(charToRaw("a,b\r\n1,x\r\n2,y\r\n"), "crlf.csv")
fread("crlf.csv")$b
writeBin(charToRaw("a,b\r\n1,\"p\r\nq\"\r\n2,z"), "cut.csv")
fread("cut.csv")$b
fread("cut.csv")$a
#> [1] "x" "y"
#> [1] "p\r\nq" "z"
#> [1] 1 2

#### fread drops a byte order mark
writeBin(c(as.raw(c(0xEF, 0xBB, 0xBF)), charToRaw("id,ville\n1,Orléans\n2,Besançon\n")), "bom.csv")
DT <- fread("bom.csv")
DT
nchar(names(DT))
DT[id == 2, ville]
#>       id    ville
#>    <int>   <char>
#> 1:     1  Orléans
#> 2:     2 Besançon
#> [1] 2 5
#> [1] "Besançon"

#### fread custom missing value strings
txt <- c("a,b,c", "1,n/a,x", "-,2.5,", "3,-999,n/a")
fread(text = txt)
fread(text = txt, na.strings = c("n/a", "-", "-999", ""))
#>         a      b      c
#>    <char> <char> <char>
#> 1:      1    n/a      x
#> 2:      -    2.5
#> 3:      3   -999    n/a
#>        a     b      c
#>    <int> <num> <char>
#> 1:     1    NA      x
#> 2:    NA   2.5   <NA>
#> 3:     3    NA   <NA>

#### fread keeps the text NA when asked
txt <- c("country,code", "Namibia,NA", "Norway,NO", "Nowhere,")
fread(text = txt)$code
fread(text = txt, na.strings = "")$code
fread(text = txt, na.strings = NULL)$code
#> [1] NA   "NO" ""
#> [1] "NA" "NO" NA
#> [1] "NA" "NO" ""

#### fread detects logical columns
txt <- c("a,b,c,d,e", "TRUE,true,1,Y,T", "FALSE,false,0,N,F", "NA,,1,Y,T")
fread(text = txt)
sapply(fread(text = txt, logical01 = TRUE), class)
fread(text = txt, logicalYN = TRUE)$d
#>         a      b     c      d      e
#>    <lgcl> <lgcl> <int> <char> <char>
#> 1:   TRUE   TRUE     1      Y      T
#> 2:  FALSE  FALSE     0      N      F
#> 3:     NA     NA     1      Y      T
#>           a           b           c           d           e
#>   "logical"   "logical"   "logical" "character" "character"
#> [1]  TRUE FALSE  TRUE

#### fread detects ISO dates only
DT <- fread(text = c("iso,dmy,compact,clock", "2024-02-29,29/02/2024,20240229,10:30:00", ",01/03/2024,20240301,11:00:00", "1999-12-31,31/12/1999,19991231,23:59:59"))
DT
class(DT$iso)
DT[, iso + 1L]
#>           iso        dmy  compact    clock
#>        <IDat>     <char>    <int>   <char>
#> 1: 2024-02-29 29/02/2024 20240229 10:30:00
#> 2:       <NA> 01/03/2024 20240301 11:00:00
#> 3: 1999-12-31 31/12/1999 19991231 23:59:59
#> [1] "IDate" "Date"
#> [1] "2024-03-01" NA           "2000-01-01"

#### fread detects ISO timestamps with offsets
DT <- fread(text = c("id,z,plain,offset", "1,2024-05-01T08:30:00Z,2024-05-01 08:30:00,2024-05-01T08:30:00+02:00",
                     "2,2024-05-01T23:59:59.5Z,2024-05-02,2024-05-01T20:00:00-05:00"))
DT
attr(DT$plain, "tzone")
as.numeric(DT$z[2]) %% 1
#>       id                   z               plain              offset
#>    <int>              <POSc>              <POSc>              <POSc>
#> 1:     1 2024-05-01 08:30:00 2024-05-01 08:30:00 2024-05-01 06:30:00
#> 2:     2 2024-05-01 23:59:59 2024-05-02 00:00:00 2024-05-02 01:00:00
#> [1] "UTC"
#> [1] 0.5

#### fread leading zeros
txt <- c("zip,n", "00501,1", "10001,20", "02134,3")
fread(text = txt)$zip
fread(text = txt, keepLeadingZeros = TRUE)
fread(text = txt, colClasses = c(zip = "character"))$zip
#> [1]   501 10001  2134
#>       zip     n
#>    <char> <int>
#> 1:  00501     1
#> 2:  10001    20
#> 3:  02134     3
#> [1] "00501" "10001" "02134"

#### fread integer and empty columns that widen late in the file
amt <- rep("2", 20000); amt[12345] <- "2.5"
note <- rep("", 20000); note[15432] <- "seen"
writeLines(c("amt,note", paste(amt, note, sep = ",")), "late.csv")
DT <- fread("late.csv")
DT[, .N, by = .(amt, note)]
sum(DT$amt)
#>      amt   note     N
#>    <num> <char> <int>
#> 1:   2.0        19998
#> 2:   2.5            1
#> 3:   2.0   seen     1
#> [1] 40000.5

#### fread decimal commas
txt <- c("ware;preis;menge", "Käse;3,75;2", "Brot;-0,5;10")
fread(text = txt, sep = ";", dec = ",")
fread(text = txt)$preis
fread(text = txt, dec = ".")$preis
#>      ware preis menge
#>    <char> <num> <int>
#> 1:   Käse  3.75     2
#> 2:   Brot -0.50    10
#> [1]  3.75 -0.50
#> [1] "3,75" "-0,5"

#### fread thousands separators stay text until cleaned
DT <- fread(text = c("item,amount", 'roof,"12,500.50"', 'door,"1,200"', "bell,35"))
DT
DT[, amount := as.numeric(gsub(",", "", amount))]
DT
#>      item    amount
#>    <char>    <char>
#> 1:   roof 12,500.50
#> 2:   door     1,200
#> 3:   bell        35
#>      item  amount
#>    <char>   <num>
#> 1:   roof 12500.5
#> 2:   door  1200.0
#> 3:   bell    35.0

#### fread select of a missing column warns
txt <- "a,b\n1,2\n3,4"
DT <- fread(text = txt, select = c("b", "zz"))
DT
#>        b
#>    <int>
#> 1:     2
#> 2:     4
#! warning

#### fread drop by name or position
txt <- c("a,b,c,d", "1,x,2.5,TRUE", "2,y,3.5,FALSE")
fread(text = txt, drop = c("b", "d"))
fread(text = txt, drop = 1:2)
names(fread(text = txt, colClasses = c("integer", "NULL", "NULL", "logical")))
#>        a     c
#>    <int> <num>
#> 1:     1   2.5
#> 2:     2   3.5
#>        c      d
#>    <num> <lgcl>
#> 1:   2.5   TRUE
#> 2:   3.5  FALSE
#> [1] "a" "d"

#### fread nrows reads the first rows or only the header
writeLines(c("id,v", paste0(1:9, ",", 1:9 / 2)), "t.csv")
fread("t.csv", nrows = 2)
fread("t.csv", nrows = 0)
nrow(fread("t.csv", nrows = 100))
fread("t.csv", skip = 4, nrows = 2, col.names = c("id", "v"))
#>       id     v
#>    <int> <num>
#> 1:     1   0.5
#> 2:     2   1.0
#> Empty data.table (0 rows and 2 cols): id,v
#> [1] 9
#>       id     v
#>    <int> <num>
#> 1:     4   2.0
#> 2:     5   2.5

#### fread finds the header under a title
writeLines(c("Quarterly stock report", "", "sku,qty,price", "a1,4,2.5", "b2,0,10", "c3,7,1"), "r.csv")
fread("r.csv")
writeLines(c("Exported table", "x;y;z", "1;2;3", "4;5;6"), "s.csv")
fread("s.csv")
#>       sku   qty price
#>    <char> <int> <num>
#> 1:     a1     4   2.5
#> 2:     b2     0  10.0
#> 3:     c3     7   1.0
#>        x     y     z
#>    <int> <int> <int>
#> 1:     1     2     3
#> 2:     4     5     6

#### fread colClasses as a vector a list or one class
txt <- c("id,n,g,d", "1,2,u,2024-01-05", "2,3,v,2024-02-06")
fread(text = txt, colClasses = c("character", "numeric", "factor", "Date"))
fread(text = txt, colClasses = list(character = c("id", "d"), numeric = 2))
fread(text = txt, colClasses = "character")
#>        id     n      g          d
#>    <char> <num> <fctr>     <IDat>
#> 1:      1     2      u 2024-01-05
#> 2:      2     3      v 2024-02-06
#>        id     n      g          d
#>    <char> <num> <char>     <char>
#> 1:      1     2      u 2024-01-05
#> 2:      2     3      v 2024-02-06
#>        id      n      g          d
#>    <char> <char> <char>     <char>
#> 1:      1      2      u 2024-01-05
#> 2:      2      3      v 2024-02-06

#### fread col.names replaces or supplies names
fread(text = "Old A,Old B\n1,x\n2,y", col.names = c("n", "s"))
fread(text = "1,x,9\n2,y,8", header = FALSE, select = c(1, 3), col.names = c("first", "third"))
fread(text = "a,b\n1,2", col.names = c("p", "q", "r"))
#>        n      s
#>    <int> <char>
#> 1:     1      x
#> 2:     2      y
#>    first third
#>    <int> <int>
#> 1:     1     9
#> 2:     2     8
#! error

#### fread fill pads short rows
txt <- c("id,a,b", "1,x,2.5", "2,y", "3", "4,z,1")
DT <- fread(text = txt, fill = TRUE)
DT
DT$a
#>       id      a     b
#>    <int> <char> <num>
#> 1:     1      x   2.5
#> 2:     2      y    NA
#> 3:     3           NA
#> 4:     4      z   1.0
#> [1] "x" "y" ""  "z"

#### fread fill with rows longer than the header
fread(text = c("id,tag", "1,a", "2,b,c,d", "3,e,f"), fill = TRUE)
fread(text = c("1,2", "3,4,5", "6"), fill = TRUE, header = FALSE)
fread(text = c("id,tag,", "1,a,", "2,b,"))
#>       id    tag     V3     V4
#>    <int> <char> <char> <char>
#> 1:     1      a
#> 2:     2      b      c      d
#> 3:     3      e      f
#>       V1    V2    V3
#>    <int> <int> <int>
#> 1:     1     2    NA
#> 2:     3     4     5
#> 3:     6    NA    NA
#>       id    tag     V3
#>    <int> <char> <lgcl>
#> 1:     1      a     NA
#> 2:     2      b     NA

#### fread strings as factors
DT <- fread(text = c("size,n,colour", "small,1,red", "large,2,NA", "small,3,blue"), stringsAsFactors = TRUE)
DT
levels(DT$size)
as.integer(DT$colour)
#>      size     n colour
#>    <fctr> <int> <fctr>
#> 1:  small     1    red
#> 2:  large     2   <NA>
#> 3:  small     3   blue
#> [1] "large" "small"
#> [1]  2 NA  1

#### fread awkward names with and without check.names
txt <- c("unit price,2nd,a-b,%,ok_1", "1,2,3,4,5")
names(fread(text = txt))
names(fread(text = txt, check.names = TRUE))
fread(text = txt)[, `unit price` + `a-b`]
#> [1] "unit price" "2nd"        "a-b"        "%"          "ok_1"
#> [1] "unit.price" "X2nd"       "a.b"        "X."         "ok_1"
#> [1] 4

#### fread duplicate and empty names
txt <- c(",x,x,,y", "r1,1,2,3,4", "r2,5,6,7,8")
DT <- fread(text = txt, header = TRUE)
DT
DT$x
names(fread(text = txt, header = TRUE, check.names = TRUE))
#>        V1     x     x    V4     y
#>    <char> <int> <int> <int> <int>
#> 1:     r1     1     2     3     4
#> 2:     r2     5     6     7     8
#> [1] 1 5
#> [1] "V1"  "x"   "x.1" "V4"  "y"

#### fread strips white space outside quotes
txt <- c("id, name ,n", "1,  left, 5", "2,right  ,6 ", '3," both ",7')
fread(text = txt)$name
names(fread(text = txt))
fread(text = txt, strip.white = FALSE)[[2]]
names(fread(text = txt, strip.white = FALSE))
#> [1] "left"   "right"  " both "
#> [1] "id"   "name" "n"
#> [1] "  left"  "right  " " both "
#> [1] "id"     " name " "n"

#### fread a file that does not exist fails
fwrite(data.table(a = 1), "here.csv")
file.exists(c("here.csv", "gone.csv"))
fread(file = "gone.csv")
#> [1]  TRUE FALSE
#! error

#### fwrite quotes only the fields that need it
DT <- data.table(id = 1:6, `the, text` = c("plain", "a,b", 'say "hi"', "two\nlines", "", " é "))
fwrite(DT)
fwrite(DT[3], qmethod = "escape")
#> id,"the, text"
#> 1,plain
#> 2,"a,b"
#> 3,"say ""hi"""
#> 4,"two
#> lines"
#> 5,""
#> 6, é
#> id,"the, text"
#> 3,"say \"hi\""

#### fwrite missing values
DT <- data.table(i = c(1L, NA, 3L), x = c(NaN, NA, -Inf), s = c("", NA, "NA"))
fwrite(DT, "a.csv")
readLines("a.csv")
fwrite(DT, "b.csv", na = "NA")
readLines("b.csv")
fwrite(DT, na = "?", quote = FALSE)
#> [1] "i,x,s"     "1,,\"\""   ",,"        "3,-Inf,NA"
#> [1] "i,x,s"         "1,NA,\"\""     "NA,NA,NA"      "3,-Inf,\"NA\""
#> i,x,s
#> 1,?,
#> ?,?,?
#> 3,-Inf,NA

#### fwrite dates and times
DT <- data.table(d = as.Date(c("2024-02-29", NA)), t = as.ITime(c("07:05:00", "23:59:59")),
                 utc = as.POSIXct("2024-02-29 07:05:00", tz = "UTC") + c(0, 0.25),
                 ny = as.POSIXct(c("2024-01-01 20:00:00", "2024-07-01 20:00:00"), tz = "America/New_York"))
fwrite(DT)
fwrite(DT[1], dateTimeAs = "squash")
fwrite(DT[1], dateTimeAs = "epoch")
#> d,t,utc,ny
#> 2024-02-29,07:05:00,2024-02-29T07:05:00Z,2024-01-02T01:00:00Z
#> ,23:59:59,2024-02-29T07:05:00.250Z,2024-07-02T00:00:00Z
#> d,t,utc,ny
#> 20240229,070500,20240229070500000,20240102010000000
#> d,t,utc,ny
#> 19782,25500,1709190300,1704157200

#### fwrite doubles with fifteen digits and scientific form
DT <- data.table(x = c(1 / 3, 0.1 + 0.2, 100000, 123456, 1e-4, 0.00123, -2.50, 1e15, 123456789012345678))
fwrite(DT)
fwrite(DT[c(3, 5, 8)], scipen = 100)
#> x
#> 0.333333333333333
#> 0.3
#> 1e+05
#> 123456
#> 1e-04
#> 0.00123
#> -2.5
#> 1e+15
#> 123456789012346000
#> x
#> 100000
#> 0.0001
#> 1000000000000000

#### fwrite of nested tables fails
DT <- data.table(g = c("a", "b", "a"), v = 1:3)
nested <- DT[, .(rows = list(.SD)), by = g]
fwrite(nested[, rbindlist(rows), by = g])
fwrite(nested, "n.csv")
#> g,v
#> a,1
#> a,3
#> b,2
#! error

#### fwrite separators decimal commas and line endings
DT <- data.table(s = c("a;b", "c,d"), x = c(1.5, 20))
fwrite(DT, sep = ";", dec = ",")
fwrite(DT, "t.tsv", sep = "\t")
readLines("t.tsv")
fwrite(DT, "w.csv", eol = "\r\n")
readChar("w.csv", file.size("w.csv"))
#> s;x
#> "a;b";1,5
#> c,d;20
#> [1] "s\tx"     "a;b\t1.5" "c,d\t20"
#> [1] "s,x\r\na;b,1.5\r\n\"c,d\",20\r\n"

#### a round trip keeps values but not keys or factors
DT <- data.table(id = 1:3, whole = c(1, 2, 3), x = c(0.1, NA, 1e-10), s = c("a,b", "", "ü"), f = factor(c("u", "v", "u")),
                 d = as.Date("2024-01-30") + 0:2, ts = as.POSIXct("2024-01-30 12:00:00", tz = "UTC") + 0:2, key = "id")
path <- tempfile(fileext = ".csv")
fwrite(DT, path)
back <- fread(path)
back
key(back)
all.equal(DT[, .(x, s, ts)], back[, .(x, s, ts)])
#>       id whole     x      s      f          d                  ts
#>    <int> <int> <num> <char> <char>     <IDat>              <POSc>
#> 1:     1     1 1e-01    a,b      u 2024-01-30 2024-01-30 12:00:00
#> 2:     2     2    NA             v 2024-01-31 2024-01-30 12:00:01
#> 3:     3     3 1e-10      ü      u 2024-02-01 2024-01-30 12:00:02
#> NULL
#> [1] TRUE

#### a round trip of missing and empty text
DT <- data.table(id = 1:3, s = c("x", "", NA))
fwrite(DT, "a.csv")
fread("a.csv")$s
fread("a.csv", na.strings = "")$s
fwrite(DT, "b.csv", na = "NA")
identical(fread("b.csv")$s, DT$s)
#> [1] "x" ""  ""
#> [1] "x" ""  NA
#> [1] TRUE

#### read a folder of files with the file name as a column
dir.create("in")
writeLines(c("day,n", "1,5", "2,6"), "in/feb.csv")
writeLines(c("n,day,note", "2.5,1,late"), "in/jan.csv")
writeLines("not data", "in/readme.txt")
files <- list.files("in", pattern = "\\.csv$", full.names = TRUE)
files
rbindlist(setNames(lapply(files, fread), basename(files)), fill = TRUE, idcol = "file")
rbindlist(lapply(files, fread, select = c("day", "n")), idcol = TRUE)
#> [1] "in/feb.csv" "in/jan.csv"
#>       file   day     n   note
#>     <char> <int> <num> <char>
#> 1: feb.csv     1   5.0   <NA>
#> 2: feb.csv     2   6.0   <NA>
#> 3: jan.csv     1   2.5   late
#>      .id   day     n
#>    <int> <int> <num>
#> 1:     1     1   5.0
#> 2:     1     2   6.0
#> 3:     2     1   2.5

#### write one file per group and read them back
DT <- data.table(g = c("west", "east", "west"), v = 1:3, s = c("p", "q", "r"))
invisible(DT[, fwrite(.SD, paste0("part_", .BY$g, ".csv")), by = g])
files <- list.files(pattern = "^part_")
files
all <- rbindlist(sapply(files, fread, simplify = FALSE), idcol = "g")
all[, g := gsub("^part_|\\.csv$", "", g)]
all
#> [1] "part_east.csv" "part_west.csv"
#>         g     v      s
#>    <char> <int> <char>
#> 1:   east     2      q
#> 2:   west     1      p
#> 3:   west     3      r
