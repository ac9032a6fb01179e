# Model-written cases; output recorded from R 4.2.2.

#### hexadecimal, octal and bits
as.hexmode(255)
format(as.hexmode(c(1,16)), upper.case=TRUE, width=4)
as.octmode(8:9)
as.hexmode("1F")
as.integer(as.hexmode("ff"))
as.character(as.hexmode(c(1,255)))
as.hexmode(c(1,255))[1]
as.hexmode(12) & 10
packBits(intToBits(7L), "integer")
packBits(rawToBits(as.raw(200)))
#> [1] "ff"
#> [1] "0001" "0010"
#> [1] "10" "11"
#> [1] "1f"
#> [1] 255
#> [1] "1"  "ff"
#> [1] "1"
#> [1] "8"
#> [1] 7
#> [1] c8

#### roman numerals
options(datatable.print.class = TRUE)
as.roman(c(1994,4,NA,0))
as.integer(as.roman("xiv"))
as.character(as.roman(3:4))
as.roman(4)+1L
paste("Part", as.roman(9))
format(as.roman(c(1,8)))
as.roman(3999)
data.table(r=as.roman(1:3))[2]
as.roman(10)/2
#> [1] MCMXCIV IV      <NA>    <NA>
#> [1] 14
#> [1] "III" "IV"
#> [1] V
#> [1] "Part IX"
#> [1] "I   " "VIII"
#> [1] <NA>
#>          r
#>    <roman>
#> 1:      II
#> [1] V
