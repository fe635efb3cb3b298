# Graunt's errors and warnings as R's.

graunt_error <- function(problems, class = NULL, results = NULL) {
  errorCondition(
    paste(problems, collapse = "\n"),
    problems = problems, results = results, class = c(class, "graunt_error")
  )
}

refuse <- function(...) stop(graunt_error(paste0(...), "graunt_input_error"))

caution <- function(...) warning(warningCondition(paste0(...), class = "graunt_warning"))

# Issues a command's warnings, and then the error that stands for its exit status.
conclude <- function(reply, results = NULL) {
  for (text in reply$warnings) caution(text)
  if (reply$status == 0) {
    return(invisible())
  }
  if (reply$status == 3) {
    text <- "a check failed in a strict run; see the warnings, or this error's results$checks"
    stop(graunt_error(text, "graunt_check_error", results))
  }
  problems <- if (length(reply$errors) > 0) reply$errors else c("Graunt ended before it was done", reply$other)
  stop(graunt_error(problems, if (reply$status == 2) "graunt_input_error", results))
}
