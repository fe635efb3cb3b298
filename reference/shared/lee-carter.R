# Poisson Lee-Carter by gnm, the engine of StMoMo, and its random walk by the forecast package.
suppressMessages({
  library(gnm)
  library(forecast)
})

# Scales the product of beta and kappa so that beta sums to 1 and kappa to 0.
lee_carter_terms <- function(alpha, beta, kappa, ages, years) {
  list(
    alpha = setNames(alpha + beta * mean(kappa), ages),
    beta = setNames(beta / sum(beta), ages),
    kappa = setNames((kappa - mean(kappa)) * sum(beta), years)
  )
}

svd_lee_carter <- function(deaths, exposure) {
  logs <- log(deaths / exposure)
  first <- svd(logs - rowMeans(logs), 1, 1)
  lee_carter_terms(rowMeans(logs), c(first$u), first$d[1] * c(first$v), rownames(deaths), colnames(deaths))
}

poisson_lee_carter <- function(deaths, exposure) {
  start <- svd_lee_carter(deaths + 0.5, exposure)
  cells <- cells_of(deaths, exposure)
  model <- gnm(deaths ~ -1 + offset(log(exposure)) + age + Mult(age, year), family = poisson, data = cells,
               start = unlist(start), tolerance = 1e-8, verbose = FALSE)
  stopifnot(model$converged)
  part <- split(unname(coef(model)), rep(1:3, lengths(start)))
  c(lee_carter_terms(part[[1]], part[[2]], part[[3]], rownames(deaths), colnames(deaths)), list(model = model))
}

lee_carter_fits <- function(data, fit = poisson_lee_carter) {
  sapply(causes_of(data$deaths), function(cause) fit(data$deaths[, , cause], data$exposure), simplify = FALSE)
}

# An index, named by year, followed by these values.
followed_by <- function(index, future) {
  c(index, setNames(c(future), as.integer(names(index)[length(index)]) + seq_along(future)))
}

random_walk <- function(index, horizon) followed_by(index, rwf(unname(index), horizon, drift = TRUE)$mean)

# Fitted and projected rates, where `project` carries an index on.
lee_carter_rates <- function(fits, horizon, project = random_walk) {
  by_cause(names(fits), function(cause) {
    fit <- fits[[cause]]
    exp(fit$alpha + outer(fit$beta, project(fit$kappa, horizon)))
  })
}
