# The job of standard.yaml in lean R, on gnm, the engine of StMoMo. It writes no files and makes no checks.
#   Rscript benchmarks/baseline.R USA.csv [PATHS [REFITS [RESULTS]]]
# RESULTS is the folder of Graunt's results for the same job. If it is given, the script fails unless the two agree.
suppressMessages(library(gnm))

ages <- 55:89
years <- 2000:2019
horizon <- 40
probabilities <- c(0.05, 0.5, 0.95)
groups <- c(cancer = "cancer", circulatory = "circulatory", mental = "dementia", nervous = "dementia",
            external = "external", metabolic = "metabolic", respiratory = "respiratory")
valued_ages <- match(65:89, ages)
valued_year <- 2040 - max(years)

# Each group's deaths, and the exposure, by age and year.
read_men <- function(file) {
  rows <- read.csv(file)
  rows <- rows[rows$sex == "male" & rows$age %in% ages & rows$year %in% years, ]
  group <- ifelse(rows$cause %in% names(groups), groups[rows$cause], "other")
  cell <- list(factor(rows$age, ages), factor(rows$year, years))
  list(deaths = asplit(tapply(rows$deaths, c(cell, list(group)), sum), 3), exposure = tapply(rows$exposure, cell, max))
}

# Poisson Lee-Carter, started from the singular vectors of the log rates.
lee_carter <- function(deaths, exposure) {
  logs <- log(pmax(deaths, 0.5) / exposure)
  first <- svd(logs - rowMeans(logs), 1, 1)
  cells <- data.frame(deaths = c(deaths), x = factor(c(row(deaths))), t = factor(c(col(deaths))))
  fit <- gnm(deaths ~ Mult(x, t), family = "poisson", data = cells, offset = log(c(exposure)), eliminate = cells$x,
             start = c(first$u, first$d[1] * first$v), verbose = FALSE)
  stopifnot(fit$converged)
  estimates <- fit$coefficients
  list(alpha = unname(attr(estimates, "eliminated")), beta = unname(estimates[seq_along(ages)]),
       kappa = unname(estimates[-seq_along(ages)]))
}

# The causes' indices as one random walk with drift: for each cause, a matrix of years by paths. Each path draws its own
# drifts. Without `random` there is the central path alone.
walk <- function(fits, paths, random = TRUE) {
  kappa <- sapply(fits, `[[`, "kappa")
  steps <- diff(kappa)
  root <- chol(cov(steps)) * random
  normals <- function(count) matrix(rnorm(count * length(fits)), count) %*% root
  drift_errors <- normals(paths) / sqrt(nrow(steps))
  shocks <- normals(horizon * paths)
  running_sum <- 1 * lower.tri(diag(horizon), diag = TRUE)
  lapply(seq_along(fits), function(cause) {
    drifts <- mean(steps[, cause]) + drift_errors[, cause]
    kappa[length(years), cause] + running_sum %*% matrix(shocks[, cause] + rep(drifts, each = horizon), horizon)
  })
}

# The quantiles of every rate, by cause and in total, and each path's life expectancy. `sets` holds the fit, or each
# refit, and they share the paths equally. One year is held at a time.
project <- function(sets, paths, random = TRUE) {
  shares <- tabulate(rep_len(seq_along(sets), paths))
  sets <- sets[seq_along(shares)]
  indices <- Map(walk, sets, shares, random)
  causes <- names(sets[[1]])
  quantiles <- array(0, c(length(probabilities), length(ages), horizon, length(causes) + 1),
                     list(NULL, ages, max(years) + seq_len(horizon), c(causes, "total")))
  for (year in seq_len(horizon)) {
    total <- 0
    for (cause in seq_along(causes)) {
      rates <- do.call(rbind, Map(function(fits, index) {
        exp(cbind(1, index[[cause]][year, ]) %*% rbind(fits[[cause]]$alpha, fits[[cause]]$beta))
      }, sets, indices))
      quantiles[, , year, cause] <- apply(rates, 2, quantile, probabilities, names = FALSE)
      total <- total + rates
    }
    quantiles[, , year, "total"] <- apply(total, 2, quantile, probabilities, names = FALSE)
    if (year == valued_year) {
      hazard <- total[, valued_ages, drop = FALSE] %*% upper.tri(diag(length(valued_ages)), diag = TRUE)
      expectancy <- rowSums(exp(-hazard))
    }
  }
  list(rates = quantiles, e65 = expectancy)
}

# Central values must agree to the precision of gnm's fit. Quantiles rest on other random numbers, so their gaps are
# taken as shares of the 90% interval. The difference of two estimates of a 5% quantile has a standard error of about
# 0.9 / sqrt(paths) of it, and the root mean square of the gaps may be twice that.
compare <- function(folder, central, simulated) {
  rates <- read.csv(file.path(folder, "rates.csv"))
  rates <- rates[rates$year > max(years), ]
  stopifnot(nrow(rates) == length(central$rates[1, , , ]))
  cells <- cbind(as.character(rates$age), as.character(rates$year), rates$cause)
  value <- read.csv(file.path(folder, "values.csv"))
  columns <- paste0("q", probabilities)
  theirs <- rbind(as.matrix(rates[columns]), as.matrix(value[columns]))
  ours <- rbind(sapply(seq_along(columns), function(q) simulated$rates[q, , , ][cells]),
                quantile(simulated$e65, probabilities))
  central_gap <- max(abs(c(central$rates[1, , , ][cells], central$e65) / c(rates$central, value$central) - 1))
  quantile_gap <- sqrt(mean((log(ours / theirs) / log(theirs[, 3] / theirs[, 1]))^2))
  cat(sprintf("Against Graunt, central values differ by at most %.1e, and quantiles by about %.3f of the interval.\n",
              central_gap, quantile_gap))
  stopifnot(central_gap < 1e-5, quantile_gap < 2 * 0.9 / sqrt(length(simulated$e65)))
}

arguments <- commandArgs(TRUE)
if (length(arguments) == 0) stop("usage: Rscript baseline.R USA.csv [PATHS [REFITS [RESULTS]]]")
paths <- if (length(arguments) > 1) as.integer(arguments[2]) else 1000
refits <- if (length(arguments) > 2) as.integer(arguments[3]) else 0

set.seed(1)
men <- read_men(arguments[1])
fits <- lapply(men$deaths, lee_carter, men$exposure)
refit <- function(unused) {
  lapply(men$deaths, function(deaths) lee_carter(matrix(rpois(length(deaths), deaths), nrow(deaths)), men$exposure))
}
central <- project(list(fits), 1, random = FALSE)
simulated <- project(if (refits > 0) lapply(seq_len(refits), refit) else list(fits), paths)
cat("e65:", format(central$e65, digits = 10), "with quantiles", quantile(simulated$e65, probabilities), "\n")
if (length(arguments) > 3) compare(arguments[4], central, simulated)
