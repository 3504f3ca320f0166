package io.quadflux.experiments.entrants;

import static java.util.Objects.requireNonNull;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Provider;
import com.google.inject.Provides;
import io.quadflux.arith.Rational;
import io.quadflux.experiments.results.StepLine;
import io.quadflux.model.StepReport;
import io.quadflux.refine.Catalog;
import io.quadflux.refine.ProgressListener;
import io.quadflux.refine.Solver;
import io.quadflux.refine.Strategy;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Composes one run from its part of the config: strategy, arithmetics, limits and listeners. */
public final class RunModule extends AbstractModule {
  /** What a list of steps is held to, unless the config says otherwise: the paper's accuracy. */
  private static final Rational STEPS_TOLERANCE = Rational.decimal(1, -15);

  private final EntrantSpec spec;
  private final Limits limits;
  private final RunListener listener;
  private final Path scratch;

  private RunModule(EntrantSpec spec, Limits limits, RunListener listener, Path scratch) {
    this.spec = spec;
    this.limits = limits;
    this.listener = listener;
    this.scratch = scratch;
  }

  /**
   * The entrant that a config describes.
   *
   * @param scratch a folder for a peer's files
   */
  public static Entrant compose(
      EntrantSpec spec, Limits limits, RunListener listener, Path scratch) {
    return Guice.createInjector(new RunModule(spec, limits, listener, scratch))
        .getInstance(Entrant.class);
  }

  @Override
  protected void configure() {
    bind(Limits.class).toInstance(limits);
    bind(RunListener.class).toInstance(listener);
  }

  /** The catalog finds the strategies and arithmetics of plug-ins as it finds ours. */
  @Provides
  Strategy strategy() {
    List<Map<String, String>> steps = spec.steps();
    return steps == null
        ? Catalog.strategy(requireNonNull(spec.strategy()))
        : Strategy.of(spec.name(), STEPS_TOLERANCE, steps.stream().map(StepOptions::step).toList());
  }

  @Provides
  ProgressListener progress(RunListener run) {
    return new ProgressListener() {
      @Override
      public void stepFinished(StepReport report) {
        run.stepFinished(StepLine.of(report));
      }
    };
  }

  @Provides
  Solver solver(Strategy strategy, Limits allowed, ProgressListener progress) {
    Solver solver =
        Solver.create()
            .withStrategy(strategy)
            .withPresolve(spec.presolve())
            .withTimeLimit(allowed.time())
            .withListener(progress);
    solver =
        allowed.iterations() == null ? solver : solver.withIterationLimit(allowed.iterations());
    solver = spec.quad() == null ? solver : solver.withQuad(spec.quad());
    solver = spec.inner() == null ? solver : solver.withInner(spec.inner());
    solver = spec.algorithm() == null ? solver : solver.withAlgorithm(spec.algorithm().ours());
    return spec.tolerance() == null
        ? solver
        : solver.withTolerance(Rational.parse(spec.tolerance()));
  }

  @Provides
  PeerSolver peer(Limits allowed) {
    Peer peer = requireNonNull(spec.peer());
    List<String> arguments = spec.arguments() == null ? peer.usualArguments() : spec.arguments();
    return switch (peer) {
      case CLP -> new Clp(new PeerProcess(peer, arguments, allowed, scratch));
      case GLPK -> new Glpk(new PeerProcess(peer, arguments, allowed, scratch));
      case QSOPT_EX -> new QsoptEx(new PeerProcess(peer, arguments, allowed, scratch));
      case HIGHS -> new Highs(new PeerProcess(peer, arguments, allowed, scratch), spec.algorithm());
      case IPOPT -> new Ipopt(new PeerProcess(peer, arguments, allowed, scratch));
      case OJALGO -> new OjAlgo(allowed);
    };
  }

  @Provides
  Entrant entrant(Provider<Solver> own, Provider<PeerSolver> other, RunListener run) {
    Peer peer = spec.peer();
    if (peer == null) {
      return new OwnEntrant(own.get(), run);
    }
    Rational tolerance =
        Rational.parse(spec.tolerance() == null ? peer.usualTolerance() : spec.tolerance());
    return new PeerEntrant(other.get(), tolerance, run);
  }
}
