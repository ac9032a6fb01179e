# Bracket notebook, format 1
# Title: Common questions
library(data.table)

# %% [markdown]
# # Common questions
#
# Short answers to what trips people up in their first weeks, tried out on 344 penguins.
#
# - [Why did I get a vector and not a table?](#why-did-i-get-a-vector-and-not-a-table)
# - [Why is my mean `NA`?](#why-is-my-mean-na)
# - [Where did my rows go?](#where-did-my-rows-go)
# - [Why can I not compare with several values?](#why-can-i-not-compare-with-several-values)
# - [Why did my other table change?](#why-did-my-other-table-change)
# - [Why does `:=` print nothing in a script?](#why-does-print-nothing-in-a-script)
# - [Why were my decimals cut off?](#why-were-my-decimals-cut-off)
# - [How do I get each group's share?](#how-do-i-get-each-groups-share)
# - [How do I keep the groups that have no rows?](#how-do-i-keep-the-groups-that-have-no-rows)
# - [How do I write "if this, else that" for a column?](#how-do-i-write-if-this-else-that-for-a-column)
# - [How do I keep one row for each group?](#how-do-i-keep-one-row-for-each-group)
# - [Why does my join have more rows than I had?](#why-does-my-join-have-more-rows-than-i-had)
# - [What if a variable has the same name as a column?](#what-if-a-variable-has-the-same-name-as-a-column)
# - [How do I say this dplyr verb?](#how-do-i-say-this-dplyr-verb)
# - [Exercises](#exercises)

# %%
penguins <- fread("penguins.csv", select = c("species", "island", "sex", "body_mass_g"))
setnames(penguins, "body_mass_g", "grams")
head(penguins, 3)

# %% [markdown]
# ## Why did I get a vector and not a table?
#
# `j` gives what you ask for. A bare column is a vector; a list, written `.()`, is a table.

# %%
penguins[1:3, grams]
penguins[1:3, .(grams)]

# %% [markdown]
# ## Why is my mean `NA`?
#
# One missing value makes the answer unknown, and R says so. `na.rm = TRUE` leaves such values out.

# %%
penguins[, .(strict = mean(grams), lenient = mean(grams, na.rm = TRUE)), by = species]

# %% [markdown]
# ## Where did my rows go?
#
# `i` keeps the rows where the condition is true, and a comparison with `NA` is never true. So
# "male" and "not male" do not add up to 344. `%in%` always gives a yes or a no.

# %%
c(
  male = penguins[sex == "male", .N],
  not_male = penguins[sex != "male", .N],
  the_rest = penguins[!sex %in% "male", .N]
)

# %% [markdown]
# ## Why can I not compare with several values?
#
# `island == c("Dream", "Biscoe")` compares the first row with Dream, the second with Biscoe, and so
# on in turn, which silently misses about half of the matches. data.table refuses that when it is all
# of `i`, but not everywhere: in `j`, or beside `|`, it goes through. You want `%in%`.

# %%
penguins[, .(
  wrong = sum(island == c("Dream", "Biscoe")),
  right = sum(island %in% c("Dream", "Biscoe"))
)]

# %% [markdown]
# ## Why did my other table change?
#
# `b <- a` gives one table a second name, and `:=` changes that table. Write `b <- copy(a)`.
# [Updating by reference](#demo=updates) has the whole story.
#
# ## Why does `:=` print nothing in a script?
#
# An update is silent, like an assignment. The notebook shows the table when a cell ends with one;
# elsewhere, add `[]`, or brackets that pick some rows.

# %%
penguins[, kg := grams / 1000][1:3]

# %% [markdown]
# ## Why were my decimals cut off?
#
# Updating some rows keeps the column's type, so a fraction put into an integer column is cut, with
# a warning. Replace the whole column first to change its type.

# %%
penguins[, grams := as.numeric(grams)]
penguins[1, grams := 3750.5]
penguins[1:2]

# %% [markdown]
# ## How do I get each group's share?
#
# Count, then divide in a second bracket. Its `by` decides what adds up to one. Adélies are the only
# species on all three islands.

# %%
penguins[, .N, keyby = .(island, species)][, share := round(N / sum(N), 2), by = island][]

# %% [markdown]
# ## How do I keep the groups that have no rows?
#
# `by` sees only the groups that exist. Join to all combinations, made by `CJ()`, and count for
# each.

# %%
penguins[CJ(island, species, unique = TRUE), on = .(island, species), .N, by = .EACHI]

# %% [markdown]
# ## How do I write "if this, else that" for a column?
#
# `if` takes a single condition. For a column, use `fifelse()`, or `fcase()` for several conditions,
# where the first true one wins.

# %%
penguins[, size := fcase(kg >= 5, "large", kg >= 3.5, "medium", kg < 3.5, "small")]
penguins[, .N, by = size]

# %% [markdown]
# ## How do I keep one row for each group?
#
# Sort so that the row you want comes first, and let `unique()` drop the rest.

# %%
unique(penguins[order(-kg)], by = "island")

# %% [markdown]
# ## Why does my join have more rows than I had?
#
# A row is repeated for each match, so a duplicate in a lookup table multiplies rows. Check it with
# `anyDuplicated()` before you join.

# %%
islands <- data.table(island = c("Biscoe", "Dream", "Dream", "Torgersen"), visit = 1:4)
c(
  before = nrow(penguins),
  after = nrow(merge(penguins, islands, by = "island", allow.cartesian = TRUE)),
  first_duplicate = anyDuplicated(islands, by = "island")
)

# %% [markdown]
# ## What if a variable has the same name as a column?
#
# The column wins, so `species == species` is true of every row. Give the variable another name.

# %%
species <- "Gentoo"
chosen <- species
c(wrong = penguins[species == species, .N], right = penguins[species == chosen, .N])

# %% [markdown]
# ## How do I say this dplyr verb?
#
# | dplyr | data.table |
# | --- | --- |
# | `filter(a > 1)` | `DT[a > 1]` |
# | `select(a, b)` | `DT[, .(a, b)]` |
# | `mutate(b = a * 2)` | `DT[, b := a * 2]` |
# | `group_by(g)`, `summarise(s = sum(a))` | `DT[, .(s = sum(a)), by = g]` |
# | `arrange(desc(a))` | `DT[order(-a)]` |
# | `count(g)` | `DT[, .N, by = g]` |
# | `left_join(X, Y, by = "k")` | `Y[X, on = "k"]` |
#
# ## Exercises
#
# Each of these runs, and does not do what its author meant. Mend it.
#
# **1.** `penguins[sex == NA]` should find the birds of unknown sex.
#
# ```r solution
# penguins[is.na(sex)]
# ```
#
# **2.** `penguins[, .(kg = max(kg, na.rm = TRUE), island), by = species]` should give one row for
# each species: its heaviest bird, and where that lives.
#
# ```r solution
# penguins[, .SD[which.max(kg), .(kg, island)], by = species]
# ```
#
# **3.** `penguins[kg > 6][, giant := TRUE]` should mark the heaviest birds in `penguins`.
#
# ```r solution
# penguins[kg > 6, giant := TRUE]
# ```

# %%
# Try your answers here.

# %% [markdown]
# Next: [A race on ten million rows](#demo=race)
#
# _Penguins from Kristen Gorman and the Palmer Station LTER, by way of the palmerpenguins package of
# Horst, Hill and Gorman (CC0)._
