library(testthat)
library(graunt)

test_check("graunt")
