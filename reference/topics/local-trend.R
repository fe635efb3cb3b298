# The local trend model without a filter: the log rates of all ages and years are one normal vector, conditioned on the
# data by dense linear algebra. The model is Graunt's own, so this checks its computation and not its constants.

bands <- seq(65, 80, 5)
years <- 2000:2029
time <- years - 2000

# Matern's covariance of order 3/2 between the bands, and a variance that each has to itself.
over_age <- function(sd, range, own = 0) {
  distance <- sqrt(3) * as.matrix(dist(bands)) / range
  sd^2 * (1 + distance) * exp(-distance) + diag(own, length(bands))
}

# Sums a yearly change over the years before each year.
summed <- 1 * outer(time, time, ">")

# Knots three years of birth apart follow an AR(2) with the double root 0.65. A band takes the mean over its ages.
cohort_covariance <- function() {
  born <- outer(c(outer(-bands, years, "+")), 0:4, "-")
  knots <- seq(min(born), max(born) + 3, 3)
  hats <- sapply(knots, function(knot) rowMeans(pmax(1 - abs(born - knot) / 3, 0)))
  0.1^2 * hats %*% toeplitz(ARMAacf(c(2 * 0.65, -0.65^2), lag.max = length(knots) - 1)) %*% t(hats)
}

prior_covariance <- function(level, trend, noise, apart = 1, first_drift = 0.02, drift_step = 0.0015) {
  persisting <- outer(time, time, function(t, s) (s <= t) * 0.98^(t - s))
  drift <- persisting %*% diag(c(first_drift, rep(drift_step, length(time) - 1))^2) %*% t(persisting)
  matrix(1, length(time), length(time)) %x% over_age(1, 50, 0.05) +
    outer(time, time, pmin) %x% over_age(level, 120, apart * 0.0003 * level) +
    (summed %*% toeplitz(0.85^time) %*% t(summed)) %x% over_age(trend, 50) +
    (summed %*% drift %*% t(summed)) %x% over_age(1, 100) +
    diag(length(time)) %x% over_age(noise, 60, apart * 0.001 * noise) +
    cohort_covariance()
}

# With thousands of deaths D in a cell, its likelihood is all but normal in the log rate: it is that of the log of a
# gamma variable, with the mean digamma(D) and the variance trigamma(D).
conditioned <- function(data, volatilities) {
  deaths <- c(data$deaths)
  seen <- seq_along(deaths)
  long_term <- 0.015 * pmin(1, (105 - bands - 2) / 30)
  prior <- c(log(rowSums(data$deaths) / rowSums(data$exposure)) - long_term %o% time)
  covariance <- do.call(prior_covariance, as.list(volatilities))
  root <- chol(covariance[seen, seen] + diag(trigamma(deaths)))
  surprises <- backsolve(root, digamma(deaths) - log(c(data$exposure)) - prior[seen], transpose = TRUE)
  gains <- backsolve(root, covariance[seen, ], transpose = TRUE)
  shaped <- function(x) array(x, c(length(bands), length(years), 1), list(bands, years, "cancer"))
  list(
    mean = shaped(prior + crossprod(gains, surprises)), sd = shaped(sqrt(diag(covariance) - colSums(gains^2))),
    yearly_likelihoods = colSums(matrix(dnorm(surprises, log = TRUE) - log(diag(root)), length(bands)))
  )
}

# Graunt and this script approximate the Poisson law differently, each to a few times 1/D in a log rate.
approximation <- 5e-4

figures <- function() {
  data <- experience(65:84, 2000:2019, "cancer", NULL, 5)
  single <- conditioned(data, c(level = 0.008, trend = 0.01, noise = 0.012))
  # One cause alone is modelled as a total is.
  typical <- c(level = 0.005, trend = 0.01, noise = 0.012, apart = 1)
  steps <- c(0.4, 1, 2.5)
  multiples <- rev(expand.grid(apart = c(1, 6, 36), noise = steps, trend = steps, level = c(1 / 3, 1, 3, 9)))
  candidates <- apply(multiples, 1, function(multiple) {
    conditioned(data, c(multiple * typical, first_drift = 0.01, drift_step = 0.002))
  })
  evidence <- sapply(candidates, function(candidate) sum(0.95^(18:0) * candidate$yearly_likelihoods[-1]))
  weights <- proportions(exp(evidence / 2 - rowSums(log(multiples[1:3])^2) / 2))
  average <- Reduce(`+`, Map(function(candidate, weight) weight * candidate$mean, candidates, weights))
  shown <- function(logs) rate_figures(exp(logs), bands, c(2019, 2020, 2029), approximation)
  rbind(
    in_case("local-trend", shown(single$mean), for_each(c(0.05, 0.95), function(p) {
      ahead <- c("2020", "2029")
      quantile_figures(exp(single$mean["70", ahead, ]), single$sd["70", ahead, ], p, 4000, "cancer", 70, ahead)
    })),
    # An error of `approximation` in a log rate known to 0.01 moves a log-likelihood by about 0.05.
    in_case("auto", shown(average), figure(paste0("parameter/weight-", seq_along(weights)), weights, 0.05, "cancer"))
  )
}
