# Writes tables in the shape of db-benchmark's, with `rows` rows, into the working folder.
library(data.table)
set.seed(1)

labels <- function(count) sample(sprintf("id%07d", seq_len(count)), rows, TRUE)

# A tenth of the keys of one table are missing from the other.
keys <- function(count) sample(ceiling(1.1 * count), count)

measures <- function(count) floor(runif(count) * 1e8) / 1e6

if ("x" %in% wanted) {
  fwrite(data.table(
    id1 = labels(100), id2 = labels(100), id3 = labels(rows / 100),
    id4 = sample(100L, rows, TRUE), id5 = sample(100L, rows, TRUE), id6 = sample(rows / 100, rows, TRUE),
    v1 = sample(5L, rows, TRUE), v2 = sample(15L, rows, TRUE), v3 = measures(rows)
  ), "x.csv")
}

if ("facts" %in% wanted) {
  facts <- data.table(id1 = sample(10L, rows, TRUE), id2 = sample(rows / 1000, rows, TRUE), id3 = keys(rows))
  fwrite(facts[, `:=`(id5 = paste0("id", id2), v1 = measures(rows))], "facts.csv")
  fwrite(data.table(id1 = keys(10), v2 = measures(10)), "small.csv")
  medium <- data.table(id2 = keys(rows / 1000), v2 = measures(rows / 1000))
  fwrite(medium, "medium.csv")
  fwrite(medium[, .(id5 = paste0("id", id2), v2)], "named.csv")
  fwrite(data.table(id3 = keys(rows), v2 = measures(rows)), "big.csv")
}
