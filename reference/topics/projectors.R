# Lee-Carter's indices carried on by forecast's Arima, urca's ca.jo and strucchange's breakpoints.

arima_fit <- function(kappa, p, q) {
  Arima(unname(kappa), c(p, 1, q), include.drift = TRUE, method = "ML", optim.control = list(reltol = 1e-14))
}

# The least AICc among the orders up to (1, 1, 1) that have no root inside 1.01.
chosen_arima <- function(kappa) {
  fits <- Map(function(p, q) arima_fit(kappa, p, q), c(0, 1, 0, 1), c(0, 0, 1, 1))
  clear <- Filter(function(fit) all(abs(c(fit$model$phi, fit$model$theta)) < 1 / 1.01), fits)
  clear[[which.min(sapply(clear, `[[`, "aicc"))]]
}

arima_figures <- function(fits, estimate) {
  rates <- lee_carter_rates(fits, 10, function(kappa, h) followed_by(kappa, forecast(estimate(kappa), h)$mean))
  rbind(
    for_each(seq_along(fits), function(i) {
      model <- estimate(fits[[i]]$kappa)
      rbind(
        figure(paste0("parameter/", names(coef(model))), coef(model), cause = names(fits)[i],
               absolute = search * sqrt(diag(vcov(model)))),
        figure(paste0("table/arima-orders/", i, c("/p", "/q")), model$arma[1:2], 0),
        figure(paste0("table/arima-orders/", i, "/aicc"), model$aicc, absolute = search)
      )
    }),
    # A forecast ten years on moves a log rate by a tenth or so, and `search` is of that.
    rate_figures(rates, 65, c(2020, 2029), search / 10)
  )
}

vecm_figures <- function(fits, rank, trend) {
  levels <- sapply(fits, `[[`, "kappa")
  johansen <- urca::ca.jo(levels, "trace", if (trend) "trend" else "none", K = 2, spec = "transitory")
  restricted <- urca::cajorls(johansen, rank)
  for (last in nrow(levels) + 0:9) {
    relations <- c(levels[last, ], if (trend) last) %*% restricted$beta
    step <- c(relations, 1, levels[last, ] - levels[last - 1, ]) %*% coef(restricted$rlm)
    levels <- rbind(levels, levels[last, ] + step)
  }
  for (cause in names(fits)) fits[[cause]]$kappa <- followed_by(fits[[cause]]$kappa, tail(levels[, cause], 10))
  tests <- paste0("table/cointegration-tests/", seq_along(fits))
  rbind(
    figure(paste0(tests, "/eigenvalue"), johansen@lambda[seq_along(fits)], newton),
    figure(paste0(tests, "/trace"), rev(johansen@teststat), newton),
    figure("parameter/cointegration1", johansen@V[seq_along(fits), 1], newton, names(fits)),
    figure("parameter/adjustment1", johansen@W[, 1], newton, names(fits)),
    rate_figures(lee_carter_rates(fits, 10, function(kappa, horizon) kappa), 65, c(2020, 2029), newton)
  )
}

# The last year before each break, and the drift of each segment.
segments <- function(kappa, shortest) {
  steps <- diff(kappa)
  ends <- na.omit(strucchange::breakpoints(steps ~ 1, h = shortest)$breakpoints)
  list(years = names(steps)[ends], drifts = tapply(steps, findInterval(seq_along(steps), ends + 1), mean))
}

break_figures <- function(data, shortest) {
  fits <- lee_carter_fits(data)
  last_drift <- function(kappa, horizon) {
    followed_by(kappa, kappa[length(kappa)] + seq_len(horizon) * c(tail(segments(kappa, shortest)$drifts, 1)))
  }
  breaks <- for_each(names(fits), function(cause) {
    found <- segments(fits[[cause]]$kappa, shortest)
    if (length(found$years) > 0) figure("parameter/break", diff(found$drifts), newton, cause, year = found$years)
  })
  stopifnot(!is.null(breaks))
  rbind(breaks, rate_figures(lee_carter_rates(fits, 10, last_drift), 65, 2029, newton))
}

figures <- function() {
  fits <- lee_carter_fits(experience(60:89, 1990:2019, width = 5))
  # The simulated drifts never change, so a pandemic supplies one break, and six years of halving deaths two.
  pandemic <- experience(60:84, 1992:2020, "infectious", width = 5, rows = read_input("simulated-pandemic.csv"))
  recoded <- experience(50:69, 1990:2019, "cancer", NULL, 5)
  recoded$deaths <- sweep(recoded$deaths, 2, 2^findInterval(-(1990:2019), -(2004:1999)), "*")
  rbind(
    in_case("arima-110", arima_figures(fits, function(kappa) arima_fit(kappa, 1, 0))),
    in_case("arima-011", arima_figures(fits, function(kappa) arima_fit(kappa, 0, 1))),
    in_case("arima-chosen", arima_figures(fits, chosen_arima)),
    in_case("vecm", vecm_figures(fits, 1, FALSE)),
    in_case("vecm-trend", vecm_figures(fits, 2, TRUE)),
    in_case("one-break", break_figures(pandemic, 3)),
    in_case("several-breaks", break_figures(recoded, 5))
  )
}
