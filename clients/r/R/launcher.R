# Starts the command line and listens to it.

needed_level <- 2
needed_version <- "0.2.0"
quiet_seconds <- 2

# Runs a command with a manifest on its standard input. Whatever interrupts this closes the pipe, which stops Java.
call_graunt <- function(arguments, manifest = "", progress = FALSE) {
  launcher <- find_launcher()
  given <- tempfile()
  printed <- tempfile()
  on.exit(unlink(c(given, printed)))
  writeLines(manifest, given)
  words <- c(launcher, arguments[1], "--json-messages", arguments[-1])
  command <- paste(paste(shell_word(words), collapse = " "), "<", shell_word(given), "2>&1 >", shell_word(printed))
  # As text, the connection would hold lines back until its buffer is full.
  lines <- pipe(if (is_windows()) paste0("\"", command, "\"") else paste("exec", command), "rb")
  reply <- tryCatch(listen(lines, launcher, progress), finally = status <- close(lines))
  reply$status <- exit_status(status)
  if (!reply$started) stop(why_not_started(launcher, reply))
  reply$summary <- readLines(printed, encoding = "UTF-8", warn = FALSE)
  reply
}

# Outside Windows, a pipe's status holds the exit status above the number of the signal that ended the process, if any.
exit_status <- function(status) {
  if (is_windows()) status else if (status %% 256 == 0) status %/% 256 else 128 + status %% 128
}

is_windows <- function() .Platform$OS.type == "windows"

shell_word <- function(words) shQuote(words, if (is_windows()) "cmd" else "sh")

find_launcher <- function() {
  named <- Sys.getenv("GRAUNT")
  found <- if (nzchar(named)) path.expand(named) else "graunt"
  if (basename(found) == found || is_windows()) found <- unname(Sys.which(found))
  if (!utils::file_test("-f", found) || (!is_windows() && !utils::file_test("-x", found))) {
    fault <- if (nzchar(named)) paste0("GRAUNT is ", named, ", which is not a program") else "graunt is not on the PATH"
    text <- paste0(fault, "; set the variable GRAUNT to bin/graunt in Graunt's unpacked archive")
    stop(graunt_error(text, "graunt_launcher_error"))
  }
  found
}

listen <- function(lines, launcher, progress) {
  meter <- new_meter(progress)
  on.exit(meter$clear())
  reply <- list(started = FALSE, warnings = character(), errors = character(), other = character())
  while (length(line <- readLines(lines, 1, encoding = "UTF-8", warn = FALSE)) > 0) {
    is_message <- grepl("^[{]\"kind\".*[}]\\s*$", line, useBytes = TRUE)
    said <- if (is_message) parse_json(line) else list(kind = "other", text = line)
    switch(said$kind,
      start = {
        if (said$level < needed_level) stop(too_old(launcher, paste("Graunt", said$version)))
        reply$started <- TRUE
      },
      progress = meter$show(said$share),
      warning = reply$warnings <- c(reply$warnings, without_line(said$text)),
      error = reply$errors <- c(reply$errors, without_line(said$text)),
      other = reply$other <- c(reply$other, line)
    )
    Sys.sleep(0) # Lets R notice an interrupt.
  }
  reply
}

# A list is sent as one line, whose number would say nothing.
without_line <- function(text) gsub("manifest line 1:", "manifest:", gsub("manifest line 1, ", "", text))

why_not_started <- function(launcher, reply) {
  version <- if (reply$status == 2) suppressWarnings(system2(launcher, "--version", stdout = TRUE, stderr = FALSE))
  if (length(version) > 0 && startsWith(version[1], "Graunt ")) {
    return(too_old(launcher, sub(",.*", "", version[1])))
  }
  text <- paste(launcher, "did not start Graunt, which needs Java 17 or later")
  graunt_error(c(text, sub("^error: ", "", reply$other, useBytes = TRUE)), "graunt_launcher_error")
}

too_old <- function(launcher, version) {
  graunt_error(class = "graunt_launcher_error", paste0(
    launcher, " is ", version, ", and this package needs ", needed_version, " or later;",
    " install a newer Graunt, and set the variable GRAUNT to its launcher"
  ))
}

# Hands progress to a function, or shows it once the work has proved long.
new_meter <- function(progress) {
  start <- proc.time()[["elapsed"]]
  shown <- ""
  show <- function(share) {
    text <- sprintf("Graunt is working: %3.0f%%", 100 * share)
    if (isTRUE(progress) && text != shown && proc.time()[["elapsed"]] - start > quiet_seconds) {
      shown <<- text
      cat("\r", text, sep = "", file = stderr())
    }
  }
  clear <- function() if (nzchar(shown)) cat("\r", strrep(" ", nchar(shown)), "\r", sep = "", file = stderr())
  list(show = if (is.function(progress)) progress else show, clear = clear)
}

is_watched <- function() interactive() || isatty(stderr()) || isTRUE(getOption("jupyter.in_kernel"))
