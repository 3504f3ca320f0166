package io.quadflux.experiments.run;

import io.quadflux.arith.Rational;
import io.quadflux.refine.Catalog;
import io.quadflux.refine.Run;
import io.quadflux.refine.Step;
import io.quadflux.refine.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;

/** A plug-in that throws, hangs or fills the heap, on a model of that name. */
public final class Misbehaving implements Strategy {
  @Override
  public String name() {
    return "misbehaving";
  }

  @Override
  public String description() {
    return "fails as the model's name says";
  }

  @Override
  public Rational defaultTolerance() {
    return Rational.decimal(1, -6);
  }

  @Override
  public void solve(Run run) {
    System.out.println("{ chatter");
    run.step(Step.of("D", Catalog.arithmetic("double")));
    List<long[]> ballast = new ArrayList<>();
    switch (run.program().name()) {
      case "throws" -> throw new IllegalStateException("on purpose");
      case "hangs" -> new Semaphore(0).acquireUninterruptibly();
      case "swells" -> Stream.generate(() -> new long[1 << 22]).forEach(ballast::add);
      default -> run.check();
    }
  }
}
