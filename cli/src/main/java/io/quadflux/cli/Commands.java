package io.quadflux.cli;

import io.quadflux.cli.analyses.ConsistencyCommand;
import io.quadflux.cli.analyses.FbaCommand;
import io.quadflux.cli.analyses.FvaCommand;
import io.quadflux.cli.analyses.GrowthCommand;
import io.quadflux.cli.analyses.KnockoutCommand;
import io.quadflux.cli.analyses.LiftCommand;
import io.quadflux.cli.commands.Command;
import io.quadflux.cli.commands.ConvertCommand;
import io.quadflux.cli.commands.ListCommand;
import io.quadflux.cli.commands.SolveCommand;
import io.quadflux.cli.commands.VerifyCommand;
import io.quadflux.cli.serve.ServeCommand;
import io.quadflux.cli.studies.BenchmarkCommand;
import io.quadflux.cli.studies.ExperimentCommand;
import java.util.Locale;

/** Every command, in the order of the help. Only the one that runs is ever loaded. */
enum Commands {
  SOLVE("Solve linear, quadratic and nonlinear problems, and check each answer"),
  VERIFY("Check a solution file against its model, in exact arithmetic"),
  CONVERT("Write a model in another format, losing no digit"),
  FBA("Flux balance analysis of a metabolic model"),
  GROWTH("Find the largest growth rate of an ME model"),
  FVA("Flux variability analysis: the range of each flux"),
  KNOCKOUT("The optimum without each gene, or each reaction"),
  CONSISTENCY("Find the metabolites whose mass a model does not conserve"),
  LIFT("Replace large matrix entries by chains of small ones"),
  LIST("Show the strategies and arithmetics, those of plug-ins included"),
  SERVE("Solve for another program, through standard input and output"),
  EXPERIMENT("Compare strategies and peers, and write a paper's tables and figures"),
  BENCHMARK("Time the arithmetics, kernels, LU and iterations with JMH"),
  ;

  final String summary;

  Commands(String summary) {
    this.summary = summary;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  Command create() {
    return switch (this) {
      case SOLVE -> new SolveCommand();
      case VERIFY -> new VerifyCommand();
      case CONVERT -> new ConvertCommand();
      case FBA -> new FbaCommand();
      case GROWTH -> new GrowthCommand();
      case FVA -> new FvaCommand();
      case KNOCKOUT -> new KnockoutCommand();
      case CONSISTENCY -> new ConsistencyCommand();
      case LIFT -> new LiftCommand();
      case LIST -> new ListCommand();
      case SERVE -> new ServeCommand();
      case EXPERIMENT -> new ExperimentCommand();
      case BENCHMARK -> new BenchmarkCommand();
    };
  }
}
