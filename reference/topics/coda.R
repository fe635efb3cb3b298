# The compositional model by prcomp, on the life-table deaths of five-year bands and the survivors past them.

# A year's rates, by age and cause, as the parts of its life table; and back.
as_parts <- function(rates) {
  alive <- cumprod(c(1, exp(-5 * rowSums(rates))))
  c(-diff(alive) * proportions(rates, 1), alive[length(alive)])
}

as_rates <- function(parts, ages) {
  deaths <- matrix(parts[-length(parts)], ages)
  alive <- sum(parts) - cumsum(c(0, rowSums(deaths)))
  -diff(log(alive)) / 5 * proportions(deaths, 1)
}

# The columns' means and first principal components, whose scores go on for ten years as random walks.
low_rank <- function(series, rank) {
  components <- prcomp(series, rank. = rank)
  t(components$center + components$rotation %*% t(apply(components$x, 2, random_walk, 10)))
}

coda_figures <- function(observed, rank, two_step) {
  logs <- t(log(apply(observed, 2, as_parts)))
  ratios <- logs - rowMeans(logs)
  fitted <- low_rank(ratios, rank)
  if (two_step) {
    left <- ratios - fitted[rownames(ratios), ]
    for (own in split(seq_len(ncol(left)), (seq_len(ncol(left)) - 1) %/% nrow(observed))) {
      fitted[, own] <- fitted[, own] + low_rank(left[, own, drop = FALSE], 1)
    }
  }
  rates <- aperm(sapply(rownames(fitted), function(year) as_rates(exp(fitted[year, ]), nrow(observed)),
                        simplify = "array"), c(1, 3, 2))
  dimnames(rates) <- list(rownames(observed), rownames(fitted), causes_of(observed))
  variances <- prcomp(ratios)$sdev^2
  rbind(
    figure("statistic/explained-by-common", sum(variances[seq_len(rank)]) / sum(variances), arithmetic, "total"),
    rate_figures(rates, c(60, 85), c(2000, 2019, 2029), arithmetic)
  )
}

figures <- function() {
  observed <- observed_rates(experience(60:89, 2000:2019, width = 5))
  rbind(in_case("two-step", coda_figures(observed, 1, TRUE)), in_case("common-trend", coda_figures(observed, 2, FALSE)))
}
