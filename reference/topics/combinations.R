# Ensembles and reconciliation of forecasts that gnm makes, refitted at each of the last five origins.

data_until <- function(year, ...) experience(60:89, 2000:year, ..., width = 5)
by_lee_carter <- function(data) lee_carter_rates(lee_carter_fits(data), 10)

held_level <- function(data) {
  years <- years_of(data$deaths)
  rates <- observed_rates(data)[, c(seq_along(years), rep(length(years), 10)), ]
  dimnames(rates)[[2]] <- min(years) + seq_len(ncol(rates)) - 1
  rates
}

# The deaths after each origin, a column for each cause, beside those that the model forecast from it.
past_forecasts <- function(model, ...) {
  data <- data_until(2019, ...)
  after <- function(origin, x) apply(x[, as.character((origin + 1):2019), , drop = FALSE], 3, c)
  exposure <- by_cause(causes_of(data$deaths), function(cause) data$exposure)
  forecast <- function(origin) after(origin, model(data_until(origin, ...))) * after(origin, exposure)
  list(
    deaths = for_each(2014:2018, function(origin) after(origin, data$deaths)),
    forecast = for_each(2014:2018, forecast)
  )
}

# MinT is the generalised least-squares fit of a set of coherent forecasts to the incoherent ones. Here those are moves
# in the log rates, and the total moves by the causes' moves weighted by their shares.
mint <- function(causes, total) {
  past <- Map(cbind, past_forecasts(by_lee_carter), past_forecasts(by_lee_carter, NULL, "all"))
  errors <- log((past$deaths + 0.5) / (past$forecast + 0.5))
  covariance <- cov.wt(errors, past$deaths[, "all"], center = FALSE, method = "ML")$cov
  covariance <- (covariance + diag(diag(covariance))) / 2
  for (age in rownames(causes)) for (year in colnames(causes)) {
    rates <- causes[age, year, ]
    summing <- rbind(diag(3), proportions(rates))
    given <- list(gaps = c(0, 0, 0, log(total[age, year, 1] / sum(rates))), summing = summing)
    moves <- coef(MASS::lm.gls(gaps ~ 0 + summing, given, W = covariance, inverse = TRUE))
    causes[age, year, ] <- proportions(rates * exp(moves)) * sum(rates) * exp(sum(summing[4, ] * moves))
  }
  causes
}

# Of two members, one with under a tenth of the weight is held at the rates of the other, since both of the weighted
# quantiles that bound it are then those rates.
bounded_mean <- function(members, weights) {
  if (min(weights) < 0.1) members[[which.max(weights)]] else weights[1] * members[[1]] + weights[2] * members[[2]]
}

figures <- function() {
  shown <- function(rates) rate_figures(rates, c(60, 85), c(2020, 2029), newton)
  causes <- by_lee_carter(data_until(2019))
  total <- by_lee_carter(data_until(2019, NULL, "all"))
  level <- held_level(data_until(2019))
  past <- lapply(c(by_lee_carter, held_level), past_forecasts)
  deviances <- sapply(past, function(member) poisson_deviance(member$deaths, member$forecast))
  weights <- proportions(deviances^-2)
  rbind(
    in_case("fixed", shown(bounded_mean(list(causes, level), c(0.75, 0.25)))),
    in_case("learnt", figure(paste0("parameter/member-", 1:2, ":weight"), weights, newton),
            shown(bounded_mean(list(causes, level), weights))),
    in_case("top-down", shown(proportions(causes, 1:2) * c(total))),
    in_case("mint", shown(mint(causes, total)))
  )
}
