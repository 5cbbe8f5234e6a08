# The benchmarks' work in R: Rscript survreg.R table|groups|refits FILE [REFITS]
library(survival)
arguments <- commandArgs(trailingOnly = TRUE)
lives <- read.csv(arguments[2])

fit <- function(time, failed) survreg(Surv(time, failed) ~ 1, dist = "weibull")

# B10 with Fisher bounds, from the covariance of ln(scale) and ln(1 / shape).
b10 <- function(rows) {
  model <- fit(rows$time, rows$status == "failed")
  gradient <- c(1, model$scale * log(-log(0.9)))
  error <- sqrt(drop(gradient %*% model$var %*% gradient))
  exp(coef(model) + gradient[2] + c(0, -1, 1) * qnorm(0.95) * error)
}

refits <- function(count) {
  model <- fit(lives$time, lives$status == "failed")
  ends <- ifelse(lives$status == "failed", Inf, lives$time)
  mean(replicate(count, {
    drawn <- rweibull(nrow(lives), 1 / model$scale, exp(coef(model)))
    again <- fit(pmin(drawn, ends), drawn <= ends)
    exp(coef(again) + again$scale * log(-log(0.9)))
  }))
}

cat("B10", switch(arguments[1],
  table = b10(lives),
  groups = sapply(split(lives, lives$group), b10),
  refits = refits(as.integer(arguments[3]))
), "\n")
