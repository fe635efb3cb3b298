# The state-space model without a filter and without EM. The indices of all years are one normal vector, which Laplace's
# method integrates out on dense matrices, and nlminb maximises the result less the model's two penalties.

# The covariance of two causes' indices over so many years, the first cause's years first.
index_covariance <- function(model, count) {
  time <- seq_len(count) - 1
  level_shocks <- outer(time, time, pmin)
  drift_shocks <- tcrossprod(pmax(outer(time, seq_len(count), "-"), 0))
  diag(2) %x% (10^2 + 0.25^2 * time %o% time) + model$level %x% level_shocks + model$drift %x% drift_shocks
}

# A covariance matrix from two standard deviations, in hundredths, and the inverse tanh of their correlation.
as_covariance <- function(free) free[1:2] %o% free[1:2] * toeplitz(c(1, tanh(free[3]))) / 1e4

# The free numbers are scaled to move the likelihood about equally. Each cause's beta has a weighted mean square of 1.
as_model <- function(free, data) {
  deaths <- apply(data$deaths, c(1, 3), sum)
  beta <- rbind(1, 1 + matrix(free$beta, ncol = 2) / 100)
  dimnames(beta) <- dimnames(deaths)
  size <- sqrt(colSums(proportions(deaths / (deaths + 1000), 2) * beta^2))
  beta <- sweep(beta, 2, size, "/")
  list(
    alpha = log(deaths / rowSums(data$exposure)) + rbind(0, matrix(free$alpha, ncol = 2) / 1000),
    beta = beta, level = as_covariance(free$level), drift = as_covariance(free$drift)
  )
}

# The mode and the precision of the indices given the deaths, and Laplace's marginal log-likelihood.
laplace <- function(model, data) {
  count <- ncol(data$exposure)
  # The prior is inverted on first differences, which keeps it well conditioned beside the vague start.
  differencing <- diag(2) %x% rbind(diag(count)[1, ], diff(diag(count)))
  root <- chol(differencing %*% index_covariance(model, count) %*% t(differencing))
  whitening <- backsolve(root, differencing, transpose = TRUE)
  design <- as.matrix(Matrix::bdiag(lapply(1:2, function(cause) diag(count) %x% model$beta[, cause])))
  offset <- c(log(data$exposure)) + c(model$alpha[, rep(1:2, each = count)])
  deaths <- c(data$deaths)
  kappa <- qr.solve(design, log(deaths) - offset)
  for (step in 1:4) {
    expected <- exp(offset + drop(design %*% kappa))
    precision <- crossprod(design * sqrt(expected)) + crossprod(whitening)
    kappa <- kappa + drop(solve(precision, crossprod(design, deaths - expected) - crossprod(whitening) %*% kappa))
  }
  likelihood <- sum(dpois(deaths, expected, log = TRUE)) - sum((whitening %*% kappa)^2) / 2 -
    sum(log(diag(root))) - sum(log(diag(chol(precision))))
  list(kappa = kappa, precision = precision, likelihood = likelihood)
}

# Three years' worth of divergence from the nearest diagonal matrix, and the normal prior on beta.
penalties <- function(free, model) {
  divergence <- function(correlation) -log(1 - correlation^2) / 2
  3 * sum(divergence(tanh(c(free$level[3], free$drift[3])))) + sum(scale(model$beta, scale = FALSE)^2) / 2 / 0.5^2
}

maximised <- function(data) {
  start <- list(alpha = rep(0, 4), beta = rep(0, 4), level = c(1, 1, 0), drift = c(0.2, 0.2, 0))
  objective <- function(values) {
    free <- relist(values, start)
    model <- as_model(free, data)
    penalties(free, model) - laplace(model, data)$likelihood
  }
  # Central differences, as the objective's rounding noise would swamp nlminb's own.
  gradient <- function(values) {
    apply(diag(1e-3, length(values)), 1, function(h) objective(values + h) - objective(values - h)) / 2e-3
  }
  best <- nlminb(unlist(start), objective, gradient, control = list(rel.tol = 1e-9))
  stopifnot(best$convergence == 0)
  as_model(relist(best$par, start), data)
}

# The mean and standard deviation of the indices in the fitted years and ten more, by conditioning the normal vector.
smoothed <- function(model, data, posterior) {
  count <- ncol(data$exposure)
  joint <- index_covariance(model, count + 10)
  past <- rep(seq_len(count + 10) <= count, 2)
  regression <- t(solve(joint[past, past], joint[past, ]))
  covariance <- joint - regression %*% joint[past, ] + regression %*% solve(posterior$precision, t(regression))
  labels <- list(min(years_of(data$deaths)) + seq_len(count + 10) - 1, causes_of(data$deaths))
  list(mean = matrix(regression %*% posterior$kappa, ncol = 2, dimnames = labels),
       sd = matrix(sqrt(diag(covariance)), ncol = 2, dimnames = labels))
}

figures <- function() {
  data <- experience(60:89, 1990:2019, "circulatory", width = 10)
  causes <- causes_of(data$deaths)
  model <- maximised(data)
  posterior <- laplace(model, data)
  kappa <- smoothed(model, data, posterior)
  rates <- by_cause(causes, function(cause) {
    exp(model$alpha[, cause] + outer(model$beta[, cause], kappa$mean[, cause]))
  })
  tail_figures <- function(p) {
    quantile_figures(rates["70", "2029", ], model$beta["70", ] * kappa$sd["2029", ], p, 4000, causes, 70, 2029)
  }
  rbind(
    in_case("laplace",
            figure("statistic/marginal-log-likelihood", posterior$likelihood, cause = "total", absolute = 0.01),
            figure("parameter/beta", model$beta, search, rep(causes, each = 3), ages_of(data$deaths)),
            figure("parameter/level-volatility", sqrt(diag(model$level)), 0.01, causes),
            rate_figures(rates, c(60, 80), c(1990, 2019), search / 10),
            rate_figures(rates, c(60, 80), 2029, search),
            for_each(c(0.05, 0.95), tail_figures)),
    # A smoothed log rate has a standard deviation near 0.003, which 200 particles estimate to 0.0002.
    in_case("particle", rate_figures(rates, c(60, 80), c(1990, 2019), standard_errors * 0.003 / sqrt(200)))
  )
}
