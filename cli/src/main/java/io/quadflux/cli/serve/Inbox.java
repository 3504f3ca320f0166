package io.quadflux.cli.serve;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * The requests on a stream. The thread that works on them also reads them, which saves a switch of
 * threads on each. Only when one takes long does a watcher read on, to hear an interrupt or the end
 * of the stream; it hands over the next request that it finds.
 */
final class Inbox implements AutoCloseable {
  /** A request is long if the watcher finds it running on two looks, this far apart. */
  private static final long LOOK_MILLIS = 25;

  /** How long work that nobody waits for has to notice its interrupt. */
  private static final long GRACE_MILLIS = 500;

  private final InputStream in;
  private final Runnable abandon;
  private final Thread worker = Thread.currentThread();
  private final Thread watcher = new Thread(this::watch, "quadflux-watcher");

  private long begun;
  private boolean working;
  private boolean watcherIdle;
  private @Nullable CompletableFuture<byte @Nullable []> handover;

  /**
   * An inbox for the calling thread.
   *
   * @param abandon ends the process, if the stream has ended and the work does not
   */
  Inbox(InputStream in, Runnable abandon) {
    this.in = new BufferedInputStream(in);
    this.abandon = abandon;
    watcher.setDaemon(true);
    watcher.start();
  }

  /** The next request, or null at the end. Until {@link #done}, the thread may be interrupted. */
  byte @Nullable [] next() throws IOException {
    CompletableFuture<byte @Nullable []> watched = takeHandover();
    byte[] request;
    try {
      request = watched == null ? readRequest() : watched.join();
    } catch (CompletionException e) {
      throw new IOException(e.getCause() == null ? null : e.getCause().getMessage(), e);
    }
    if (request != null) {
      begin();
    }
    return request;
  }

  /** Ends the work on a request. An interrupt that comes later is ignored. */
  synchronized void done() {
    working = false;
    Thread.interrupted();
  }

  @Override
  public void close() {
    watcher.interrupt();
  }

  private synchronized @Nullable CompletableFuture<byte @Nullable []> takeHandover() {
    CompletableFuture<byte @Nullable []> taken = handover;
    handover = null;
    return taken;
  }

  private synchronized void begin() {
    working = true;
    begun++;
    if (watcherIdle) {
      notifyAll();
    }
  }

  private synchronized boolean interruptWork() {
    if (working) {
      worker.interrupt();
    }
    return working;
  }

  private void watch() {
    try {
      while (readBeside(awaitLongRequest())) {
        // Each round hands over one request.
      }
      if (interruptWork()) {
        Thread.sleep(GRACE_MILLIS);
        abandon.run();
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized CompletableFuture<byte @Nullable []> awaitLongRequest()
      throws InterruptedException {
    while (true) {
      long seen = begun;
      wait(watcherIdle ? 0 : LOOK_MILLIS);
      watcherIdle = begun == seen;
      if (watcherIdle && working && handover == null) {
        watcherIdle = false;
        handover = new CompletableFuture<>();
        return handover;
      }
    }
  }

  /** Returns whether the stream goes on. */
  private boolean readBeside(CompletableFuture<byte @Nullable []> result) {
    try {
      byte[] request = readRequest();
      result.complete(request);
      return request != null;
    } catch (IOException | OutOfMemoryError e) {
      result.completeExceptionally(e);
      return false;
    }
  }

  /** Reads up to the next frame that is not empty; an empty one is an interrupt. */
  private byte @Nullable [] readRequest() throws IOException {
    while (true) {
      byte[] header = in.readNBytes(Integer.BYTES);
      if (header.length < Integer.BYTES) {
        return null;
      }
      int length = ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN).getInt();
      if (length < 0 || length > Frame.LIMIT) {
        throw new IOException(
            "a frame claims "
                + Integer.toUnsignedString(length)
                + " bytes, and the limit is "
                + Frame.LIMIT
                + "; 'serve' speaks the binary protocol of docs/protocol.md");
      }
      if (length > 0) {
        byte[] request = in.readNBytes(length);
        return request.length == length ? request : null;
      }
      interruptWork();
    }
  }
}
