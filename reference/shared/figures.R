# The rows of a values file. README.md says how figures are named, and why the tolerances are what they are.

# Relative tolerances, by the least precise step on either side.
arithmetic <- 1e-9
newton <- 1e-6
search <- 1e-3

# A simulated figure may lie this many standard errors from its expected value.
standard_errors <- 4

# Rows for one or more values. The tolerance is `relative` to each value, unless an `absolute` one is given.
figure <- function(name, value, relative, cause = "", age = "", year = "", absolute = relative * abs(value)) {
  stopifnot(length(value) > 0, is.finite(value))
  data.frame(
    population = "male", case = "", scenario = "baseline", figure = name, cause = cause, age = age, year = year,
    value = as.vector(value), tolerance = as.vector(absolute), row.names = NULL
  )
}

# Rows for some cells of an array of rates.
rate_figures <- function(rates, ages, years, relative, causes = causes_of(rates), name = "rate") {
  at <- expand.grid(age = ages, year = years, cause = causes, stringsAsFactors = FALSE)
  figure(name, rates[cbind(as.character(at$age), at$year, at$cause)], relative, at$cause, at$age, at$year)
}

# Rows for a quantile of a log-normal rate, as estimated from so many paths.
quantile_figures <- function(median, sd, probability, paths, ...) {
  z <- qnorm(probability)
  error <- sd * sqrt(probability * (1 - probability) / paths) / dnorm(z)
  figure(paste0("rate/q", probability), median * exp(z * sd), standard_errors * error, ...)
}

labelled <- function(column, label, ...) {
  rows <- rbind(...)
  rows[[column]] <- label
  rows
}
in_case <- function(name, ...) labelled("case", name, ...)
in_scenario <- function(name, ...) labelled("scenario", name, ...)
in_population <- function(name, ...) labelled("population", name, ...)

# Binds the rows that f gives for each element.
for_each <- function(elements, f) do.call(rbind, lapply(elements, f))

write_figures <- function(rows, file) {
  # A value keeps three digits beyond its tolerance; more would only record rounding noise.
  digits <- ifelse(rows$tolerance > 0 & rows$value != 0, ceiling(log10(abs(rows$value) / rows$tolerance)) + 3, 15)
  rows$value <- sprintf("%.*g", as.integer(pmax(digits, 3)), rows$value)
  rows$tolerance <- sprintf("%.2g", rows$tolerance)
  write.csv(rows, file, row.names = FALSE, quote = FALSE)
}
