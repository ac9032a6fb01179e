# Runs every threaded kernel on enough rows to be cut into parts, and prints a digest of each result.
set.seed(1)
N <- 4e5
skewed <- function(count) as.integer(count * runif(N)^4) + 1L
DT <- data.table(
  few = sample(c(1:20, NA), N, TRUE),
  sparse = sample(2e9, 5e4)[skewed(5e4)],
  text = paste0("k", 1:3e5)[sample(3e5, N, TRUE)],
  price = round(rexp(N), 2),
  fraction = runif(N),
  x = rnorm(N) * 10^sample(-3:6, N, TRUE)
)
DT[sample(N, 1000), x := NA]

digest <- function(name, result) {
  sums <- vapply(as.list(result), function(column) {
    if (is.character(column)) column <- as.integer(substring(column, 2))
    sum(column * (seq_along(column) %% 101 + 1), na.rm = TRUE)
  }, 0)
  cat(name, length(result[[1]]), sprintf("%.17g", sums), "\n")
}

for (key in list("few", "sparse", "text", "price", "fraction", c("price", "few", "fraction"))) {
  digest("group", DT[, .(.N, sum(x, na.rm = TRUE), mean(x), max(x), sd(x, na.rm = TRUE), median(x, na.rm = TRUE)), by = key])
  digest("order", setorderv(copy(DT), key, order = -1L))
}
digest("sorted groups", DT[, .(cov(price, few), which.max(price)), keyby = sparse])
digest("windows", DT[, .(cumsum(price), shift(x)), by = few])
digest("filter", DT[x > 0 & few != 3L | price < 0.1])
digest("choose", DT[, .(fifelse(few > 9L, x, price / 3), pmin(few, 7L), round(x, 1))])
digest("match", list(match(DT$x, rev(DT$x)), match(DT$text, c("k1", "k77")), match(1:9, DT$few)))
digest("join", DT[DT[1:2e5, .(sparse, few, price)], on = .(sparse, few), mult = "first"])
digest("whole", list(sum(DT$x, na.rm = TRUE), var(DT$price), min(DT$sparse)))
digest("gaps", DT[, .(nafill(x, "locf"), nafill(few, "nocb"), fcoalesce(x, price))])
labels <- DT[, .(label = toupper(paste0(text, few %% 2L + 1L)[!is.na(few)]))]
file <- tempfile()
fwrite(rbind(labels, labels[, .(label = paste0(label, 7L))]), file)
digest("texts", fread(file)[, .N, by = label])
