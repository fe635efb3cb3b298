# The time that gnm takes, once R is warm, for the fit that FitBenchmark times.
suppressMessages(library(gnm))
all <- read.csv(commandArgs(TRUE)[1])
cells <- all[all$sex == "male" & all$cause == "cancer" & all$age %in% 55:89 & all$year %in% 2000:2019, ]
cells <- cells[order(cells$age), ]
cells$x <- factor(cells$age)
cells$t <- factor(cells$year)
once <- function() {
  system.time(gnm(deaths ~ Mult(x, t), family = poisson, data = cells, offset = log(cells$exposure),
                  eliminate = cells$x, verbose = FALSE))[["elapsed"]]
}
set.seed(1)
cat("gnm:", 1000 * median(replicate(25, once())[-(1:4)]), "ms for one fit\n")
