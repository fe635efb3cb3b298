# A folder of results as data frames.

# The folder's run.json; NULL if there is none that can be read.
read_record <- function(folder) {
  file <- file.path(folder, "run.json")
  if (!utils::file_test("-f", file)) {
    return(NULL)
  }
  text <- paste(readLines(file, encoding = "UTF-8", warn = FALSE), collapse = "\n")
  record <- tryCatch(parse_json(text), error = function(e) NULL, warning = function(w) NULL)
  if ("outputs" %in% names(record)) record
}

read_results <- function(folder) new_results(full_name(folder, "folder"))

new_results <- function(folder, summary = paste("Results are in", folder), owner = NULL) {
  record <- read_record(folder)
  if (is.null(record)) refuse(folder, " has no run.json that Graunt wrote; give a folder of results")
  structure(class = "graunt_results", list(
    folder = folder,
    record = record,
    tables = sub("[.]csv$", "", grep("[.]csv$", names(record$outputs), value = TRUE)),
    warnings = as.character(record$warnings),
    summary = summary,
    owner = owner, # A temporary folder lasts as long as this is held.
    frames = new.env()
  ))
}

fields <- c("tables", "warnings", "record", "folder")

`[[.graunt_results` <- function(x, i, ...) {
  own <- unclass(x)
  if (!is.character(i) || i %in% fields) {
    return(own[[i]])
  }
  if (i == "report") {
    return(result_file(own, "report.html"))
  }
  table <- if (i %in% own$tables) i else gsub("_", "-", i)
  if (!table %in% own$tables) {
    stop(graunt_error(paste0("these results have no table '", i, "'; they have ", toString(own$tables))))
  }
  if (is.null(own$frames[[table]])) own$frames[[table]] <- read_result(result_file(own, paste0(table, ".csv")))
  own$frames[[table]]
}

`$.graunt_results` <- function(x, name) x[[name]]

complete_names <- function(x, pattern = "") grep(pattern, c(gsub("-", "_", x$tables), fields, "report"), value = TRUE)

result_file <- function(own, name) {
  if (is.null(own$record$outputs[[name]])) stop(graunt_error(paste("these results have no", name)))
  file.path(own_folder(own), name)
}

# The folder of these results, unless a later run has put others there.
own_folder <- function(results) {
  if (!identical(read_record(results$folder)$outputs, results$record$outputs)) {
    text <- paste(results$folder, "has been replaced or removed since this run; give each run its own `out`")
    stop(graunt_error(text))
  }
  results$folder
}

print.graunt_results <- function(x, ...) {
  writeLines(c(unclass(x)$summary, paste("Tables:", toString(x$tables))))
  invisible(x)
}

show_report <- function(results) {
  # RStudio's viewer shows only files of the session's temporary folder.
  copy <- tempfile("report", fileext = ".html")
  file.copy(results$report, copy)
  getOption("viewer", utils::browseURL)(copy)
  invisible(results)
}

report_frame <- function(obj, ...) {
  if (is.null(obj$record$outputs[["report.html"]])) {
    return(NULL)
  }
  page <- paste(readLines(obj$report, encoding = "UTF-8", warn = FALSE), collapse = "\n")
  # Without a base of its own, the page's links to its sections would lead to the notebook.
  page <- sub("<head>", "<head><base href=\"about:srcdoc\">", page, fixed = TRUE)
  entities <- c("&" = "&amp;", "\"" = "&quot;", "<" = "&lt;", ">" = "&gt;", "\n" = "&#10;")
  # By characters, this would take minutes.
  for (sign in names(entities)) page <- gsub(sign, entities[[sign]], page, fixed = TRUE, useBytes = TRUE)
  Encoding(page) <- "UTF-8"
  paste0(
    "<iframe title=\"Graunt report\" sandbox=\"allow-scripts allow-downloads\"",
    " style=\"width: 100%; height: 720px; border: 0\" srcdoc=\"", page, "\"></iframe>"
  )
}

knit_report <- function(x, ...) {
  frame <- if (knitr::is_html_output()) report_frame(x)
  if (is.null(frame)) print(x) else knitr::asis_output(paste0("\n```{=html}\n", frame, "\n```\n"))
}
