# Model-written cases; output recorded from R 4.2.2.

#### detecting and counting
library(stringr)
x <- c("apple pie", "Banana", NA)
str_detect(x, "an")
str_detect(x, regex("^b", ignore_case = TRUE), negate = TRUE)
str_starts(x, "a|p")
str_ends(x, fixed("NA", ignore_case = TRUE))
str_subset(x, "[:upper:]")
str_which(x, "a")
str_count(x, c("p", "[a-z&&[^a]]", "x"))
str_count(x, boundary("word"))
str_like(x, "b_n%")
#> [1] FALSE  TRUE    NA
#> [1]  TRUE FALSE    NA
#> [1]  TRUE FALSE    NA
#> [1] FALSE  TRUE    NA
#> [1] "Banana"
#> [1] 1 2
#> [1]  3  2 NA
#> [1]  2  1 NA
#> [1] FALSE  TRUE    NA

#### extracting
library(stringr)
x <- c("a1 b22", "none", NA)
str_extract(x, "\\d+")
str_extract(x, "(\\w)(\\d\\d)", group = 1)
str_extract_all(x, "\\d+")
str_extract_all(x, "\\d+", simplify = TRUE)
str_match(x, "(?<letter>[a-z])(\\d)(z)?")
str_match_all(x[1:2], "([a-z])(\\d+)")
str_locate(x, "\\d{2}")
str_locate_all(x[1], "\\d+")
str_sub(x, str_locate(x, "b\\d+"))
#> [1] "1" NA  NA
#> [1] "b" NA  NA
#> [[1]]
#> [1] "1"  "22"
#>
#> [[2]]
#> character(0)
#>
#> [[3]]
#> [1] NA
#>
#>      [,1] [,2]
#> [1,] "1"  "22"
#> [2,] ""   ""
#> [3,] NA   ""
#>           letter
#> [1,] "a1" "a"    "1" NA
#> [2,] NA   NA     NA  NA
#> [3,] NA   NA     NA  NA
#> [[1]]
#>      [,1]  [,2] [,3]
#> [1,] "a1"  "a"  "1"
#> [2,] "b22" "b"  "22"
#>
#> [[2]]
#>      [,1] [,2] [,3]
#>
#>      start end
#> [1,]     5   6
#> [2,]    NA  NA
#> [3,]    NA  NA
#> [[1]]
#>      start end
#> [1,]     2   2
#> [2,]     5   6
#>
#> [1] "b22" NA    NA

#### splitting
library(stringr)
x <- c("a-b-c", "d-", "")
str_split(x, "-")
str_split_fixed(x, "-", 2)
str_split_i(x, "-", -1)
str_split_1("añb", "")
word("one two three", 2, -1)
word(c("a_b", "c"), 2, sep = "_")
#> [[1]]
#> [1] "a" "b" "c"
#>
#> [[2]]
#> [1] "d" ""
#>
#> [[3]]
#> [1] ""
#>
#>      [,1] [,2]
#> [1,] "a"  "b-c"
#> [2,] "d"  ""
#> [3,] ""   ""
#> [1] "c" ""  ""
#> [1] "a" "ñ" "b"
#> [1] "two three"
#> [1] "b" NA

#### replacing
library(stringr)
str_replace(c("a1", "b"), "([a-z])(\\d)", "\\2\\1$")
str_replace_all("a.b.c", fixed("."), "\\")
str_replace_all("one two", c(one = "1", "t.o" = "2"))
str_replace_all("a1b22", "\\d+", function(d) as.character(as.integer(d) * 2))
str_replace(c("a", "b"), "a", NA_character_)
str_remove_all("a $1,000.5!", "[[:punct:]]")
#> [1] "1a$" "b"
#> [1] "a\\b\\c"
#> [1] "1 2"
#> [1] "a2b44"
#> [1] NA  "b"
#> [1] "a $10005"

#### joining and editing
library(stringr)
str_c(c("a", NA), 1:2, NULL, sep = "_")
str_flatten(c("a", "b", "c"), ", ", last = " and ")
x <- "abcdef"
str_sub(x, c(1, -2), c(2, -1))
str_sub(x, 2, -2) <- "-"
x
str_pad(c(5, 123), 4, pad = "0")
str_trunc("a rather long text", 10, "center")
str_squish("  a   b ")
str_to_title("o'neil's well-known 1st")
str_to_sentence("HELLO there. Bye")
str_sort(c("x10", "X2", "x1"), numeric = TRUE)
cat(str_wrap("The quick brown fox jumps over the extraordinarily lazy dog and runs far away", 22, exdent = 2), "\n")
c(1, 2) %>% str_dup(2)
#> [1] "a_1" NA
#> [1] "a, b and c"
#> [1] "ab" "ef"
#> [1] "a-f"
#> [1] "0005" "0123"
#> [1] "a ra...ext"
#> [1] "a b"
#> [1] "O'neil's Well-Known 1st"
#> [1] "Hello there. Bye"
#> [1] "x1"  "X2"  "x10"
#> The quick brown fox
#>   jumps over the
#>   extraordinarily lazy
#>   dog and runs far
#>   away
#> [1] "11" "22"

#### literal ends, escaped backslashes and tied ranks
library(stringr)
str_ends(c("a\n", "a"), fixed("a"))
str_like("a\\b", "a\\\\b")
str_rank(c("a01", "a1", "a2"), numeric = TRUE)
#> [1] FALSE  TRUE
#> [1] TRUE
#> [1] 1 1 3
