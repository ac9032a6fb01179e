# Model-written cases; output recorded from R 4.2.2.

#### saveRDS, save and dget
f <- tempfile()
saveRDS(iris, f)
identical(readRDS(f), iris)
DT <- data.table(k=c("é",NA,"a"), d=as.IDate("2020-01-01")+0:2, l=list(1,NULL,"x"), v=c(NA,NaN,1), key="d")
saveRDS(DT, f, compress=FALSE)
y <- readRDS(f)
a <- 1
b <- letters[1:2]
save(a, b, file=f)
rm(a, b)
print(load(f))
b
dput(1:3, f)
dget(f)
#> [1] TRUE
#> [1] "a" "b"
#> [1] "a" "b"
#> [1] 1 2 3

#### text declared as latin1
x <- "caf\xe9"
iconv(x, "latin1", "UTF-8")
iconv(x, "latin1", "ASCII//TRANSLIT")
iconv("\x80", "CP1252", "UTF-8")
iconv(iconv("é", "UTF-8", "latin1"), "latin1", "UTF-8")
Encoding(x) <- "latin1"
enc2utf8(x)
#> [1] "café"
#> [1] "cafe"
#> [1] "€"
#> [1] "é"
#> [1] "café"
