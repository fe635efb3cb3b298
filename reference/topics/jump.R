# Liu and Zhou's conditional likelihood on full covariance matrices, by mvtnorm, maximised by nlminb.

# The log density of each row of `changes`, which holds one or two years' changes, jointly with each history of jumps.
joint_densities <- function(changes, model) {
  series <- length(model$mean)
  span <- ncol(changes) / series
  histories <- as.matrix(expand.grid(rep(list(if (model$p > 0) 0:1 else 0), span + 1)))
  differencing <- diff(diag(span + 1))
  densities <- apply(histories, 1, function(jumps) {
    passing <- differencing %*% diag(model$noise^2 + jumps * model$jump_sd^2) %*% t(differencing)
    covariance <- diag(span) %x% model$walks + passing %x% diag(series)
    centre <- rep(model$mean, span) + diff(jumps) %x% model$size
    sum(dbinom(jumps, 1, model$p, log = TRUE)) + mvtnorm::dmvnorm(changes, centre, covariance, TRUE, FALSE)
  })
  largest <- apply(densities, 1, max)
  list(histories = histories, largest = largest, relative = exp(densities - largest))
}

pairs_of <- function(changes) cbind(changes[-nrow(changes), ], changes[-1, ])

log_likelihood <- function(changes, model) {
  total <- function(rows) {
    joint <- joint_densities(rows, model)
    sum(joint$largest + log(rowSums(joint$relative)))
  }
  total(pairs_of(changes)) - total(changes[-c(1, nrow(changes)), ])
}

# The loadings hold the walks' volatilities, so their drifts are in standard deviations. Sizes are in hundredths.
as_model <- function(free) {
  u <- rep(free$beta1, length(free$phi) + 1) / 100
  v <- c(outer(free$beta2, c(1, free$phi))) / 100
  model <- list(mean = free$drifts[1] * u + free$drifts[2] * v, walks = u %o% u + v %o% v, noise = free$noise / 100)
  if (is.null(free$size)) return(c(model, list(p = 0, jump_sd = 0, size = 0 * u)))
  c(model, list(p = plogis(free$odds), jump_sd = free$jump_sd / 100, size = free$size / 100))
}

maximised <- function(changes, start) {
  objective <- function(free) -log_likelihood(changes, as_model(relist(free, start)))
  best <- nlminb(unlist(start), objective, control = list(iter.max = 1000, eval.max = 2000))
  stopifnot(best$convergence == 0)
  c(as_model(relist(best$par, start)), likelihood = -best$objective)
}

# The central path starts from the last year, which has no jump.
model_figures <- function(model, rates) {
  ahead <- rates[, "2021", ] * exp(10 * model$mean)
  rbind(
    figure("statistic/log-likelihood", model$likelihood, cause = "total", absolute = search),
    figure("parameter/noise-sd", model$noise, search),
    figure("rate", ahead, search, colnames(ahead)[col(ahead)], rownames(ahead)[row(ahead)], 2031)
  )
}

figures <- function() {
  data <- experience(45:84, 1992:2021, c("infectious", "circulatory"), width = 10,
                     rows = read_input("simulated-pandemic.csv"))
  rates <- observed_rates(data)
  changes <- diff(t(apply(log(rates), 2, c)))
  start <- list(beta1 = rep(1, 4), beta2 = rep(2, 4), phi = c(0.1, 0.1), drifts = c(-1, 0), noise = 2)
  jumps <- maximised(changes, c(start, list(odds = -3, jump_sd = 1, size = 100 * unname(changes["2020", ]))))
  none <- maximised(changes, modifyList(start, list(beta2 = rep(40, 4))))
  series <- expand.grid(age = ages_of(rates), cause = causes_of(rates))
  # The changes into and out of a year leave no doubt here whether it held a jump.
  around <- joint_densities(pairs_of(changes), jumps)
  posterior <- drop(proportions(around$relative, 1) %*% around$histories[, 2])
  rbind(
    in_case("age-cause", model_figures(jumps, rates),
            figure("parameter/jump-probability", jumps$p, search),
            figure("parameter/jump-size", jumps$size, cause = series$cause, age = series$age, absolute = search / 10),
            figure("parameter/jump-posterior", round(posterior, 6), year = 1993:2020, absolute = search)),
    in_case("none", model_figures(none, rates))
  )
}
