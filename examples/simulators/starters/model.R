# How many loaves should a baker order each day? Put your own model in simulate(). It needs no package.

simulate <- function(parameters, seed) {
  set.seed(seed) # Take all randomness from the seed, so that a run can be repeated.
  sold <- pmin(parameters$order, runif(30, 50, 150))
  list(profit = 5 * mean(sold) - 3 * parameters$order, waste = parameters$order - mean(sold))
}

# Reads parameters that are numbers, texts or truth values. For lists, use jsonlite::fromJSON in its place.
read_parameters <- function(line) {
  inner <- sub('^.*?"parameters":\\{(.*)\\},"run":.*$', "\\1", line, perl = TRUE)
  words <- regmatches(inner, gregexpr('"(\\\\.|[^"\\\\])*"|[^,:]+', inner, perl = TRUE))[[1]]
  stopifnot("a parameter is a list; use jsonlite::fromJSON" = !grepl("^[[{]", words))
  values <- lapply(words, function(word) {
    if (startsWith(word, '"')) return(str2lang(word))
    switch(word, true = TRUE, false = FALSE, null = NA, as.numeric(word))
  })
  setNames(values[c(FALSE, TRUE)], values[c(TRUE, FALSE)])
}

# An output is one number or a vector of them.
to_json <- function(outputs) {
  texts <- vapply(outputs, function(x) {
    numbers <- paste(sprintf("%.17g", as.numeric(x)), collapse = ", ")
    if (length(x) == 1) numbers else paste0("[", numbers, "]")
  }, "")
  paste0("{", paste0('"', names(outputs), '": ', texts, collapse = ", "), "}")
}

# Each line asks for one run: {"design":"order = 90","parameters":{"order":90},"run":0,"seed":123}
input <- file("stdin", "r")
while (length(line <- readLines(input, n = 1)) > 0) {
  seed <- as.integer(sub('^.*"seed":([0-9]+).*$', "\\1", line))
  writeLines(to_json(simulate(read_parameters(line), seed)))
  flush(stdout()) # Without the flush, the answer may wait in a buffer.
}
