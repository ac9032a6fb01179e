# Files, folders and connections. Model-written cases; output recorded from R 4.2.2.

#### lines go to a file and come back
writeLines(c("first", "", "trés"), "a.txt")
cat("fourth", 5, "\n", file = "a.txt", append = TRUE)
readLines("a.txt")
readLines("a.txt", n = 1)
file.size("a.txt")
#> [1] "first"     ""          "trés"      "fourth 5 "
#> [1] "first"
#> [1] 23

#### a last line without a line end warns
cat("a\r\nb", file = "a.txt")
readLines("a.txt", warn = FALSE)
x <- readLines("a.txt")
#> [1] "a" "b"
#! warning

#### an open connection keeps its place
con <- file("a.txt", "w")
writeLines("x,y", con)
cat("1,2\n3,4\n", file = con)
isOpen(con)
class(con)
close(con)
con <- file("a.txt")
isOpen(con)
open(con)
readLines(con, 1)
read.csv(con, header = FALSE, nrows = 1)
readLines(con)
readLines(con)
close(con)
#> [1] TRUE
#> [1] "file"       "connection"
#> [1] FALSE
#> [1] "x,y"
#>   V1 V2
#> 1  1  2
#> [1] "3,4"
#> character(0)

#### a closed connection cannot be used
con <- file("a.txt", "w")
close(con)
writeLines("x", con)
#! error

#### standard output and standard error
writeLines("out", stdout())
cat("err\n", file = stderr())
write("also err", stderr())
write(1:7, "", ncolumns = 3, sep = "-")
write(c("a", "b"), stdout())
#> out
#> 1-2-3
#> 4-5-6
#> 7
#> a
#> b

#### text connections
con <- textConnection(c("a\nb", "c"))
readLines(con, 2)
readLines(con)
close(con)
con <- textConnection("got", "w")
cat("one\ntw", file = con)
got
textConnectionValue(con)
close(con)
got
#> [1] "a" "b"
#> [1] "c"
#> [1] "one"
#> [1] "one"
#> [1] "one" "tw"

#### gzip connections
con <- gzfile("a.gz", "w")
writeLines(c("p", "q"), con)
close(con)
readLines("a.gz")
readBin("a.gz", "raw", 2)
#> [1] "p" "q"
#> [1] 1f 8b

#### bytes and characters
writeBin(charToRaw("héllo"), "a.bin")
readBin("a.bin", "raw", 100)
readChar("a.bin", c(2, 10))
writeBin(c(1L, NA, -2L), "b.bin")
readBin("b.bin", integer(), 5)
readBin(writeBin(c(0.5, NA), raw()), "numeric", 2)
writeChar("ab", "c.bin", eos = NULL)
file.size("c.bin")
#> [1] 68 c3 a9 6c 6c 6f
#> [1] "hé"  "llo"
#> [1]  1 NA -2
#> [1] 0.5  NA
#> [1] 2

#### scan
scan(text = "1 2.5\n\n NA 4", quiet = TRUE)
scan(text = "a 'b c' d", what = "", quiet = TRUE)
scan(text = "1,,3", sep = ",", what = 0L, quiet = TRUE)
scan(text = c("skip me", "x y", "z"), what = "", sep = "\n", skip = 1, quiet = TRUE)
str(scan(text = "a 1 b\n2", what = list(name = "", n = 0), quiet = TRUE))
scan(text = "1 2 3 4", n = 2, quiet = TRUE)
scan(text = "1 x")
#> [1] 1.0 2.5  NA 4.0
#> [1] "a"   "b c" "d"
#> [1]  1 NA  3
#> [1] "x y" "z"
#> List of 2
#>  $ name: chr [1:2] "a" "b"
#>  $ n   : num [1:2] 1 2
#> [1] 1 2
#! error

#### parts of paths
file.path("a", c("b", "c"), "d.csv")
file.path("a", character())
basename(c("a/b.csv", "a/b/", "/", "", "c", NA))
dirname(c("a/b.csv", "a//b/", "/", "", "c", "/c"))
tools::file_ext(c("a.csv", "a.tar.gz", "a", "a.b/c"))
tools::file_path_sans_ext(c("d/a.csv", "a.tar.gz", ".rc"))
tools::file_path_sans_ext("a.csv.gz", compression = TRUE)
#> [1] "a/b/d.csv" "a/c/d.csv"
#> character(0)
#> [1] "b.csv" "b"     ""      ""      "c"     NA
#> [1] "a" "a" "/" ""  "." "/"
#> [1] "csv" "gz"  ""    ""
#> [1] "d/a"   "a.tar" ".rc"
#> [1] "a"

#### temporary files
path <- tempfile("part", fileext = ".csv")
grepl("^part.+\\.csv$", basename(path))
dirname(path) == tempdir()
file.exists(path)
path == tempfile("part", fileext = ".csv")
#> [1] TRUE
#> [1] TRUE
#> [1] FALSE
#> [1] FALSE

#### listing folders
dir.create("d/e", recursive = TRUE)
file.create(c("d/b.csv", "d/A.CSV", "d/.hidden", "d/e/c.csv"))
list.files("d")
list.files("d", "\\.csv$", ignore.case = TRUE, full.names = TRUE)
list.files("d", "*.csv", recursive = TRUE)
list.files("d", all.files = TRUE, no.. = TRUE)
list.files("nowhere")
list.dirs("d")
Sys.glob("d/*/[a-c].csv")
dir.exists(c("d", "d/b.csv"))
file.info(c("d/b.csv", "gone"))[, c("size", "isdir")]
#> [1] TRUE TRUE TRUE TRUE
#> [1] "A.CSV" "b.csv" "e"
#> [1] "d/A.CSV" "d/b.csv"
#> [1] "b.csv"   "e/c.csv"
#> [1] ".hidden" "A.CSV"   "b.csv"   "e"
#> character(0)
#> [1] "d"   "d/e"
#> [1] "d/e/c.csv"
#> [1]  TRUE FALSE
#>         size isdir
#> d/b.csv    0 FALSE
#> gone      NA    NA

#### copying, renaming and removing
writeLines("x", "a")
dir.create("d")
file.copy("a", "b")
file.copy("a", "b")
file.copy(c("a", "b"), "d")
file.append("b", "a")
file.rename("b", "c")
readLines("c")
file.remove("a")
print(unlink("d"))
unlink("d/*")
list.files(pattern = "^.$", recursive = TRUE, include.dirs = TRUE)
unlink("d", recursive = TRUE)
list.files(pattern = "^.$")
file.remove("a")
#> [1] TRUE
#> [1] FALSE
#> [1] TRUE TRUE
#> [1] TRUE
#> [1] TRUE
#> [1] "x" "x"
#> [1] TRUE
#> [1] 1
#> [1] "c" "d"
#> [1] "c"
#> [1] FALSE
#! warning
