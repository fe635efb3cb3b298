\name{as_deaths}
\alias{as_deaths}
\title{The data of StMoMo or demography as a data frame}
\description{
  \code{\link{run}} takes these objects as they are. Call this to see what it makes of one, or to say whether the last
  age is open.
}
\usage{
as_deaths(x, open = NA)
}
\arguments{
  \item{x}{A \code{StMoMoData}, or a \code{demogdata} of mortality.}
  \item{open}{Whether the last age stands for all higher ages too. By default it does if its row name has a plus sign, or
    if it is 110, or if the ages are the first of bands.}
}
\value{
  A data frame in Graunt's tidy layout. Its exposure is central: an initial exposure loses half of the deaths. The series
  are under \code{sex}, or under \code{group} if they are not named as sexes.
}
\examples{
data <- structure(class = "StMoMoData", list(
  Dxt = matrix(c(10, 12, 9, 11), 2), Ext = matrix(1000, 2, 2),
  ages = 60:61, years = 2018:2019, type = "initial", series = "male"
))
as_deaths(data)
}
