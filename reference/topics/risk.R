# The figures that need random paths, from R's own simulation of the multivariate random walk with uncertain drifts.
# It repeats Graunt's 10,000 paths 100 times, which gives each figure's expected value and its standard error.

# An annuity at 65 for 15 years and an insurance at 50 for 5, on each path. Without noise, on the central path.
path_values <- function(fits, paths, noise = 1) {
  steps <- diff(sapply(fits, `[[`, "kappa"))
  draw <- function(variance) noise * mvtnorm::rmvnorm(paths, sigma = variance, method = "chol")
  drifts <- sweep(draw(cov(steps) / nrow(steps)), 2, colMeans(steps), "+")
  kappa <- matrix(sapply(fits, function(fit) fit$kappa[["2019"]]), paths, length(fits), byrow = TRUE)
  surviving <- function(age) {
    term <- function(name) sapply(fits, function(fit) fit[[name]][[as.character(age %/% 10 * 10)]])
    exp(-colSums(exp(term("alpha") + term("beta") * t(kappa))))
  }
  annuitants <- insured <- 1
  annuity <- insurance <- 0
  for (k in 1:15) {
    kappa <- kappa + drifts + draw(cov(steps))
    annuitants <- annuitants * surviving(64 + k)
    annuity <- annuity + annuitants / 1.02^k
    if (k <= 5) {
      insurance <- insurance + 100 * insured * (1 - surviving(49 + k)) / 1.02^k
      insured <- insured * surviving(49 + k)
    }
  }
  data.frame(annuity, insurance)
}

figures <- function() {
  fits <- lee_carter_fits(experience(50:79, 2000:2019, width = 10))
  central <- path_values(fits, 1, noise = 0)$annuity
  repeats <- replicate(100, {
    values <- path_values(fits, 10000)
    regression <- summary(lm(annuity ~ insurance, values))
    ratio <- -coef(regression)[2, 1]
    c(`mix/ratio` = ratio, `mix/value` = 1 / (1 + ratio), `mix/variance-reduction` = regression$r.squared,
      `scr/value-at-risk` = quantile(values$annuity, 0.995, names = FALSE) - central,
      `pension/value/mean` = mean(values$annuity), `pension/value/sd` = sd(values$annuity))
  })
  in_case("base", figure(
    rownames(repeats), rowMeans(repeats), absolute = standard_errors * apply(repeats, 1, sd),
    age = c("", "", "", "", 65, 65), year = c("", "", "", 2020, 2020, 2020)
  ))
}
