# Model-written cases; output recorded from R 4.2.2.

#### making factors
factor(c(3, 1, NA, 10))
factor(c("b","A","a"))
factor(1:3, labels=c("x","y","x"))
factor(1:2, labels="L")
factor(c("a", NA), exclude=NULL)
factor(c(TRUE, FALSE))
factor()
factor(c(a="x", b="y"))
factor(c(1, NaN, NA))
factor(1:3, levels=3:2)
factor(NULL)
factor(letters[1:3], exclude="b")
factor(as.Date("2020-01-02")-0:1)
#> [1] 3    1    <NA> 10
#> Levels: 1 3 10
#> [1] b A a
#> Levels: a A b
#> [1] x y x
#> Levels: x y
#> [1] L1 L2
#> Levels: L1 L2
#> [1] a    <NA>
#> Levels: a <NA>
#> [1] TRUE  FALSE
#> Levels: FALSE TRUE
#> factor(0)
#> Levels:
#> a b
#> x y
#> Levels: x y
#> [1] 1    NaN  <NA>
#> Levels: 1 NaN
#> [1] <NA> 2    3
#> Levels: 3 2
#> factor(0)
#> Levels:
#> [1] a    <NA> c
#> Levels: a c
#> [1] 2020-01-02 2020-01-01
#> Levels: 2020-01-01 2020-01-02

#### levels from other types
factor(c(1.5, 1e5, 1e-20, 0.1+0.2, 0.3))
factor(c(100000L, 2L))
factor(c("1","2"), levels=1:2)
factor(c("x",""), c("","x"))
as.factor(c(b=2L, a=1L))
factor(matrix(1:4, 2))
factor(factor(c("a","b"), c("b","z","a")))
factor(c(TRUE, NA), c(TRUE, FALSE), c("y","n"))
factor(month.abb[c(3, 1)], month.abb, ordered=TRUE)
factor(as.IDate("2020-01-01"))
factor(as.POSIXct("2020-01-01 10:00", tz="UTC"))
factor(c(1, NA), labels=c("a","none"), exclude=NULL)
factor(1e5, levels=100000L)
#> [1] 1.5   1e+05 1e-20 0.3   0.3
#> Levels: 1e-20 0.3 1.5 1e+05
#> [1] 100000 2
#> Levels: 2 100000
#> [1] 1 2
#> Levels: 1 2
#> [1] x
#> Levels:  x
#> b a
#> 2 1
#> Levels: 1 2
#> [1] 1 2 3 4
#> Levels: 1 2 3 4
#> [1] a b
#> Levels: b a
#> [1] y    <NA>
#> Levels: y n
#> [1] Mar Jan
#> 12 Levels: Jan < Feb < Mar < Apr < May < Jun < Jul < Aug < Sep < ... < Dec
#> [1] 2020-01-01
#> Levels: 2020-01-01
#> [1] 2020-01-01 10:00:00
#> Levels: 2020-01-01 10:00:00
#> [1] a    none
#> Levels: a none
#> [1] <NA>
#> Levels: 100000

#### repeated levels fail
factor(1:2, levels=c(1, 1))
#! error

#### too few labels fail
factor(1:3, labels=c("a","b"))
#! error

#### subsetting, joining and comparing
f <- factor(c("a","b","c","a"))
f[2:3]
f[2:3, drop=TRUE]
f[[1]]
f[-1]
f[10]
rev(f)
rep(f, 2)
unique(f)
sort(f)
c(f, factor("z"))
c(f, 1)
f=="a"
f!="zz"
f==f
f %in% "a"
as.integer(f)
droplevels(f[1:2])
nlevels(f)
levels(1)
f[]
f==NA
length(f) <- 5
f
#> [1] b c
#> Levels: a b c
#> [1] b c
#> Levels: b c
#> [1] a
#> Levels: a b c
#> [1] b c a
#> Levels: a b c
#> [1] <NA>
#> Levels: a b c
#> [1] a c b a
#> Levels: a b c
#> [1] a b c a a b c a
#> Levels: a b c
#> [1] a b c
#> Levels: a b c
#> [1] a a b c
#> Levels: a b c
#> [1] a b c a z
#> Levels: a b c z
#> [1] 1 2 3 1 1
#> [1]  TRUE FALSE FALSE  TRUE
#> [1] TRUE TRUE TRUE TRUE
#> [1] TRUE TRUE TRUE TRUE
#> [1]  TRUE FALSE FALSE  TRUE
#> [1] 1 2 3 1
#> [1] a b
#> Levels: a b
#> [1] 3
#> NULL
#> [1] a b c a
#> Levels: a b c
#> [1] NA NA NA NA
#> [1] a    b    c    a    <NA>
#> Levels: a b c

#### assigning elements
f <- factor(c("a","b","c","a"))
f[2] <- "c"
f
f[[1]] <- "b"
f[6] <- "a"
f
f[1] <- NA
f[2] <- "q"
f
is.na(f) <- 3
f
#> [1] a c c a
#> Levels: a b c
#> [1] b    c    c    a    <NA> a
#> Levels: a b c
#> [1] <NA> <NA> c    a    <NA> a
#> Levels: a b c
#> [1] <NA> <NA> <NA> a    <NA> a
#> Levels: a b c
#! warning

#### renaming and merging levels
f <- factor(c("a","b","c","a"))
levels(f)[2] <- "B"
f
levels(f) <- c("x","x","y")
f
levels(f) <- list(P="y", Q=c("x","k"))
f
levels(f) <- c(levels(f),"new")
f
levels(f)[1] <- NA
f
#> [1] a B c a
#> Levels: a B c
#> [1] x x y x
#> Levels: x y
#> [1] Q Q P Q
#> Levels: P Q
#> [1] Q Q P Q
#> Levels: P Q new
#> [1] Q    Q    <NA> Q
#> Levels: Q new

#### arithmetic warns
f <- factor(1:2)
f+1
f<f
#> [1] NA NA
#> [1] NA NA
#! warning

#### an unordered factor has no maximum
max(factor(1:2))
#! error

#### ordered factors
o <- factor(c("M","S","L"), c("S","M","L"), ordered=TRUE)
o>"S"
o<=o[1]
"M"<o
max(o)
range(o)
c(o, o)
o[o>"S"]
as.ordered(1:2)
ordered(c(2, 1), labels=c("lo","hi"))
quantile(o, .5, type=1)
factor(o)
o>"zz"
pmax(o, o[1])
is.ordered(o)
#> [1]  TRUE FALSE  TRUE
#> [1]  TRUE  TRUE FALSE
#> [1] FALSE FALSE  TRUE
#> [1] L
#> Levels: S < M < L
#> [1] S L
#> Levels: S < M < L
#> [1] M S L M S L
#> Levels: S < M < L
#> [1] M L
#> Levels: S < M < L
#> [1] 1 2
#> Levels: 1 < 2
#> [1] hi lo
#> Levels: lo < hi
#> 50%
#>   M
#> Levels: S < M < L
#> [1] M S L
#> Levels: S < M < L
#> [1] NA NA NA
#> [1] M M L
#> Levels: S < M < L
#> [1] TRUE

#### reordering and generating
f <- factor(c("a","b","c","a"))
relevel(f,"c")
relevel(f, ref=2)
reorder(f, c(9, 1, 5, 3))
reorder(f, 1:4, max, decreasing=TRUE)
addNA(f)
addNA(factor(c(1, NA)), ifany=TRUE)
gl(2, 2, labels=c("x","y"))
gl(2, 1, 5)
is.na(addNA(factor(NA)))
#> [1] a b c a
#> Levels: c a b
#> [1] a b c a
#> Levels: b a c
#> [1] a b c a
#> attr(,"scores")
#> a b c
#> 6 1 5
#> Levels: b c a
#> [1] a b c a
#> attr(,"scores")
#> a b c
#> 4 2 3
#> Levels: a c b
#> [1] a b c a
#> Levels: a b c <NA>
#> [1] 1    <NA>
#> Levels: 1 <NA>
#> [1] x x y y
#> Levels: x y
#> [1] 1 2 1 2 1
#> Levels: 1 2
#> [1] FALSE

#### interactions
interaction(c("a","b","a"), c(1, 1, 2))
interaction(c("a","b","a"), c(1, 1, 2), drop=TRUE, sep="_")
interaction(list(1:2, c("x","y"), c(TRUE, NA)), lex.order=TRUE)
factor(1:2):factor(c("a","b"))
#> [1] a.1 b.1 a.2
#> Levels: a.1 b.1 a.2 b.2
#> [1] a_1 b_1 a_2
#> Levels: a_1 b_1 a_2
#> [1] 1.x.TRUE <NA>
#> Levels: 1.x.TRUE 1.y.TRUE 2.x.TRUE 2.y.TRUE
#> [1] 1:a 2:b
#> Levels: 1:a 1:b 2:a 2:b

#### dropping levels in frames
d <- data.frame(f=factor(c("a","b")), g=factor(1:2))[1, ]
str(droplevels(d))
str(droplevels(d, except=1))
levels(droplevels(as.data.table(d))$f)
#> 'data.frame':	1 obs. of  2 variables:
#>  $ f: Factor w/ 1 level "a": 1
#>  $ g: Factor w/ 1 level "1": 1
#> 'data.frame':	1 obs. of  2 variables:
#>  $ f: Factor w/ 2 levels "a","b": 1
#>  $ g: Factor w/ 1 level "1": 1
#> [1] "a"

#### cut and its labels
cut(c(1, 5, 10, NA, 0), c(0, 5, 10))
cut(1:10, 3)
cut(c(1, 5), c(1, 5, 10), right=FALSE, include.lowest=TRUE)
cut(1:3, c(-Inf, 2, Inf))
cut(1:3, 2, labels=FALSE)
cut(1:3, 0:3, c("a","b","a"), ordered_result=TRUE)
cut(1500, c(0, 1000, 2000, 1e5))
cut(1500, c(0, 1000, 2000), dig.lab=5)
cut(c(2, 2), 2)
cut(1, c(1, 1.0001, 2), include.lowest=TRUE)
cut(0, 2)
cut(5, c(0, Inf), right=FALSE)
#> [1] (0,5]  (0,5]  (5,10] <NA>   <NA>
#> Levels: (0,5] (5,10]
#>  [1] (0.991,4] (0.991,4] (0.991,4] (0.991,4] (4,7]     (4,7]     (4,7]
#>  [8] (7,10]    (7,10]    (7,10]
#> Levels: (0.991,4] (4,7] (7,10]
#> [1] [1,5)  [5,10]
#> Levels: [1,5) [5,10]
#> [1] (-Inf,2] (-Inf,2] (2, Inf]
#> Levels: (-Inf,2] (2, Inf]
#> [1] 1 1 2
#> [1] a b a
#> Levels: a < b
#> [1] (1e+03,2e+03]
#> Levels: (0,1e+03] (1e+03,2e+03] (2e+03,1e+05]
#> [1] (1000,2000]
#> Levels: (0,1000] (1000,2000]
#> [1] (1.998,2] (1.998,2]
#> Levels: (1.998,2] (2,2.002]
#> [1] [1,1.0001]
#> Levels: [1,1.0001] (1.0001,2]
#> [1] (-0.001,0]
#> Levels: (-0.001,0] (0,0.001]
#> [1] [0,Inf)
#> Levels: [0,Inf)
