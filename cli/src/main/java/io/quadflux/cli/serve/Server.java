package io.quadflux.cli.serve;

import io.quadflux.cli.console.Failure;
import io.quadflux.cli.syntax.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Answers each request with one reply, and keeps the sessions that they name. */
final class Server {
  static final int VERSION = 1;

  /** The outcomes with which a reply begins. */
  static final int DONE = 0;

  static final int REFUSED = 1;
  static final int UNREADABLE = 2;
  static final int FAILED = 3;

  private final Map<Integer, ServedSession> sessions = new HashMap<>();
  private int current;

  /** Serves until the input ends. See {@link Inbox#Inbox} for {@code abandon}. */
  static void serve(InputStream in, OutputStream out, Runnable abandon) throws IOException {
    Server server = new Server();
    try (Inbox inbox = new Inbox(in, abandon)) {
      for (byte[] request = inbox.next(); request != null; request = inbox.next()) {
        Frame reply = server.answer(new Request(request));
        inbox.done();
        reply.writeTo(out);
      }
    }
  }

  Frame answer(Request request) {
    Frame reply = new Frame().integer(DONE);
    int finished = 0;
    Operation operation = null;
    try {
      for (; request.hasMore(); finished++) {
        operation = null;
        operation = Operation.of(request.integer());
        perform(operation, request, reply);
      }
      return reply;
    } catch (Refusal e) {
      String where = operation == null ? "" : operation.word() + ": ";
      return error(REFUSED, finished, where + e.getMessage());
    } catch (UsageException e) {
      return error(REFUSED, finished, Failure.of(e).message());
    } catch (IOException e) {
      return error(UNREADABLE, finished, Failure.of(e).message());
    } catch (RuntimeException | Error e) {
      sessions.remove(current);
      return error(FAILED, finished, Failure.of(e).message());
    }
  }

  private void perform(Operation operation, Request request, Frame reply) throws IOException {
    switch (operation) {
      case HELLO -> hello(request.integer(), reply);
      case USE -> current = request.integer();
      case CLOSE -> sessions.remove(request.integer());
      case NOTATION -> request.setExact(request.choice("notation", 2) == 1);
      case OPTIONS -> session().setOptions(request.texts());
      case READ -> session().read(request.text(), request.texts(), reply);
      case SOLVE -> session().solve(reply);
      case VECTOR -> session().answer().vector(request, reply);
      case BASIS -> session().answer().basis(reply);
      case NAMES -> session().names(reply);
      case REPORT -> session().answer().report(reply);
      case GROWTH_COEFFICIENTS,
          GROWTH_COLUMN_BOUNDS,
          GROWTH_ROW_BOUNDS,
          GROWTH_RATE,
          GROWTH_SEARCH ->
          session().growth(operation, request, reply);
      default -> session().edit(operation, request);
    }
  }

  private ServedSession session() {
    ServedSession session = sessions.get(current);
    if (session == null) {
      session = new ServedSession();
      sessions.put(current, session);
    }
    return session;
  }

  private static void hello(int wanted, Frame reply) {
    if (wanted < 1 || wanted > VERSION) {
      throw new Refusal("this Quadflux speaks version " + VERSION + ", not " + wanted);
    }
    String release = Server.class.getPackage().getImplementationVersion();
    reply.integer(VERSION).text(Objects.requireNonNullElse(release, ""));
  }

  private static Frame error(int outcome, int finished, String message) {
    return new Frame().integer(outcome).integer(finished).text(message);
  }
}
