# Model-written cases; output recorded from R 4.2.2.

#### nested records
library(jsonlite)
str(fromJSON('[{"a":{"b":1,"c":{"d":2}},"z":[1,2]},{"a":{"b":3},"z":[3,4]},{"z":null}]'))
str(fromJSON('[{"a":{"b":1,"c":{"d":2}},"z":1}]', flatten=TRUE))
fromJSON('[{"a":1,"_row":"x"}]')
str(fromJSON('[{"a":[{"x":1}]},{"a":[]},{}]'))
str(fromJSON('[{"a":1},{"a":[1,2]}]'))
fromJSON('[{"a":{"b":1,"c":2},"k":1}]')
#> 'data.frame':	3 obs. of  2 variables:
#>  $ a:'data.frame':	3 obs. of  2 variables:
#>   ..$ b: int  1 3 NA
#>   ..$ c:'data.frame':	3 obs. of  1 variable:
#>   .. ..$ d: int  2 NA NA
#>  $ z:List of 3
#>   ..$ : int  1 2
#>   ..$ : int  3 4
#>   ..$ : NULL
#> 'data.frame':	1 obs. of  3 variables:
#>  $ z    : int 1
#>  $ a.b  : int 1
#>  $ a.c.d: int 2
#>   a
#> x 1
#> 'data.frame':	3 obs. of  1 variable:
#>  $ a:List of 3
#>   ..$ :'data.frame':	1 obs. of  1 variable:
#>   .. ..$ x: int 1
#>   ..$ : list()
#>   ..$ : NULL
#> 'data.frame':	2 obs. of  1 variable:
#>  $ a:List of 2
#>   ..$ : int 1
#>   ..$ : int  1 2
#>   a.b a.c k
#> 1   1   2 1

#### simplifying less
library(jsonlite)
str(fromJSON('[{"a":1,"b":[1,2]}]', simplifyVector=FALSE))
str(fromJSON('[{"a":1,"b":[1,2]}]', simplifyDataFrame=FALSE))
str(fromJSON('[[1,2],[3,4]]', simplifyMatrix=FALSE))
str(parse_json('[1,2]'))
fromJSON('[9007199254740993]', bigint_as_char=TRUE)
rbindlist(fromJSON('[{"a":1},{"b":"x"}]', simplifyVector=FALSE), fill=TRUE)
#> List of 1
#>  $ :List of 2
#>   ..$ a: int 1
#>   ..$ b:List of 2
#>   .. ..$ : int 1
#>   .. ..$ : int 2
#> List of 1
#>  $ :List of 2
#>   ..$ a: int 1
#>   ..$ b: int [1:2] 1 2
#> List of 2
#>  $ : int [1:2] 1 2
#>  $ : int [1:2] 3 4
#> List of 2
#>  $ : int 1
#>  $ : int 2
#> [1] "9007199254740993"
#>        a      b
#>    <int> <char>
#> 1:     1   <NA>
#> 2:    NA      x

#### invalid JSON fails
library(jsonlite)
fromJSON('{"a":}')
#! error

#### numbers, text and missing values
library(jsonlite)
toJSON(c(1, NA, Inf, pi, 1e-7, 123456789.123, 1e10, 1e15, 1e20, -0.00005, 0.00005, 1e5, 0.5, 2.00005, 123456789012.345))
toJSON(c(NA, 1L))
toJSON(c("a\"/</\n", NA))
toJSON(c(TRUE, NA))
toJSON(pi, digits=NA)
toJSON(pi*1000, digits=I(2))
toJSON(c(1.5, 2.5, .125), digits=0)
toJSON(c(.125, .135, 1.005), digits=2)
toJSON(1/3, digits=12)
toJSON(NULL)
toJSON(list())
toJSON(character())
toJSON(list(a=NULL, 1), null="null")
toJSON(NA, na="string")
#> [1,"NA","Inf",3.1416,1e-07,123456789.123,10000000000,1e+15,1e+20,-0,0,100000,0.5,2,123456789012.345]
#> ["NA",1]
#> ["a\"/<\/\n",null]
#> [true,null]
#> [3.14159265358979]
#> [3.1e+03]
#> [2,2,0]
#> [0.12,0.14,1]
#> [0.3333333333333]
#> {}
#> []
#> []
#> {"a":null,"2":[1]}
#> ["NA"]

#### lists, matrices and unboxing
library(jsonlite)
toJSON(list(a=1, b=I(2), c=list(d="x", e=1:2)), auto_unbox=TRUE, pretty=TRUE)
toJSON(list(a=unbox(1)))
toJSON(matrix(1:4, 2), pretty=TRUE)
toJSON(matrix(1:4, 2), matrix="col")
toJSON(c(a=1))
toJSON(head(mtcars[1:2], 2))
toJSON(head(iris, 1), factor="integer")
toJSON(setNames(list(), character()))
toJSON(list(list(), list(1)), pretty=TRUE)
class(toJSON(1))
#> {
#>   "a": 1,
#>   "b": [2],
#>   "c": {
#>     "d": "x",
#>     "e": [1, 2]
#>   }
#> }
#> {"a":1}
#> [
#>   [1, 3],
#>   [2, 4]
#> ]
#> [[1,2],[3,4]]
#> [1]
#> [{"mpg":21,"cyl":6,"_row":"Mazda RX4"},{"mpg":21,"cyl":6,"_row":"Mazda RX4 Wag"}]
#> [{"Sepal.Length":5.1,"Sepal.Width":3.5,"Petal.Length":1.4,"Petal.Width":0.2,"Species":1}]
#> {}
#> [
#>   [],
#>   [
#>     [1]
#>   ]
#> ]
#> [1] "json"

#### tables in three layouts
library(jsonlite)
d <- data.table(a=c(1, NA), b=c(NA,"x"), l=list(NULL, list(k=1)), z=c(Inf, NaN))
toJSON(d)
toJSON(d, dataframe="values")
toJSON(d, dataframe="values", pretty=TRUE)
toJSON(d, dataframe="columns", pretty=TRUE)
toJSON(d, na="string")
toJSON(d[1, 1], dataframe="columns", auto_unbox=TRUE)
toJSON(d[, 1:2], pretty=4)
#> [{"a":1,"l":{}},{"b":"x","l":{"k":[1]}}]
#> [[1,null,{},"Inf"],["NA","x",{"k":[1]},"NaN"]]
#> [
#>   [1, null, {}, "Inf"],
#>   ["NA", "x", {
#>       "k": [1]
#>     }, "NaN"]
#> ]
#> {
#>   "a": [1, "NA"],
#>   "b": [null, "x"],
#>   "l": [
#>     {},
#>     {
#>       "k": [1]
#>     }
#>   ],
#>   "z": ["Inf", "NaN"]
#> }
#> [{"a":1,"b":"NA","l":{},"z":"Inf"},{"a":"NA","b":"x","l":{"k":[1]},"z":"NaN"}]
#> {"a":[1]}
#> [
#>     {
#>         "a": 1
#>     },
#>     {
#>         "b": "x"
#>     }
#> ]

#### dates, times and bytes
library(jsonlite)
t <- as.POSIXct("2020-01-02 03:04:05", tz="UTC")
toJSON(t)
toJSON(t, POSIXt="ISO8601")
toJSON(t, POSIXt="epoch")
toJSON(as.Date(t), Date="epoch")
toJSON(as.IDate(t))
toJSON(as.ITime(t))
toJSON(charToRaw("hi"))
toJSON(bit64::as.integer64("9007199254740993"))
toJSON(as.Date(NA))
#> ["2020-01-02 03:04:05"]
#> ["2020-01-02T03:04:05"]
#> [1577934245000]
#> [18263]
#> ["2020-01-02"]
#> ["03:04:05"]
#> ["aGk="]
#> [9007199254740993]
#> [null]

#### an unknown class fails
library(jsonlite)
toJSON(table(1:2))
#! error

#### files, lines and white space
library(jsonlite)
prettify('{"a":[1,2.5],"b":{"c":null}}')
minify('{ "a": [1, 2] }')
validate('[1]')
f <- tempfile()
write_json(data.table(a=1:2), f)
readLines(f)
fromJSON(f)
str(read_json(f))
stream_out(data.table(a=1:2, b="x"), file(f), verbose=FALSE)
stream_in(file(f), verbose=FALSE)
flatten(fromJSON('[{"a":{"b":1}}]'))
#> {
#>     "a": [
#>         1,
#>         2.5
#>     ],
#>     "b": {
#>         "c": null
#>     }
#> }
#>
#> {"a":[1,2]}
#> [1] TRUE
#> [1] "[{\"a\":1},{\"a\":2}]"
#>   a
#> 1 1
#> 2 2
#> List of 2
#>  $ :List of 1
#>   ..$ a: int 1
#>  $ :List of 1
#>   ..$ a: int 2
#>   a b
#> 1 1 x
#> 2 2 x
#>   a.b
#> 1   1

#### complex numbers, list matrices and repeated names
library(jsonlite)
toJSON(1i)
toJSON(matrix(list(1, 2, 3, 4), 2))
toJSON(list(a = 1, a = 2))
#> ["0+1i"]
#> [[[1],[3]],[[2],[4]]]
#> {"a":[1],"a.1":[2]}

#### laying JSON out keeps the spelling of its numbers
jsonlite::minify('{"a 1": 1e400, "b": ["2\\"3", 1.10, -0.0]}')
#> {"a 1":1e400,"b":["2\"3",1.10,-0.0]}
