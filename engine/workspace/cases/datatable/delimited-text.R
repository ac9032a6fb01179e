# fread and fwrite. Model-written cases; output recorded from R 4.2.2.

#### skip to a line by number or by text
txt <- c("made 2024", "by,someone", "id,n", "1,2", "3,4")
fread(text = txt, skip = 2)
fread(text = txt, skip = "id,")
fread(text = txt, skip = "absent")
#>       id     n
#>    <int> <int>
#> 1:     1     2
#> 2:     3     4
#>       id     n
#>    <int> <int>
#> 1:     1     2
#> 2:     3     4
#! error

#### a footer is left out with a warning
fread(text = c("a,b", "1,2", "3,4", "", "Source: a survey"))
#>        a     b
#>    <int> <int>
#> 1:     1     2
#> 2:     3     4
#! warning

#### a header that leaves out the row names
fread("a,b\nr,1,2\ns,3,4\n")
#>        V1     a     b
#>    <char> <int> <int>
#> 1:      r     1     2
#> 2:      s     3     4
#! warning

#### blank lines
fread("a,b\n1,2\n\n3,4\n", blank.lines.skip = TRUE)
fread("a,b\n1,2\n\n3,4\n", fill = TRUE)
fread("a\n1\n\n3\n\n")$a
#>        a     b
#>    <int> <int>
#> 1:     1     2
#> 2:     3     4
#>        a     b
#>    <int> <int>
#> 1:     1     2
#> 2:    NA    NA
#> 3:     3     4
#> [1]  1 NA  3 NA

#### spaces as the separator, or none
fread("a b\n 1  2 \n3 4\n")
fread("a,b\n1,x\n", sep = NULL)
fread("name\nAda Byron\nAlan\n")
#>        a     b
#>    <int> <int>
#> 1:     1     2
#> 2:     3     4
#>       a,b
#>    <char>
#> 1:    1,x
#>         name
#>       <char>
#> 1: Ada Byron
#> 2:      Alan

#### select with classes, and a key
txt <- "a,b,c\n2,x,5\n1,y,6\n"
fread(txt, select = c(b = "factor", a = "numeric"))
fread(txt, select = list(character = c(3, 1)))
fread(txt, key = "a")
indices(fread(txt, index = list("b", c("a", "c"))))
#>         b     a
#>    <fctr> <num>
#> 1:      x     2
#> 2:      y     1
#>         c      a
#>    <char> <char>
#> 1:      5      2
#> 2:      6      1
#> Key: <a>
#>        a      b     c
#>    <int> <char> <int>
#> 1:     1      y     6
#> 2:     2      x     5
#> [1] "b"    "a__c"

#### a class that would lose values is refused
fread("a,b\n1.5,x\n", colClasses = c(a = "integer"))
#>        a      b
#>    <num> <char>
#> 1:   1.5      x
#! warning

#### long integers
txt <- "id\n3000000000\n1\n"
class(fread(txt)$id)
fread(txt, integer64 = "double")$id
fread(txt, integer64 = "character")$id
#> [1] "integer64"
#> [1] 3e+09 1e+00
#> [1] "3000000000" "1"

#### numbers with names
fread("x\n1e3\n-Inf\nNaN\n.5\n#N/A\n")$x
#> [1] 1e+03  -Inf   NaN 5e-01    NA

#### fwrite appends, quotes and numbers rows
DT <- data.table(a = c(TRUE, NA), s = c("x", "y"))
fwrite(DT, "a.csv", append = TRUE)
fwrite(DT, "a.csv", append = TRUE, logical01 = TRUE)
readLines("a.csv")
fwrite(DT, quote = TRUE, col.names = FALSE)
fwrite(data.frame(n = 1:2, row.names = c("p", "q")), row.names = TRUE, quote = FALSE)
#> [1] "a,s"    "TRUE,x" ",y"     "1,x"    ",y"
#> TRUE,"x"
#> ,"y"
#> ,n
#> p,1
#> q,2

#### fwrite writes list columns
DT <- data.table(id = 1:3, v = list(1:3, c("a|b", "c"), c(1.5, NA)))
fwrite(DT)
fwrite(DT, sep2 = c("{", ";", "}"))
#> id,v
#> 1,1|2|3
#> 2,"a|b"|c
#> 3,1.5|
#> id,v
#> 1,{1;2;3}
#> 2,{a|b;c}
#> 3,{1.5;}

#### fwrite packs and marks files
DT <- data.table(a = 1:3)
fwrite(DT, "a.csv.gz")
readLines("a.csv.gz")
fwrite(DT, "b.csv", bom = TRUE)
readBin("b.csv", "raw", 4)
#> [1] "a" "1" "2" "3"
#> [1] ef bb bf 61
