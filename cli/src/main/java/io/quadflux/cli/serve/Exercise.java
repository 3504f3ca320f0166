package io.quadflux.cli.serve;

import static io.quadflux.cli.serve.Operation.ADD_COLUMNS;
import static io.quadflux.cli.serve.Operation.BASIS;
import static io.quadflux.cli.serve.Operation.COEFFICIENTS;
import static io.quadflux.cli.serve.Operation.COLUMN_BOUNDS;
import static io.quadflux.cli.serve.Operation.COSTS;
import static io.quadflux.cli.serve.Operation.HELLO;
import static io.quadflux.cli.serve.Operation.READ;
import static io.quadflux.cli.serve.Operation.SOLVE;
import static io.quadflux.cli.serve.Operation.VECTOR;

import java.util.List;

/** A short conversation with a server in this process, which loads the classes that one needs. */
public final class Exercise {
  private Exercise() {}

  /** Edits and solves the LP of a file. Returns whether all was done. */
  public static boolean run(String model) {
    Frame request = new Frame().integer(HELLO.code).integer(Server.VERSION);
    request.integer(READ.code).text(model).texts(List.of()).integer(SOLVE.code);
    request.integer(ADD_COLUMNS.code).integer(1).real(0).integer(1).real(1.0 / 3);
    request.integer(COEFFICIENTS.code).integer(1).integer(0).integer(1).integer(0);
    request.integer(1).real(0.5);
    request.integer(COSTS.code).integer(1).integer(0).integer(1).real(1).integer(SOLVE.code);
    request.integer(COLUMN_BOUNDS.code).integer(1).integer(0).integer(1).real(0);
    request.integer(1).real(1).integer(SOLVE.code).integer(BASIS.code);
    for (int vector = 0; vector < Answer.Vector.values().length; vector++) {
      request.integer(VECTOR.code).integer(vector);
    }
    Request reply = new Request(new Server().answer(new Request(request.values())).values());
    return reply.integer() == Server.DONE;
  }
}
