# Model-written cases; output recorded from R 4.2.2.

#### paste recycles and collapses
paste(c("a", NA), 1:4, NULL, character(), sep = "-")
paste0("x", c(1.5, 1e6, 1e-20), collapse = "|")
paste(character(), collapse = "")
paste("a", character(), recycle0 = TRUE)
paste(factor(c("u", "v")), list(1:2, "z"), TRUE)
#> [1] "a-1--"  "NA-2--" "a-3--"  "NA-4--"
#> [1] "x1.5|x1e+06|x1e-20"
#> [1] ""
#> character(0)
#> [1] "u 1:2 TRUE" "v z TRUE"

#### long vectors are pasted once for each combination
n <- rep(c(1L, NA, 3L), 1000)
x <- paste(c("a", "b"), n, n / 2, sep = "_")
x[c(1:7, 3000)]
length(unique(x))
#> [1] "a_1_0.5" "b_NA_NA" "a_3_1.5" "b_1_0.5" "a_NA_NA" "b_3_1.5" "a_1_0.5"
#> [8] "b_3_1.5"
#> [1] 6

#### lengths count characters
x <- c(a = "naïve", b = "日本", c = "😀!", d = NA)
nchar(x)
nchar(x, "bytes")
nchar(x, "width")
nchar(123456)
nzchar(c("", "a", NA))
strtrim(x, 3)
#>  a  b  c  d
#>  5  2  2 NA
#>  a  b  c  d
#>  6  6  5 NA
#> a b c d
#> 5 4 3 2
#> [1] 6
#> [1] FALSE  TRUE  TRUE
#>     a     b     c     d
#> "naï"  "日" "😀!"    NA

#### substrings
substr("😀abc", 2, 3)
substring("abcdef", 1:3, 4:6)
substr(c("abc", NA), 0, 10)
x <- c("abcdef", "gh")
substr(x, 2, 4) <- "XY"
x
substring(x, 1) <- c("1", "234")
x
startsWith(c("apple", NA), "ap")
endsWith("apple", c("le", "x"))
#> [1] "ab"
#> [1] "abcd" "bcde" "cdef"
#> [1] "abc" NA
#> [1] "aXYdef" "gX"
#> [1] "1XYdef" "23"
#> [1] TRUE   NA
#> [1]  TRUE FALSE

#### case and translation
toupper(c(k = "straße é"))
casefold("ÀB")
chartr("a-cx", "A-C_", "abcxyz")
tools::toTitleCase(c("the lord of the rings", "a tale: the end", "iPhone sales in new-york"))
trimws(c("  a b \n", NA))
trimws("00120", "left", whitespace = "0")
strrep("ab", 0:2)
#>          k
#> "STRAßE É"
#> [1] "àb"
#> [1] "ABC_yz"
#> [1] "The Lord of the Rings"    "a Tale: The End"
#> [3] "iPhone Sales in New-York"
#> [1] "a b" NA
#> [1] "120"
#> [1] ""     "ab"   "abab"

#### wrapping and quoting
strwrap("One sentence ends here.  Another one follows it closely.\n\nNew paragraph.", 25, indent = 2, exdent = 1, prefix = "| ")
sQuote("a")
dQuote("a", FALSE)
shQuote(c("a b", "c"))
abbreviate(c("international business", "elephant", "elephants", "New Hampshire"), 5)
#> [1] "|   One sentence ends"  "|  here.  Another one"  "|  follows it closely."
#> [4] "| "                     "|   New paragraph."
#> [1] "‘a’"
#> [1] "\"a\""
#> [1] "'a b'" "'c'"
#> international business               elephant              elephants
#>                "intrb"              "elephnt"              "elphnts"
#>          New Hampshire
#>                "NwHmp"

#### codes and encodings
utf8ToInt("é😀")
intToUtf8(c(72, 105), multiple = TRUE)
rawToChar(rev(charToRaw("abc")))
strtoi(c("ff", "zz", "10"), 16L)
strtoi("101", base = 2)
iconv("Crème brûlée", "UTF-8", "ASCII//TRANSLIT")
iconv(c("é", "e"), "UTF-8", "ASCII")
iconv("né", "UTF-8", "ASCII", sub = "")
Encoding(c("a", "é"))
URLdecode(URLencode("a b&é", reserved = TRUE))
#> [1]    233 128512
#> [1] "H" "i"
#> [1] "cba"
#> [1] 255  NA  16
#> [1] 5
#> [1] "Creme brulee"
#> [1] NA  "e"
#> [1] "n"
#> [1] "unknown" "UTF-8"
#> [1] "a b&é"

#### approximate and partial matching
adist(c("kitten", "flaw"), c("sitting", "lawn"))
agrepl("lasy", c("1 lazy", "1", "1 LAZY"))
agrep("laysy", c("1 lazy", "1", "1 LAZY"), max.distance = 2, value = TRUE)
pmatch(c("me", "med", "mean", "mean"), c("mean", "median"))
charmatch(c("me", "med", "x"), c("mean", "median"))
glob2rx("data_*.csv")
#>      [,1] [,2]
#> [1,]    3    5
#> [2,]    7    2
#> [1]  TRUE FALSE FALSE
#> [1] "1 lazy"
#> [1]  2 NA  1 NA
#> [1]  0  2 NA
#> [1] "^data_.*\\.csv$"

#### nchar refuses a factor
nchar(factor("a"))
#! error
