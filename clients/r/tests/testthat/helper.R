# Made-up deaths whose rates rise by a tenth with each age, and fall by 2% a year.
deaths <- expand.grid(age = 60:69, year = 2010:2019)
deaths$deaths <- 1e4 * exp(0.1 * (deaths$age - 60) - 0.02 * (deaths$year - 2010))
deaths$exposure <- 1e6

# Moves to a new folder until the test ends.
local_folder <- function(test = parent.frame()) {
  withr::local_dir(withr::local_tempdir("a 'folder' ", .local_envir = test), .local_envir = test)
}

skip_without_graunt <- function() testthat::skip_if(Sys.getenv("GRAUNT") == "", "GRAUNT names no launcher")

quietly <- function(code) suppressWarnings(code, classes = "graunt_warning")

error_of <- function(code) tryCatch(quietly(code), graunt_error = identity)
