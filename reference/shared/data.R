# The bundled, simulated deaths and exposure, cut as a manifest's `data` keys cut them.

input_files <- c("simulated.csv", "simulated-pandemic.csv", "model-points.csv", "yield-curve.csv",
                 "made-up-table.csv", "made-up-scale.csv", "simulated-experience.csv")

read_input <- function(name) {
  stopifnot(name %in% input_files)
  read.csv(file.path("examples/data", name), comment.char = "#")
}

# Deaths as an array of age, year and cause, and exposure as a matrix of age and year. A band goes by its first age.
# Causes that are not named are summed under `rest`, or dropped if that is NULL.
experience <- function(ages, years, causes = c("cancer", "circulatory"), rest = "other", width = 1, sex = "male",
                       rows = read_input("simulated.csv")) {
  rows$age <- as.integer(sub("+", "", rows$age, fixed = TRUE))
  rows <- rows[rows$sex == sex & rows$age %in% ages & rows$year %in% years, ]
  rows$band <- min(ages) + (rows$age - min(ages)) %/% width * width
  once <- rows[rows$cause == rows$cause[1], ]
  if (!is.null(rest)) rows$cause[!rows$cause %in% causes] <- rest
  list(
    deaths = tapply(rows$deaths, list(rows$band, rows$year, factor(rows$cause, c(causes, rest))), sum),
    exposure = tapply(once$exposure, list(once$band, once$year), sum)
  )
}

ages_of <- function(x) as.integer(dimnames(x)[[1]])
years_of <- function(x) as.integer(dimnames(x)[[2]])
causes_of <- function(x) dimnames(x)[[3]]

observed_rates <- function(data) data$deaths / as.vector(data$exposure)
all_causes <- function(x) rowSums(x, dims = 2)

# Applies f to each cause's name, and stacks the matrices of age and year that it returns.
by_cause <- function(causes, f) sapply(causes, f, simplify = "array")

# One row for each cell of a matrix of deaths, for R's model formulas.
cells_of <- function(deaths, exposure) {
  cells <- expand.grid(x = ages_of(deaths), t = years_of(deaths))
  cbind(cells, age = factor(cells$x), year = factor(cells$t), deaths = c(deaths), exposure = c(exposure))
}

poisson_deviance <- function(deaths, expected) sum(poisson()$dev.resids(c(deaths), c(expected), 1))
