# The Bayesian benchmark. Both sides' effective sizes come from coda, on ordered chains.
#   Rscript time-jabba.R jabba albacore|swordfish DATA.csv ITERATIONS
#   Rscript time-jabba.R surplus DRAWS.csv CPU_SECONDS
arguments <- commandArgs(trailingOnly = TRUE)

report <- function(name, chains, seconds) {
  least <- min(coda::effectiveSize(coda::mcmc.list(lapply(chains, function(chain) coda::mcmc(log(chain))))))
  status <- median(unlist(lapply(chains, function(chain) chain[, 4])))
  cat(sprintf("%s: median B/Bmsy %.3f, least ESS %.0f in %.1f CPU s: %.1f a second\n", name, status, least, seconds, least / seconds))
}

if (arguments[1] == "surplus") {
  draws <- read.csv(arguments[2])
  report("Surplus", lapply(split(draws[c("K", "r", "MSY", "B_Bmsy")], draws$chain), as.matrix), as.numeric(arguments[3]))
} else {
  suppressMessages(library(JABBA))
  stock <- read.csv(arguments[3])
  if (arguments[2] == "albacore") {
    catches <- stock[c("year", "catch")]
    input <- build_jabba(catch = catches, cpue = stock[c("year", "cpue")], model.type = "Schaefer", verbose = FALSE)
  } else {
    catches <- stock[stock$kind == "catch", c("time", "value")]
    indices <- stock[stock$kind == "index", ]
    wide <- function(column) {
      data.frame(year = catches$time, sapply(split(indices, indices$series), function(one) one[match(catches$time, one$time), column]))
    }
    input <- build_jabba(catch = catches, cpue = wide("value"), se = wide("se"), model.type = "Pella", BmsyK = 0.4,
      r.prior = c(0.42, 0.37), K.prior = c(250000, 1), psi.prior = c(1, 0.25), add.catch.CV = FALSE, fixed.obsE = 0.2,
      proc.dev.all = FALSE, P_bound = c(0.02, 1.1), verbose = FALSE)
  }
  # JABBA hands back shuffled draws, so the ordered ones are caught on their way out of R2jags.
  suppressMessages(trace("jags", where = asNamespace("R2jags"), print = FALSE,
    exit = quote(assign("sampled", returnValue(), envir = globalenv()))))
  invisible(capture.output(fit_jabba(input, ni = as.numeric(arguments[4]), nt = 20, do.ppc = FALSE, save.trj = FALSE, verbose = FALSE)))
  draws <- sampled$BUGSoutput$sims.array[, , c("K", "r", "MSY", sprintf("BtoBmsy[%d]", nrow(catches)))]
  report("JABBA", lapply(seq_len(dim(draws)[2]), function(chain) draws[, chain, ]), sum(proc.time()[1:2]))
}
