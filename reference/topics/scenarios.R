# Shocks and stresses from their definitions, on rates that are held level.

figures <- function() {
  rates <- observed_rates(experience(80:89, 2019))[c("80", "89"), 1, ]
  q <- probabilities(rates)
  times <- function(x, ...) sweep(x, 2, c(...), "*")
  shown <- function(rates, year) figure("rate", rates, arithmetic, colnames(q)[col(q)], rownames(q), year)
  phased <- function(year) {
    factor <- if (year > 2027) 1 else approx(c(2020, 2024), c(1, 0.34), year, rule = 2)$y
    shown(rbind(rates["80", ], rates["89", ] * c(factor, 1, 1)), year)
  }
  odds <- times(q / (1 - rowSums(q)), 2, 1, 1)
  in_case(
    "base",
    in_scenario("phased", for_each(c(2020, 2022, 2027, 2028), phased)),
    in_scenario("added", shown(rates + 0.01 * proportions(times(rates, 1, 0, 1), 1), 2020)),
    in_scenario("odds", shown(forces(odds / (1 + rowSums(odds))), 2020)),
    in_scenario("probability", shown(forces(cbind(2 * q[, 1], q[, -1] * (1 - 2 * q[, 1]) / (1 - q[, 1]))), 2020)),
    in_scenario("by-chance", shown(times(rates, pgeom(2025 - 2020, 0.1, lower.tail = FALSE), 1, 1), 2025)),
    in_scenario("mortality", shown(forces(1.15 * q), 2029)),
    in_scenario("longevity", shown(forces(0.8 * q), 2029)),
    in_scenario("catastrophe", shown(forces(sweep(q, 2, c(0, 0, 0.0015), "+")), 2020), shown(rates, 2021))
  )
}
