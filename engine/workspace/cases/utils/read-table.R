# read.table, write.table and their relatives. Model-written cases; output recorded from R 4.2.2.

#### read.csv finds types and repairs names
x <- read.csv(text = c("id,unit price,ok,note,id", '1,2.5,T,"a, ""b""",7', "2,,F,,8", '3,NA,NA,"NA",9'))
x
sapply(x, class)
x$note
#>   id unit.price    ok   note id.1
#> 1  1        2.5  TRUE a, "b"    7
#> 2  2         NA FALSE           8
#> 3  3         NA    NA   <NA>    9
#>          id  unit.price          ok        note        id.1
#>   "integer"   "numeric"   "logical" "character"   "integer"
#> [1] "a, \"b\"" ""         NA

#### read.table splits on blanks and passes over comments
read.table(text = c("# made by a tool", "a  b\tc", " 1 'x y' 2.5 # why", "", "2 z 3"), header = TRUE)
read.table(text = "1 2\n3 4", col.names = c("p", "q"))
#>   a   b   c
#> 1 1 x y 2.5
#> 2 2   z 3.0
#>   p q
#> 1 1 2
#> 2 3 4

#### a header that is one short names the rows
read.table(text = c("a b", "r1 1 2", "r2 3 4"))
read.csv(text = c(",a", "r1,1", "r2,3"), row.names = 1)
read.csv(text = c("k,a", "r1,1", "r2,3"), row.names = "k")
#>    a b
#> r1 1 2
#> r2 3 4
#>    a
#> r1 1
#> r2 3
#>    a
#> r1 1
#> r2 3

#### classes, missing values and factors
txt <- c("zip;n;g;d", "007;1,5;u;2024-01-02", "010;-;v;2024-03-04")
str(read.csv2(text = txt, colClasses = c(zip = "character", d = "Date"), na.strings = "-", stringsAsFactors = TRUE))
names(read.csv2(text = txt, colClasses = c("NULL", NA, NA, "NULL"), nrows = 1))
read.delim(text = "a b\tc\n x\t1", check.names = FALSE, strip.white = TRUE)[["a b"]]
#> 'data.frame':	2 obs. of  4 variables:
#>  $ zip: chr  "007" "010"
#>  $ n  : num  1.5 NA
#>  $ g  : Factor w/ 2 levels "u","v": 1 2
#>  $ d  : Date, format: "2024-01-02" "2024-03-04"
#> [1] "n" "g"
#> [1] "x"

#### short rows need fill
read.csv(text = "a,b,c\n1,x\n2,y,3")
read.table(text = "1 2\n3")
#>   a b  c
#> 1 1 x NA
#> 2 2 y  3
#! error

#### write.csv and write.table
x <- data.frame(n = c(1.5, NA, 1e5), s = c('a "b"', NA, "c\\d"), f = factor(c("u", "v", "u")), d = as.Date("2024-01-01") + 0:2)
write.csv(x)
write.csv2(x, row.names = FALSE, na = "")
write.table(x)
write.table(x, quote = FALSE, sep = "\t", col.names = NA)
write.table(x, quote = 3, row.names = FALSE, col.names = FALSE)
write.csv(matrix(1:4, 2))
write.csv(c(a = 1, b = 2))
#> "","n","s","f","d"
#> "1",1.5,"a ""b""","u",2024-01-01
#> "2",NA,NA,"v",2024-01-02
#> "3",1e+05,"c\d","u",2024-01-03
#> "n";"s";"f";"d"
#> 1,5;"a ""b""";"u";2024-01-01
#> ;;"v";2024-01-02
#> 1e+05;"c\d";"u";2024-01-03
#> "n" "s" "f" "d"
#> "1" 1.5 "a \"b\"" "u" 2024-01-01
#> "2" NA NA "v" 2024-01-02
#> "3" 1e+05 "c\d" "u" 2024-01-03
#> 	n	s	f	d
#> 1	1.5	a "b"	u	2024-01-01
#> 2	NA	NA	v	2024-01-02
#> 3	1e+05	c\d	u	2024-01-03
#> 1.5 a "b" "u" 2024-01-01
#> NA NA "v" 2024-01-02
#> 1e+05 c\d "u" 2024-01-03
#> "","V1","V2"
#> "1",1,3
#> "2",2,4
#> "","x"
#> "a",1
#> "b",2

#### a frame survives a file
x <- data.frame(a = 1:2, b = c("p\nq", "r"))
write.csv(x, "x.csv", row.names = FALSE)
identical(read.csv("x.csv"), x)
#> [1] TRUE

#### type.convert
type.convert(c("1", " 2", "", "NA"), as.is = TRUE)
type.convert(c("1,5", "2"), dec = ",", as.is = TRUE)
type.convert(c("T", "false"), as.is = TRUE)
type.convert(c("b", "a", "?"), na.strings = "?", as.is = FALSE)
str(type.convert(list(a = "1e3", b = "x"), as.is = TRUE))
#> [1]  1  2 NA NA
#> [1] 1.5 2.0
#> [1] "T"     "false"
#> [1] b    a    <NA>
#> Levels: a b
#> List of 2
#>  $ a: num 1000
#>  $ b: chr "x"
