# Fails unless a folder of fresh values agrees with the committed ones: Rscript reference/compare.R FOLDER
# A value may move by half its tolerance, since optimisers stop at slightly different points on other machines.
folders <- c(commandArgs(TRUE)[1], "reference/values")

agrees <- function(name) {
  files <- file.path(folders, name)
  if (!all(file.exists(files))) return(FALSE)
  if (!endsWith(name, ".csv")) return(identical(readLines(files[1]), readLines(files[2])))
  fresh <- read.csv(files[1])
  kept <- read.csv(files[2])
  labels <- setdiff(names(fresh), c("value", "tolerance"))
  if (!identical(fresh[labels], kept[labels])) return(FALSE)
  # Tolerances are written to two digits, so the last may round either way.
  close <- abs(fresh$value - kept$value) <= fresh$tolerance / 2 &
    abs(fresh$tolerance - kept$tolerance) <= 0.11 * fresh$tolerance
  if (!all(close)) print(cbind(fresh, committed = kept[c("value", "tolerance")])[!close, ], digits = 12)
  all(close)
}

differing <- Filter(Negate(agrees), unique(list.files(folders)))
if (length(differing) > 0) stop("R no longer gives the committed ", toString(differing), call. = FALSE)
cat("R gives the committed reference values.\n")
