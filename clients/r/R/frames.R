# Data frames to CSV and back, with every digit and every label kept.

# Columns of results that hold the user's own names, which may look like numbers.
label_columns <- c(
  "population", "case", "scenario", "cause", "valuation", "measure", "line", "shocked", "reference", "parameter", "age",
  # These hold words, though they may be empty throughout.
  "finding", "remedy", "where", "note"
)
whole_columns <- c("year", "year-a", "year-b", "origin", "horizon", "path", "cohort", "from", "to", "forecasts", "icd")
sample_rows <- 1000

# Short where that reads back as the same number, and never in powers of ten for a whole number.
number_text <- function(numbers) {
  text <- sprintf("%.15g", numbers)
  long <- which(is.finite(numbers))
  long <- long[as.numeric(text[long]) != numbers[long]]
  text[long] <- sprintf("%.17g", numbers[long])
  text
}

# A vector's values as text, with NA where they are missing.
value_text <- function(values, place) {
  text <- if (inherits(values, "POSIXt")) {
    sub("T00:00:00$", "", format(values, "%Y-%m-%dT%H:%M:%S"))
  } else if (inherits(values, c("Date", "factor", "integer64")) || is.character(values)) {
    as.character(values)
  } else if (is.logical(values)) {
    c("false", "true")[values + 1]
  } else if (is.numeric(values)) {
    number_text(as.double(unclass(values)))
  } else {
    refuse(place, ": found a ", class(values)[1], "; give text, numbers or dates")
  }
  text[is.na(values)] <- NA
  text
}

# The lines of a data frame or a matrix as Graunt reads it. Messages call it by its key.
csv_lines <- function(frame, key) {
  if (is.matrix(frame) && is.null(colnames(frame))) refuse(key, ": the matrix needs names for its rows and columns")
  labels <- rownames(frame)
  columns <- as.list(if (is.matrix(frame)) as.data.frame(unclass(frame), optional = TRUE) else frame)
  # Row names are data only where the columns are years or ages.
  if (!is.null(labels) && all(grepl("^[0-9]", names(columns))) && (is.matrix(frame) || .row_names_info(frame) > 0)) {
    columns <- c(list(labels), columns)
  }
  cells <- Map(csv_cells, columns, paste0(key, ", column ", names(columns)))
  c(paste(csv_cells(names(columns), key), collapse = ","), do.call(paste, c(unname(cells), sep = ",")))
}

csv_cells <- function(values, place) {
  if (NCOL(values) > 1) refuse(place, ": holds several columns; give each its own name")
  text <- as_utf8(value_text(values, place))
  cells <- if (is.numeric(values)) text else sprintf("\"%s\"", gsub("\"", "\"\"", text, fixed = TRUE))
  guarded <- text %in% c("NA", "na")
  cells[guarded] <- paste0("'", text[guarded])
  cells[is.na(text)] <- ""
  cells
}

# A file of results. `age` is always a number; if there are bands, `age-band` has them as they are written.
read_result <- function(file) {
  force(file)
  frame <- tryCatch(
    read_table(file, figure_columns(read_table(file, rows = sample_rows))),
    # A column has text further down.
    error = function(e) read_table(file, figure_columns(read_table(file)))
  )
  if ("passed" %in% names(frame) && all(frame[["passed"]] %in% 0:1)) frame[["passed"]] <- frame[["passed"]] == 1
  bands <- frame[["age"]]
  distinct <- setdiff(bands, NA)
  if (!is.null(bands) && all(grepl("^[0-9]+([+]|-[0-9]+)?$", distinct))) {
    frame[["age"]] <- as.integer(sub("[-+].*", "", distinct))[match(bands, distinct)]
    if (!all_digits(distinct)) frame[["age-band"]] <- bands
  }
  frame
}

# Data in the tidy layout, in which suppressed counts become missing.
read_tidy <- function(file) {
  frame <- read_table(file)
  suppressed <- frame$deaths %in% "Suppressed"
  if (any(suppressed)) {
    caution(sum(suppressed), " suppressed counts are NA in the frame; to fill them, give suppressed = \"midpoint\"")
    frame$deaths[suppressed] <- NA
  }
  figures <- intersect(names(frame), c("deaths", "exposure", "all-causes"))
  frame[figures] <- lapply(frame[figures], as.numeric)
  whole <- Filter(function(name) all_digits(frame[[name]]), intersect(names(frame), c("year", "age", "icd")))
  frame[whole] <- lapply(frame[whole], as.integer)
  frame
}

all_digits <- function(texts) all(grepl("^[0-9]+$", setdiff(texts, NA)))

figure_columns <- function(texts) {
  is_figure <- function(text) all(is.na(text) | grepl("^-?(0|[1-9][0-9]*)([.][0-9]+)?(E-?[0-9]+)?$", text))
  setdiff(names(Filter(is_figure, texts)), label_columns)
}

read_table <- function(file, figures = character(), rows = -1) {
  names <- scan(file, "", sep = ",", quote = "\"", nlines = 1, na.strings = "", quiet = TRUE, encoding = "UTF-8")
  what <- lapply(names %in% figures, function(is_figure) if (is_figure) double() else character())
  columns <- scan(
    file, what,
    nmax = rows, sep = ",", quote = "\"", skip = 1, na.strings = "", quiet = TRUE, encoding = "UTF-8"
  )
  list2DF(stats::setNames(Map(tidy_column, columns, names), names))
}

tidy_column <- function(values, name) {
  if (is.character(values)) {
    guarded <- which(startsWith(values, "'"))
    values[guarded] <- sub("^'('*\\s*[-=+@]|[Nn][Aa]$)", "\\1", values[guarded])
  }
  is_whole <- is.double(values) && name %in% whole_columns && all(values %% 1 == 0, na.rm = TRUE)
  if (is_whole) as.integer(values) else values
}
