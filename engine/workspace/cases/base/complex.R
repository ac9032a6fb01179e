# Model-written cases; output recorded from R 4.2.2 with data.table 1.14.8.

#### complex numbers print with a notation for each part
c(1.5 + 2i, -10.25 - 30i, NA)
complex(2)
1 / 3 + 100i
str(c(2i, 3))
format(c(1 + 10i, 2.5i))
#> [1]   1.50+ 2i -10.25-30i         NA
#> [1] 0+0i 0+0i
#> [1] 0.3333+100i
#>  cplx [1:2] 0+2i 3+0i
#> [1] "1+10.0i" "0+ 2.5i"

#### complex arithmetic
(2 + 3i) * (4 - 1i)
(2 + 3i) / (1 - 2i)
c(2i^2, 2i^-1, (1 + 1i)^0.5, 2^1i, -(1 + 2i))
c(1i, 2, NA) == 2
#> [1] 11+10i
#> [1] -0.8+1.4i
#> [1] -4.0000000+0.0000000i  0.0000000-0.5000000i  1.0986841+0.4550899i
#> [4]  0.7692389+0.6389613i -1.0000000-2.0000000i
#> [1] FALSE  TRUE    NA

#### complex numbers have no order to compare by
1i < 2i
#! error

#### parts and functions of complex numbers
z <- c(near = 3 + 4i, far = -4 + 0i)
rbind(Re(z), Im(z), Mod(z), Arg(z), abs(z))
Conj(z)
sqrt(z)
round(c(exp(pi * 1i), log(-1 + 0i), sin(1i), cos(1i), tan(1 + 1i), log(8i, 2)), 3)
complex(modulus = 2, argument = 0)
#>           near       far
#> [1,] 3.0000000 -4.000000
#> [2,] 4.0000000  0.000000
#> [3,] 5.0000000  4.000000
#> [4,] 0.9272952  3.141593
#> [5,] 5.0000000  4.000000
#>  near   far
#>  3-4i -4+0i
#> near  far
#> 2+1i 0+2i
#> [1] -1.000+0.000i  0.000+3.142i  0.000+1.175i  1.543+0.000i  0.272+1.084i
#> [6]  3.000+2.266i
#> [1] 2+0i

#### totals of complex numbers
z <- c(1 + 1i, 2 - 3i, NA)
c(sum(z), sum(z, 1, na.rm = TRUE), prod(z[1:2]), mean(z, na.rm = TRUE))
cumsum(z)
#> [1]     NA 4.0-2i 5.0-1i 1.5-1i
#> [1] 1+1i 3-2i   NA

#### conversions to and from complex
as.complex(c("1e-2-3i", "0+2i", "7", NA))
c(TRUE, 2L, 3i)
as.character(c(1.25 - 2i, NA))
as.logical(c(0i, 1i))
as.numeric(5 + 2i)
#> [1] 0.01-3i 0.00+2i 7.00+0i      NA
#> [1] 1+0i 2+0i 0+3i
#> [1] "1.25-2i" NA
#> [1] FALSE  TRUE
#> [1] 5
#! warning

#### code with a complex constant keeps its meaning
deparse(call("*", 2, 1 + 3i))
dput(c(1i, NA))
#> [1] "2 * (1+3i)"
#> c(0+1i, NA)

#### equal complex numbers are found
z <- c(2 + 1i, 1 + 5i, 2 + 1i, 1 - 1i)
match(z, c(1 - 1i, 2 + 1i))
unique(z)
sort(z)
as.vector(table(z))
c(identical(z, z + 0), identical(z, Conj(z)))
all.equal(1 + 1i, 1 + 1.5i)
is.finite(c(1i, complex(real = 1, imaginary = Inf), NA))
#> [1]  2 NA  2  1
#> [1] 2+1i 1+5i 1-1i
#> [1] 1-1i 1+5i 2+1i 2+1i
#> [1] 1 1 2
#> [1]  TRUE FALSE
#> [1] "Mean relative Mod difference: 0.3535534"
#> [1]  TRUE FALSE FALSE

#### a complex column is grouped, keyed, updated and written
waves <- data.table(z = c(2i, 1 + 1i, 2i), n = 1:3)
waves[, sum(n), keyby = z]$V1
waves[, sum(z), by = n > 1]$V1
waves[2, z := 7L]$z
shift(waves$z, fill = 0)
fwrite(waves)
#> [1] 4 2
#> [1] 0+2i 1+3i
#> [1] 0+2i 7+0i 0+2i
#> [1] 0+0i 0+2i 7+0i
#> z,n
#> 0+2i,1
#> 7+0i,2
#> 0+2i,3
