# As much JSON as Graunt speaks, so that the package needs nothing but R.

# Text without a declared encoding is taken as UTF-8 if it can be, which enc2utf8 would not do in the C locale.
as_utf8 <- function(text) {
  undeclared <- Encoding(text) == "unknown" & validUTF8(text)
  if (any(undeclared)) Encoding(text)[undeclared] <- "UTF-8"
  enc2utf8(text)
}

# Strings in ASCII, which pass unchanged through any shell and locale.
json_string <- function(texts) {
  vapply(as_utf8(texts), USE.NAMES = FALSE, FUN.VALUE = "", function(text) {
    units <- as.integer(iconv(text, "UTF-8", "UTF-16BE", toRaw = TRUE)[[1]])
    units <- 256L * units[c(TRUE, FALSE)] + units[c(FALSE, TRUE)]
    units <- units[!is.na(units)]
    plain <- units >= 32 & units < 127 & !units %in% utf8ToInt("\"\\")
    pieces <- sprintf("\\u%04x", units)
    pieces[plain] <- intToUtf8(units[plain], multiple = TRUE)
    paste0("\"", paste(pieces, collapse = ""), "\"")
  })
}

# Objects become named lists, and arrays lists without names.
parse_json <- function(text) {
  pattern <- "\"(?:[^\"\\\\]++|\\\\.)*+\"|[][{}]|[^][{}\",:\\s]+"
  tokens <- regmatches(text, gregexpr(pattern, text, perl = TRUE, useBytes = TRUE))[[1]]
  Encoding(tokens) <- "UTF-8"
  position <- 0
  take <- function() {
    position <<- position + 1
    token <- tokens[[position]]
    if (!token %in% c("{", "[")) {
      return(json_scalar(token))
    }
    items <- list()
    while (!tokens[[position + 1]] %in% c("}", "]")) {
      key <- if (token == "{") take() else length(items) + 1
      items[key] <- list(take())
    }
    position <<- position + 1
    items
  }
  take()
}

json_scalar <- function(token) {
  if (!startsWith(token, "\"")) {
    return(switch(token, true = TRUE, false = FALSE, null = NULL, as.numeric(token)))
  }
  text <- substr(token, 2, nchar(token) - 1)
  escapes <- gregexpr("(\\\\u[[:xdigit:]]{4})+|\\\\.", text, perl = TRUE)
  regmatches(text, escapes) <- list(vapply(regmatches(text, escapes)[[1]], unescape, ""))
  text
}

unescape <- function(escape) {
  if (startsWith(escape, "\\u")) {
    units <- strtoi(strsplit(escape, "\\u", fixed = TRUE)[[1]][-1], 16L)
    return(intToUtf8(units, allow_surrogate_pairs = TRUE))
  }
  letter <- substring(escape, 2)
  switch(letter, n = "\n", t = "\t", r = "\r", b = "\b", f = "\f", letter)
}
