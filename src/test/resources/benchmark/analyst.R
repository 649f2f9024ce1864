# What an analyst would script instead: four fits and the Weibull's age optimum for each component, and nothing else.
library(survival)
lives <- read.csv(commandArgs(trailingOnly = TRUE)[1])
optima <- sapply(split(lives, lives$component), function(part) {
  fits <- lapply(c("weibull", "lognormal", "gaussian", "exponential"),
                 function(family) survreg(Surv(life, failed) ~ 1, data = part, dist = family))
  shape <- 1 / fits[[1]]$scale
  scale <- exp(coef(fits[[1]]))
  survival <- function(t) pweibull(t, shape, scale, lower.tail = FALSE)
  rate <- function(t) (1000 * survival(t) + 5000 * (1 - survival(t))) / integrate(survival, 0, t)$value
  optimize(rate, c(scale / 100, 5 * scale))$minimum
})
print(summary(optima))
