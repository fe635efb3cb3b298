\name{read_results}
\alias{read_results}
\alias{show_report}
\title{Results as data frames}
\description{
  \code{read_results} opens the results that a run or a backtest has stored. \code{show_report} shows their report in
  the viewer or a browser. Jupyter, and R Markdown or Quarto for HTML, show it when results are printed.
}
\usage{
read_results(folder)

show_report(results)
}
\arguments{
  \item{folder}{A folder of results.}
  \item{results}{What \code{\link{run}}, \code{\link{backtest}} or \code{read_results} gave.}
}
\value{
  An object of the class \code{graunt_results}. Each CSV file is a data frame in it, read when first asked for:
  cash-flows.csv is \code{results$cash_flows}. Its \code{age} is a number, the first of its band; where there are bands,
  the column \code{age-band} has them. The object also has
  \item{tables}{The names of those frames.}
  \item{warnings}{All warnings, failed checks included.}
  \item{record}{The contents of run.json.}
  \item{folder, report}{Where the files and the HTML report are.}
}
\examples{
\dontrun{
read_results("results/quickstart")$values
}
}
