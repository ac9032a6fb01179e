# The tables that examples share. An example that names one gets its definition as its first lines.

sales <- data.table(
  shop = c("B", "A", "B", "C", "A"),
  day = c(1L, 1L, 2L, 2L, 4L),
  units = c(5L, 3L, 8L, 1L, 6L)
)

shops <- data.table(
  shop = c("A", "B", "D"),
  city = c("Oslo", "Lima", "Pune")
)

prices <- data.table(
  day = c(1L, 3L),
  price = c(2.5, 4)
)

scores <- data.table(
  name = c("Ada", "Bo"),
  math_2024 = c(71, 80),
  math_2025 = c(78, 84)
)
