# K-Lee-Carter with two clusters. Twelve series allow 2,047 splits, so all are tried and the optimum is the global one.

# The log rates, with a row for each year and a column for each age of each cause.
series_of <- function(data) t(apply(log(observed_rates(data)), 2, c))

# `extra` is the cost of a split beyond its squared errors.
best_split <- function(series, extra = function(cluster) 0) {
  centred <- scale(series, scale = FALSE)
  splits <- cbind(1, as.matrix(expand.grid(rep(list(1:2), ncol(series) - 1))))[-1, ]
  costs <- apply(splits, 1, function(cluster) {
    extra(cluster) + sum(sapply(1:2, function(k) sum(svd(centred[, cluster == k], 0, 0)$d[-1]^2)))
  })
  cluster <- splits[which.min(costs), ]
  logs <- matrix(0, nrow(series) + 10, ncol(series))
  for (k in 1:2) {
    first <- prcomp(series[, cluster == k, drop = FALSE], rank. = 1)
    logs[, cluster == k] <- t(first$center + first$rotation %*% random_walk(first$x[, 1], 10))
  }
  list(objective = min(costs), ahead = exp(logs[nrow(logs), ]))
}

# Each series' projected rate shows which cluster it is in, whatever the clusters' numbers.
split_figures <- function(split, data, own = TRUE) {
  at <- expand.grid(age = ages_of(data$deaths), cause = causes_of(data$deaths))
  figure("rate", split$ahead[own], newton, at$cause, at$age, 2029)
}

objective_figure <- function(split) figure("statistic/objective", split$objective, newton, "total")

figures <- function() {
  data <- experience(60:79, 2000:2019, width = 5)
  prior_groups <- diag(6)[rep(1:6, rep(c(3, 1), 3)), ]
  mixing <- function(cluster) 0.1 * sum(residuals(lm.fit(cbind(1, cluster), prior_groups))^2)
  apart <- function(cluster) if (cluster[5] == cluster[8]) Inf else 0
  splits <- lapply(list(free = function(cluster) 0, penalty = mixing, `cannot-link` = apart), best_split,
                   series = series_of(data))
  sexes <- lapply(c("female", "male"), function(sex) experience(30:89, 2000:2019, NULL, "all", 10, sex))
  pooled <- best_split(do.call(cbind, lapply(sexes, series_of)))
  rbind(
    for_each(names(splits), function(name) {
      in_case(name, objective_figure(splits[[name]]), split_figures(splits[[name]], data))
    }),
    in_case("pooled", in_population("female", split_figures(pooled, sexes[[1]], 1:6)),
            split_figures(pooled, sexes[[2]], 7:12))
  )
}
