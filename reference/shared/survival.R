# The rates that a life meets, as a matrix of policy year and cause.

# An age takes the rates of its band, and the last band holds for good. Years beyond the rates take the nearest.
rates_met <- function(rates, age, year, count, cohort = TRUE) {
  k <- seq_len(count) - 1
  rows <- findInterval(age + k, ages_of(rates))
  columns <- pmax(findInterval(year + cohort * k, years_of(rates)), 1)
  matrix(apply(rates, 3, function(cause) cause[cbind(rows, columns)]), count, dimnames = list(NULL, causes_of(rates)))
}

# So many years leave no survivors to speak of.
lifetime <- 150

# Yearly probabilities of death by cause from forces, and back, for matrices with a column for each cause.
probabilities <- function(forces) forces / rowSums(forces) * pexp(1, rowSums(forces))
forces <- function(q) q / rowSums(q) * qexp(rowSums(q))
