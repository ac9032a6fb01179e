# Prints the shape of each CSV file in vega-datasets. vega-datasets.txt is its output from R 4.2.2.
library(data.table)
folder <- "node_modules/vega-datasets/data"
for (name in sort(list.files(folder, "[.][ct]sv$"), method = "radix")) {
  x <- fread(file.path(folder, name))
  classes <- vapply(x, function(column) class(column)[1], "")
  writeLines(paste(name, nrow(x), sum(is.na(x)), paste0(names(x), ":", classes, collapse = " ")))
}
