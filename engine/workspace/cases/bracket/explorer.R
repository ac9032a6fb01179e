# Code that the explorer made for random steps on awkward tables; output recorded from R 4.2.2.

#### explorer 1: rename, join, delete, key, unnest, rename
show <- function(x) writeLines(c(paste(encodeString(names(x), quote = "'"), collapse = " "), do.call(paste, unname(lapply(x, function(v) encodeString(if (is.list(v)) vapply(v, toString, "") else as.character(if (inherits(v, c("POSIXct", "Date"))) as.numeric(v) else v), quote = "'"))))))
DT <- setnames(data.table(list(as.numeric(c(4, 4, 5)), as.numeric(c()), as.numeric(c(2, 3)), as.numeric(c(4, 4, 5)), as.numeric(c())), as.integer(c(0, NA, 7, 1, 1)), as.integer(c(NA, 0, 7, NA, 1))), c("variable", ".x", "verbose"))
other <- setnames(data.table(as.integer(c(0, 2147483, -2, 7, -2, -2)), as.integer(c(2147483, 2147483, 1, 1, 2147483, 0))), c("variable", "extra"))
before <- lapply(copy(DT), identity)
show(setnames(setindex(setnames(copy(DT), 2, "year")[other, on = c(year = "variable"), nomatch = NULL, allow.cartesian = TRUE][, year := NULL], extra, verbose)[, .(variable = unlist(variable)), by = .(verbose, extra)], 1, "TRUE")[])
identical(lapply(DT, identity), before)
#> 'TRUE' 'extra' 'variable'
#> NA '2147483' '4'
#> NA '2147483' '4'
#> NA '2147483' '5'
#> '7' '1' '2'
#> '7' '1' '3'
#> [1] TRUE

#### explorer 2: rename, filter, convert, sort, unnest, filter
show <- function(x) writeLines(c(paste(encodeString(names(x), quote = "'"), collapse = " "), do.call(paste, unname(lapply(x, function(v) encodeString(if (is.list(v)) vapply(v, toString, "") else as.character(if (inherits(v, c("POSIXct", "Date"))) as.numeric(v) else v), quote = "'"))))))
DT <- setnames(data.table(list(as.numeric(c(4, 4, 5)), as.numeric(c()), as.numeric(c()), as.numeric(c()), as.numeric(c(4, 4, 5)), as.numeric(c(2, 3)), as.numeric(c(2, 3)), as.numeric(c(2, 3))), as.integer(c(0, 1, 1, 0, -2, 7, -2, NA))), c("by", "by"))
before <- lapply(copy(DT), identity)
show(setnames(copy(DT), 2, "by_2")[by_2 != 1][, by_2 := as.character(by_2)][order(-by_2)][, c(.SD[rep(seq_len(.N), lengths(by))], .(by = unlist(by))), .SDcols = !"by"][by >= 4 & by <= 4])
identical(lapply(DT, identity), before)
#> 'by_2' 'by'
#> '0' '4'
#> '0' '4'
#> '-2' '4'
#> '-2' '4'
#> [1] TRUE

#### explorer 3: rename, edit, compute, edit, wider, sort
show <- function(x) writeLines(c(paste(encodeString(names(x), quote = "'"), collapse = " "), do.call(paste, unname(lapply(x, function(v) encodeString(if (is.list(v)) vapply(v, toString, "") else as.character(if (inherits(v, c("POSIXct", "Date"))) as.numeric(v) else v), quote = "'"))))))
DT <- setnames(data.table(as.integer(c(7, 7, 1, 2147483, 0, -2, NA)), as.integer(c(1, 7, 1, -2, 1, 0, 2147483))), c(".", "."))
before <- lapply(copy(DT), identity)
show(dcast(setnames(copy(DT), c(1, 2), c("V1", "V2"))[3, V1 := 7][, `two words` := 0 - V1][3, V1 := 7], V1 ~ V2, value.var = "two words", fun.aggregate = sum, na.rm = TRUE)[order(V1)])
identical(lapply(DT, identity), before)
#> 'V1' '-2' '0' '1' '7' '2147483'
#> '-2' '0' '2' '0' '0' '0'
#> '0' '0' '0' '0' '0' '0'
#> '7' '0' '0' '-14' '-7' '0'
#> '2147483' '-2147483' '0' '0' '0' '0'
#> NA '0' '0' '0' '0' '0'
#> [1] TRUE

#### explorer 4: rename, longer, edit, sort, group
show <- function(x) writeLines(c(paste(encodeString(names(x), quote = "'"), collapse = " "), do.call(paste, unname(lapply(x, function(v) encodeString(if (is.list(v)) vapply(v, toString, "") else as.character(if (inherits(v, c("POSIXct", "Date"))) as.numeric(v) else v), quote = "'"))))))
DT <- setnames(data.table(as.numeric(c(NA, 100000, 0, -1.5, 3, 100000)), as.integer(c(0, 2147483, 7, 7, NA, 0))), c("..x", "if"))
before <- lapply(copy(DT), identity)
show(melt(setnames(copy(DT), 1, "x"), measure.vars = "x", variable.name = "say \"hi\"", value.name = "order")[3, order := 3][order(-`if`), .(`distinct_say "hi"` = uniqueN(`say "hi"`)), by = .(`if`)])
identical(lapply(DT, identity), before)
#> 'if' 'distinct_say "hi"'
#> '2147483' '1'
#> '7' '1'
#> '0' '1'
#> NA '1'
#> [1] TRUE

#### explorer 5: rename, group, join, sort, compute
show <- function(x) writeLines(c(paste(encodeString(names(x), quote = "'"), collapse = " "), do.call(paste, unname(lapply(x, function(v) encodeString(if (is.list(v)) vapply(v, toString, "") else as.character(if (inherits(v, c("POSIXct", "Date"))) as.numeric(v) else v), quote = "'"))))))
DT <- setnames(data.table(as.logical(c(TRUE, TRUE, NA, TRUE)), as.integer(c(NA, 2147483, 0, NA))), c("variable", ".I"))
other <- setnames(data.table(as.logical(c(NA, FALSE, NA, FALSE, FALSE, NA)), as.integer(c(-2, 1, 7, 7, 1, 0))), c("..1", "extra"))
before <- lapply(copy(DT), identity)
show(setnames(copy(DT), 2, "I")[, .N, by = .(variable, I)][setnames(copy(other), 1, "1"), on = c(variable = "1"), nomatch = NULL, allow.cartesian = TRUE][order(variable)][, eval := 0 - I][])
identical(lapply(DT, identity), before)
#> 'variable' 'I' 'N' 'extra' 'eval'
#> NA '0' '1' '-2' '0'
#> NA '0' '1' '7' '0'
#> NA '0' '1' '0' '0'
#> [1] TRUE

#### explorer 6: filter, join, delete, compute, delete
show <- function(x) writeLines(c(paste(encodeString(names(x), quote = "'"), collapse = " "), do.call(paste, unname(lapply(x, function(v) encodeString(if (is.list(v)) vapply(v, toString, "") else as.character(if (inherits(v, c("POSIXct", "Date"))) as.numeric(v) else v), quote = "'"))))))
DT <- setnames(data.table(list(as.numeric(c(2, 3)), as.numeric(c(4, 4, 5)), as.numeric(c(2, 3)), as.numeric(c(1))), as.integer(c(-2, 7, NA, 1))), c("value", "T"))
other <- setnames(data.table(as.integer(c(-2, 7, -2)), as.integer(c(NA, NA, 2147483))), c(intToUtf8(c(103, 114, 246, 223, 101)), "extra"))
before <- lapply(copy(DT), identity)
show(merge(DT[!(T %in% 1)], other, by.x = "T", by.y = "größe", all = TRUE, sort = FALSE, allow.cartesian = TRUE)[, value := NULL][, verbose := 0 - extra][, extra := NULL][])
identical(lapply(DT, identity), before)
#> 'T' 'verbose'
#> '-2' NA
#> '-2' '-2147483'
#> '7' NA
#> NA NA
#> [1] TRUE

#### explorer 7: rename, longer, convert, delete
show <- function(x) writeLines(c(paste(encodeString(names(x), quote = "'"), collapse = " "), do.call(paste, unname(lapply(x, function(v) encodeString(if (is.list(v)) vapply(v, toString, "") else as.character(if (inherits(v, c("POSIXct", "Date"))) as.numeric(v) else v), quote = "'"))))))
DT <- setnames(data.table(as.integer(c(0, 0, 0, -2, 0, -2, -2, 2147483)), as.integer(c(7, 7, NA, 7, NA, 0, 2147483, 7))), c("..1", "."))
before <- lapply(copy(DT), identity)
show(melt(setnames(copy(DT), c(1, 2), c("1", "V2")), measure.vars = c("1", "V2"), variable.name = "x", value.name = "N")[, N := as.character(N)][, x := NULL][])
identical(lapply(DT, identity), before)
#> 'N'
#> '0'
#> '0'
#> '0'
#> '-2'
#> '0'
#> '-2'
#> '-2'
#> '2147483'
#> '7'
#> '7'
#> NA
#> '7'
#> NA
#> '0'
#> '2147483'
#> '7'
#> [1] TRUE

#### explorer 8: rename, join, convert
show <- function(x) writeLines(c(paste(encodeString(names(x), quote = "'"), collapse = " "), do.call(paste, unname(lapply(x, function(v) encodeString(if (is.list(v)) vapply(v, toString, "") else as.character(if (inherits(v, c("POSIXct", "Date"))) as.numeric(v) else v), quote = "'"))))))
DT <- setnames(data.table(.POSIXct(as.numeric(c(1704085200.25, 1704085200.25, 1699165800)), 'America/New_York'), as.integer(c(2147483, 0, 7))), c("NA", ""))
other <- setnames(data.table(.POSIXct(as.numeric(c(1704085200, NA, 1704085200)), 'America/New_York'), as.integer(c(0, -2, 2147483))), c("NA", "extra"))
before <- lapply(copy(DT), identity)
show(merge(setnames(copy(DT), 2, "V2"), other, by = "NA", all.x = TRUE, sort = FALSE, allow.cartesian = TRUE)[, V2 := as.character(V2)][])
identical(lapply(DT, identity), before)
#> 'NA' 'V2' 'extra'
#> '1704085200.25' '2147483' NA
#> '1704085200.25' '0' NA
#> '1699165800' '7' NA
#> [1] TRUE

#### explorer 9: rename, delete, longer, group, key
show <- function(x) writeLines(c(paste(encodeString(names(x), quote = "'"), collapse = " "), do.call(paste, unname(lapply(x, function(v) encodeString(if (is.list(v)) vapply(v, toString, "") else as.character(if (inherits(v, c("POSIXct", "Date"))) as.numeric(v) else v), quote = "'"))))))
DT <- setnames(data.table(.Date(as.numeric(c(NA, 0, NA, 19782, -1, 19782))), as.integer(c(NA, 2147483, 1, NA, 0, 1))), c(".GRP", "variable"))
before <- lapply(copy(DT), identity)
show(setindex(melt(setnames(copy(DT), 1, "GRP")[, GRP := NULL], measure.vars = "variable", variable.name = "größe", value.name = "two words")[, .N, by = .(`two words`, größe)], `two words`, N)[])
identical(lapply(DT, identity), before)
#> 'two words' 'größe' 'N'
#> NA 'variable' '2'
#> '2147483' 'variable' '1'
#> '1' 'variable' '2'
#> '0' 'variable' '1'
#> [1] TRUE

#### explorer 10: filter, sort, rename, filter, key
show <- function(x) writeLines(c(paste(encodeString(names(x), quote = "'"), collapse = " "), do.call(paste, unname(lapply(x, function(v) encodeString(if (is.list(v)) vapply(v, toString, "") else as.character(if (inherits(v, c("POSIXct", "Date"))) as.numeric(v) else v), quote = "'"))))))
DT <- setnames(data.table(.Date(as.numeric(c(NA, 19782, -1, 11016, NA, 0))), as.integer(c(1, 0, NA, 7, 7, 1))), c("variable", "on"))
before <- lapply(copy(DT), identity)
show(setindex(setnames(DT[on == 7][order(variable, on)], 1, "😀")[on >= 7], on, `😀`)[])
identical(lapply(DT, identity), before)
#> '😀' 'on'
#> '11016' '7'
#> NA '7'
#> [1] TRUE

#### explorer 11: rename, group, filter, longer, rename, filter
show <- function(x) writeLines(c(paste(encodeString(names(x), quote = "'"), collapse = " "), do.call(paste, unname(lapply(x, function(v) encodeString(if (is.list(v)) vapply(v, toString, "") else as.character(if (inherits(v, c("POSIXct", "Date"))) as.numeric(v) else v), quote = "'"))))))
DT <- setnames(data.table(as.numeric(c(1e+21, NA, 0.3333333333333333, NA, 0.3333333333333333, -1e-7)), as.integer(c(0, -2, 0, 7, 2147483, 0))), c(".SD", ".x"))
before <- lapply(copy(DT), identity)
show(setnames(melt(setnames(copy(DT), 1, "SD")[, .N, by = .(SD, .x)][.x >= 0], measure.vars = "SD", variable.name = "say \"hi\"", value.name = " padded"), 4, "it's")[.x == 0])
identical(lapply(DT, identity), before)
#> '.x' 'N' 'say "hi"' 'it\'s'
#> '0' '1' 'SD' '1e+21'
#> '0' '1' 'SD' '0.333333333333333'
#> '0' '1' 'SD' '-1e-07'
#> [1] TRUE

#### explorer 12: rename, group, filter, wider, longer, filter, group
show <- function(x) writeLines(c(paste(encodeString(names(x), quote = "'"), collapse = " "), do.call(paste, unname(lapply(x, function(v) encodeString(if (is.list(v)) vapply(v, toString, "") else as.character(if (inherits(v, c("POSIXct", "Date"))) as.numeric(v) else v), quote = "'"))))))
DT <- setnames(data.table(.Date(as.numeric(c(0, NA, 19782))), as.numeric(c(0.30000000000000004, -1e-7, 0.3)), as.integer(c(1, 7, 7))), c("x", ".x", "..."))
before <- lapply(copy(DT), identity)
show(melt(dcast(setnames(copy(DT), 3, "V3")[, .(N = .N, N_2 = .N), by = .x][.x == -1e-7], N ~ N_2, value.var = "N_2", fun.aggregate = length), measure.vars = c("1", "N"), variable.name = "back\\slash", value.name = "get")[get == 1, .(distinct_get = uniqueN(get), N = .N), by = .(`back\\slash`)])
identical(lapply(DT, identity), before)
#> 'back\\slash' 'distinct_get' 'N'
#> '1' '1' '1'
#> 'N' '1' '1'
#> [1] TRUE

#### explorer 13: rename, join, delete, sort
show <- function(x) writeLines(c(paste(encodeString(names(x), quote = "'"), collapse = " "), do.call(paste, unname(lapply(x, function(v) encodeString(if (is.list(v)) vapply(v, toString, "") else as.character(if (inherits(v, c("POSIXct", "Date"))) as.numeric(v) else v), quote = "'"))))))
DT <- setnames(data.table(as.integer(c(NA, NA, 7, 7, -2, 7, 7)), as.integer(c(0, NA, 2147483, -2, 0, 1, NA))), c("na.rm", "sum"))
other <- setnames(data.table(as.integer(c(-2, NA, 1)), as.integer(c(-2, 0, 0))), c(intToUtf8(c(34, 41, 59, 32, 115, 116, 111, 112, 40, 34)), "extra"))
before <- lapply(copy(DT), identity)
show(setnames(copy(DT), 2, "it's")[!other, on = c(`it's` = "\"); stop(\"")][, na.rm := NULL][order(-`it's`)])
identical(lapply(DT, identity), before)
#> 'it\'s'
#> '2147483'
#> '0'
#> '0'
#> [1] TRUE

#### explorer 14: compute, join, delete, sort
show <- function(x) writeLines(c(paste(encodeString(names(x), quote = "'"), collapse = " "), do.call(paste, unname(lapply(x, function(v) encodeString(if (is.list(v)) vapply(v, toString, "") else as.character(if (inherits(v, c("POSIXct", "Date"))) as.numeric(v) else v), quote = "'"))))))
DT <- setnames(data.table(.Date(as.numeric(c(0, 19782, 19782))), as.integer(c(-2, -2, NA))), c("variable", intToUtf8(c(34, 41, 59, 32, 115, 116, 111, 112, 40, 34))))
other <- setnames(data.table(.Date(as.numeric(c(11016, 11016, 19782, -1, -1))), as.integer(c(NA, 2147483, 1, 2147483, 0))), c("variable", "extra"))
before <- lapply(copy(DT), identity)
show(copy(DT)[, `say "hi"` := 0 - `"); stop("`][other, on = "variable", nomatch = NULL, allow.cartesian = TRUE][, `say "hi"` := NULL][order(`"); stop("`, variable)])
identical(lapply(DT, identity), before)
#> 'variable' '"); stop("' 'extra'
#> '19782' '-2' '1'
#> '19782' NA '1'
#> [1] TRUE

#### explorer 15: filter, sort, wider, wider, compute
show <- function(x) writeLines(c(paste(encodeString(names(x), quote = "'"), collapse = " "), do.call(paste, unname(lapply(x, function(v) encodeString(if (is.list(v)) vapply(v, toString, "") else as.character(if (inherits(v, c("POSIXct", "Date"))) as.numeric(v) else v), quote = "'"))))))
DT <- setnames(data.table(as.logical(c(FALSE, NA, TRUE, NA, TRUE, NA, TRUE, NA, FALSE)), as.integer(c(1, NA, NA, -2, 2147483, NA, 7, 1, 2147483))), c("decreasing", "V1"))
before <- lapply(copy(DT), identity)
show(dcast(dcast(DT[!(V1 %in% c(1, 2147483))][order(-V1, decreasing)], decreasing ~ V1, value.var = "V1", fun.aggregate = length), `-2` ~ `NA`, value.var = "7", fun.aggregate = sum)[, x := 0 - `-2`][])
identical(lapply(DT, identity), before)
#> '-2' '1' '2' 'x'
#> '0' '1' '0' '0'
#> '1' '0' '0' '-1'
#> [1] TRUE

#### explorer 16: sort, longer, wider, rename
show <- function(x) writeLines(c(paste(encodeString(names(x), quote = "'"), collapse = " "), do.call(paste, unname(lapply(x, function(v) encodeString(if (is.list(v)) vapply(v, toString, "") else as.character(if (inherits(v, c("POSIXct", "Date"))) as.numeric(v) else v), quote = "'"))))))
DT <- setnames(data.table(as.integer(c(2147483, 2147483, 0, 7, 1, -2, 0, 7, 7)), as.integer(c(-2, NA, NA, 7, 1, -2, 0, 1, 0))), c("verbose", intToUtf8(c(103, 114, 246, 223, 101))))
before <- lapply(copy(DT), identity)
show(setnames(dcast(melt(DT[order(größe, verbose)], measure.vars = c("größe", "verbose"), variable.name = "say \"hi\"", value.name = "N"), `say "hi"` ~ N, value.var = "N", fun.aggregate = length), 1, "a==b")[])
identical(lapply(DT, identity), before)
#> 'a==b' 'NA' '-2' '0' '1' '7' '2147483'
#> 'größe' '2' '2' '2' '2' '1' '0'
#> 'verbose' '0' '1' '2' '1' '3' '2'
#> [1] TRUE

#### explorer 17: rename, compute, compute, sort, group
show <- function(x) writeLines(c(paste(encodeString(names(x), quote = "'"), collapse = " "), do.call(paste, unname(lapply(x, function(v) encodeString(if (is.list(v)) vapply(v, toString, "") else as.character(if (inherits(v, c("POSIXct", "Date"))) as.numeric(v) else v), quote = "'"))))))
DT <- setnames(data.table(.POSIXct(as.numeric(c(NA, 1704085200.25, 0)), 'America/New_York'), as.integer(c(2147483, NA, 1))), c("NA", "NA"))
before <- lapply(copy(DT), identity)
show(setnames(copy(DT), 2, "NA_2")[, decreasing := 0 - NA_2][, `say "hi"` := 0 - decreasing][order(-decreasing, -NA_2), .(decreasing = sum(decreasing, na.rm = TRUE), N = .N), by = .(`say "hi"`, NA_2)])
identical(lapply(DT, identity), before)
#> 'say "hi"' 'NA_2' 'decreasing' 'N'
#> '1' '1' '-1' '1'
#> '2147483' '2147483' '-2147483' '1'
#> NA NA '0' '1'
#> [1] TRUE

#### explorer 18: longer, group, convert, edit, filter
show <- function(x) writeLines(c(paste(encodeString(names(x), quote = "'"), collapse = " "), do.call(paste, unname(lapply(x, function(v) encodeString(if (is.list(v)) vapply(v, toString, "") else as.character(if (inherits(v, c("POSIXct", "Date"))) as.numeric(v) else v), quote = "'"))))))
DT <- setnames(data.table(as.integer(c(0, NA, 1, NA, 7, NA, NA, 7)), as.integer(c(2147483, 0, 0, -2, 7, 7, -2, 2147483))), c("other", "1st"))
before <- lapply(copy(DT), identity)
show(melt(DT, measure.vars = c("1st", "other"), variable.name = "tick`tock", value.name = "i.x")[, .(N = .N, N_2 = .N), by = .(`tick\`tock`, i.x)][, `tick\`tock` := as.character(`tick\`tock`)][6, N_2 := 2][i.x %in% c(7, 0)])
identical(lapply(DT, identity), before)
#> 'tick`tock' 'i.x' 'N' 'N_2'
#> '1st' '0' '2' '2'
#> '1st' '7' '2' '2'
#> 'other' '0' '1' '1'
#> 'other' '7' '2' '2'
#> [1] TRUE

#### explorer 19: rename, join, filter, sort
show <- function(x) writeLines(c(paste(encodeString(names(x), quote = "'"), collapse = " "), do.call(paste, unname(lapply(x, function(v) encodeString(if (is.list(v)) vapply(v, toString, "") else as.character(if (inherits(v, c("POSIXct", "Date"))) as.numeric(v) else v), quote = "'"))))))
DT <- setnames(data.table(as.logical(c(FALSE, TRUE, TRUE, TRUE, TRUE)), as.integer(c(0, -2, 2147483, -2, 7))), c("na.rm", "na.rm"))
other <- setnames(data.table(as.logical(c(NA, NA, FALSE, FALSE, FALSE, NA, TRUE, FALSE, FALSE)), as.integer(c(NA, 1, 1, -2, NA, 2147483, 2147483, -2, -2))), c(".x", "extra"))
before <- lapply(copy(DT), identity)
show(merge(setnames(copy(DT), 1, "back\\slash"), other, by.x = "back\\slash", by.y = ".x", all.x = TRUE, sort = FALSE, allow.cartesian = TRUE)[extra >= 2147483][order(na.rm, -extra)])
identical(lapply(DT, identity), before)
#> 'back\\slash' 'na.rm' 'extra'
#> 'TRUE' '-2' '2147483'
#> 'TRUE' '-2' '2147483'
#> 'TRUE' '7' '2147483'
#> 'TRUE' '2147483' '2147483'
#> [1] TRUE

#### explorer 20: rename, sort, join
show <- function(x) writeLines(c(paste(encodeString(names(x), quote = "'"), collapse = " "), do.call(paste, unname(lapply(x, function(v) encodeString(if (is.list(v)) vapply(v, toString, "") else as.character(if (inherits(v, c("POSIXct", "Date"))) as.numeric(v) else v), quote = "'"))))))
DT <- setnames(data.table(as.integer(c(2147483, 1, 0)), as.integer(c(1, -2, NA)), .Date(as.numeric(c(0, 0, 11016))), as.integer(c(7, 2147483, -2))), c("", "c", ".I", intToUtf8(c(108, 105, 110, 101, 10, 98, 114, 101, 97, 107))))
other <- setnames(data.table(as.integer(c(1, 7, 2147483)), as.integer(c(2147483, NA, -2))), c("", "extra"))
before <- lapply(copy(DT), identity)
show(merge(setnames(copy(DT), c(1, 3), c("V1", "I"))[order(-I, V1)], setnames(copy(other), 1, "V1"), by.x = "c", by.y = "V1", all = TRUE, sort = FALSE, allow.cartesian = TRUE))
identical(lapply(DT, identity), before)
#> 'c' 'V1' 'I' 'line\nbreak' 'extra'
#> NA '0' '11016' '-2' NA
#> '-2' '1' '0' '2147483' NA
#> '1' '2147483' '0' '7' '2147483'
#> '7' NA NA NA NA
#> '2147483' NA NA NA '-2'
#> [1] TRUE

#### explorer 21: rename, delete, sort, edit
show <- function(x) writeLines(c(paste(encodeString(names(x), quote = "'"), collapse = " "), do.call(paste, unname(lapply(x, function(v) encodeString(if (is.list(v)) vapply(v, toString, "") else as.character(if (inherits(v, c("POSIXct", "Date"))) as.numeric(v) else v), quote = "'"))))))
DT <- setnames(data.table(.Date(as.numeric(c(NA, -1, -1, -1, -1))), .Date(as.numeric(c(NA, 0, 0, 11016, 11016))), as.integer(c(NA, 0, -2, 2147483, 1))), c("get", "", "TRUE"))
before <- lapply(copy(DT), identity)
show(setnames(copy(DT), 2, "V2")[, V2 := NULL][order(`TRUE`)][1, `TRUE` := -2][])
identical(lapply(DT, identity), before)
#> 'get' 'TRUE'
#> '-1' '-2'
#> '-1' '0'
#> '-1' '1'
#> '-1' '2147483'
#> NA NA
#> [1] TRUE

#### explorer 22: rename, delete, convert, rename, filter, sort
show <- function(x) writeLines(c(paste(encodeString(names(x), quote = "'"), collapse = " "), do.call(paste, unname(lapply(x, function(v) encodeString(if (is.list(v)) vapply(v, toString, "") else as.character(if (inherits(v, c("POSIXct", "Date"))) as.numeric(v) else v), quote = "'"))))))
DT <- setnames(data.table(.Date(as.numeric(c(11016, 0, 0))), as.integer(c(1, 7, -2))), c(intToUtf8(c(97, 44, 98)), intToUtf8(c(97, 44, 98))))
before <- lapply(copy(DT), identity)
show(setnames(setnames(copy(DT), 2, "keyby")[, `a,b` := NULL][, keyby := as.character(keyby)], 1, "recursive")[!(recursive %flike% "a")][order(-recursive)])
identical(lapply(DT, identity), before)
#> 'recursive'
#> '7'
#> '1'
#> '-2'
#> [1] TRUE

#### explorer 23: sort, compute, filter
show <- function(x) writeLines(c(paste(encodeString(names(x), quote = "'"), collapse = " "), do.call(paste, unname(lapply(x, function(v) encodeString(if (is.list(v)) vapply(v, toString, "") else as.character(if (inherits(v, c("POSIXct", "Date"))) as.numeric(v) else v), quote = "'"))))))
DT <- setnames(data.table(as.logical(c(FALSE, FALSE, NA, TRUE, TRUE)), as.integer(c(0, 1, 2147483, 7, 1))), c(intToUtf8(c(105, 116, 39, 115)), "na.rm"))
before <- lapply(copy(DT), identity)
show(DT[order(-`it's`, -na.rm)][, decreasing := 0 - na.rm][na.rm >= 0 & na.rm <= 1])
identical(lapply(DT, identity), before)
#> 'it\'s' 'na.rm' 'decreasing'
#> 'TRUE' '1' '-1'
#> 'FALSE' '1' '-1'
#> 'FALSE' '0' '0'
#> [1] TRUE

#### explorer 24: rename, edit, longer, filter, longer
show <- function(x) writeLines(c(paste(encodeString(names(x), quote = "'"), collapse = " "), do.call(paste, unname(lapply(x, function(v) encodeString(if (is.list(v)) vapply(v, toString, "") else as.character(if (inherits(v, c("POSIXct", "Date"))) as.numeric(v) else v), quote = "'"))))))
DT <- setnames(data.table(as.integer(c(7, 0, 2147483, 0, 2147483, 7, 1, -2)), as.logical(c(TRUE, TRUE, NA, TRUE, FALSE, NA, TRUE, FALSE)), as.integer(c(2147483, 1, NA, NA, 0, -2, 7, NA))), c("..x", "by", "keyby"))
before <- lapply(copy(DT), identity)
show(melt(melt(setnames(copy(DT), 1, "x")[3, by := NA], measure.vars = c("keyby", "x"), variable.name = "other", value.name = "a==b")[!(other %flike% "\n")], measure.vars = "a==b", variable.name = "x", value.name = "sum"))
identical(lapply(DT, identity), before)
#> 'by' 'other' 'x' 'sum'
#> 'TRUE' 'keyby' 'a==b' '2147483'
#> 'TRUE' 'keyby' 'a==b' '1'
#> NA 'keyby' 'a==b' NA
#> 'TRUE' 'keyby' 'a==b' NA
#> 'FALSE' 'keyby' 'a==b' '0'
#> NA 'keyby' 'a==b' '-2'
#> 'TRUE' 'keyby' 'a==b' '7'
#> 'FALSE' 'keyby' 'a==b' NA
#> 'TRUE' 'x' 'a==b' '7'
#> 'TRUE' 'x' 'a==b' '0'
#> NA 'x' 'a==b' '2147483'
#> 'TRUE' 'x' 'a==b' '0'
#> 'FALSE' 'x' 'a==b' '2147483'
#> NA 'x' 'a==b' '7'
#> 'TRUE' 'x' 'a==b' '1'
#> 'FALSE' 'x' 'a==b' '-2'
#> [1] TRUE
