# Model-written cases; output recorded from R 4.2.2.

#### grep and grepl
x <- c(a = "Apple", b = NA, c = "a.b")
grepl("^a", x, ignore.case = TRUE)
grep(".", x, fixed = TRUE)
grep("p+", x, value = TRUE)
grep("p", x, invert = TRUE)
grepl(NA, "a")
#> [1]  TRUE FALSE  TRUE
#> [1] 3
#>       a
#> "Apple"
#> [1] 2 3
#> [1] NA

#### POSIX brackets and classes
gsub("[[:punct:][:space:]]+", "_", "a, b! $é")
gsub("[^[:alpha:]]", "", "é1ü-z")
gsub("[]a-]", "", "a]-b")
gsub("[\\w]", "", "a\\w")
gsub("\\<(\\w)\\w*\\>", "\\1", "état des lieux")
#> [1] "a_b_é"
#> [1] "éüz"
#> [1] "b"
#> [1] "a"
#> [1] "é d l"

#### POSIX takes the longest alternative
sub("a|ab|abc", "X", "abcd")
gsub("(Mr|Mrs)\\.?", "<\\1>", "Mrs. A and Mr B")
sub("a|ab|abc", "X", "abcd", perl = TRUE)
sub("a.*?b", "X", "a1b2b")
#> [1] "Xd"
#> [1] "<Mrs> A and <Mr> B"
#> [1] "Xbcd"
#> [1] "X2b"

#### empty matches
gsub("b*", "X", "abc")
gsub("^", ">", c("a", ""))
gsub("\\b", "|", "ab cd", perl = TRUE)
#> [1] "XaXcX"
#> [1] ">a" ">"
#> [1] "|ab| |cd|"

#### replacements
gsub("(\\w)(\\w*)", "\\U\\1\\L\\2", "hELLO wORLD", perl = TRUE)
sub("(a)|b", "[\\1]", "b")
gsub(".", "\\\\", "a.b")
gsub(".", "$&", "a.b", fixed = TRUE)
sub("a", NA, c("a", "b"))
#> [1] "Hello World"
#> [1] "[]"
#> [1] "\\\\\\"
#> [1] "a$&b"
#> [1] NA  "b"

#### Perl extensions
gsub("(?<=\\d)(?=(\\d{3})+$)", ",", "1234567", perl = TRUE)
sub("id=\\K\\d+", "#", "id=42", perl = TRUE)
gsub('"[^"]*"(*SKIP)(*FAIL)|,', ";", 'a,"b,c",d', perl = TRUE)
grepl("a++a", "aaa", perl = TRUE)
grepl("^(?>a|ab)c", c("ac", "abc"), perl = TRUE)
grepl("a(?i)b(?-i)c", c("aBc", "ABc", "aBC"), perl = TRUE)
gsub("(?x) \\p{Lu} # capitals", "_", "aÉb", perl = TRUE)
gsub("(?m)^(.)\\1$", "=", "aa\nab\nbb", perl = TRUE)
#> [1] "1,234,567"
#> [1] "id=#"
#> [1] "a;\"b,c\";d"
#> [1] FALSE
#> [1]  TRUE FALSE
#> [1]  TRUE FALSE FALSE
#> [1] "a_b"
#> [1] "=\nab\n="

#### positions
regexpr("b+", c("abbc", "x", NA))
gregexpr("a", "😀aéa")[[1]]
regexpr("(?<year>\\d{4})-(\\d+)", c("in 2024-05", "no"), perl = TRUE)
regexec("(a)(x)?", "ba")
#> [1]  2 -1 NA
#> attr(,"match.length")
#> [1]  2 -1 NA
#> attr(,"index.type")
#> [1] "chars"
#> attr(,"useBytes")
#> [1] TRUE
#> [1] 2 4
#> attr(,"match.length")
#> [1] 1 1
#> [1]  4 -1
#> attr(,"match.length")
#> [1]  7 -1
#> attr(,"index.type")
#> [1] "chars"
#> attr(,"useBytes")
#> [1] TRUE
#> attr(,"capture.start")
#>      year
#> [1,]    4  9
#> [2,]   -1 -1
#> attr(,"capture.length")
#>      year
#> [1,]    4  2
#> [2,]   -1 -1
#> attr(,"capture.names")
#> [1] "year" ""
#> [[1]]
#> [1] 2 2 0
#> attr(,"match.length")
#> [1] 1 1 0
#> attr(,"index.type")
#> [1] "chars"
#> attr(,"useBytes")
#> [1] TRUE

#### regmatches
x <- c("a1b22", "none", "c333")
regmatches(x, regexpr("[0-9]+", x))
regmatches(x, gregexpr("[0-9]+", x))
regmatches(x, regexec("([a-z])([0-9]+)", x))
regmatches(x[1], gregexpr("[0-9]+", x[1]), invert = TRUE)
regmatches(x[1], gregexec("([a-z])([0-9]+)", x[1]))
m <- gregexpr("[0-9]+", x)
regmatches(x, m) <- lapply(regmatches(x, m), nchar)
x
strcapture("([a-z])([0-9])", x, data.frame(letter = "", digit = 0L))
#> [1] "1"   "333"
#> [[1]]
#> [1] "1"  "22"
#>
#> [[2]]
#> character(0)
#>
#> [[3]]
#> [1] "333"
#>
#> [[1]]
#> [1] "a1" "a"  "1"
#>
#> [[2]]
#> character(0)
#>
#> [[3]]
#> [1] "c333" "c"    "333"
#>
#> [[1]]
#> [1] "a" "b" ""
#>
#> [[1]]
#>      [,1] [,2]
#> [1,] "a1" "b22"
#> [2,] "a"  "b"
#> [3,] "1"  "22"
#>
#> [1] "a1b2" "none" "c3"
#>   letter digit
#> 1      a     1
#> 2   <NA>    NA
#> 3      c     3

#### strsplit
strsplit(c(a = "x y ", b = "", c = NA, d = " z"), " ")
strsplit("😀b", "")
strsplit("a, b;c", "[,;] *")
strsplit("aBcD", "(?<=.)(?=[A-Z])", perl = TRUE)
strsplit(c("a.b", "a-b"), c(".", "-"), fixed = TRUE)
#> $a
#> [1] "x" "y"
#>
#> $b
#> character(0)
#>
#> $c
#> [1] NA
#>
#> $d
#> [1] ""  "z"
#>
#> [[1]]
#> [1] "😀" "b"
#>
#> [[1]]
#> [1] "a" "b" "c"
#>
#> [[1]]
#> [1] "a"  "Bc" "D"
#>
#> [[1]]
#> [1] "a" "b"
#>
#> [[2]]
#> [1] "a" "b"

#### an unclosed group is an error
tryCatch(suppressWarnings(grepl("(a", "a")), error = function(e) "refused")
tryCatch(suppressWarnings(grepl("a(?=b)", "ab")), error = function(e) "needs perl")
#> [1] "refused"
#> [1] "needs perl"
