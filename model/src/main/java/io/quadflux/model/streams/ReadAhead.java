package io.quadflux.model.streams;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.jspecify.annotations.Nullable;

/** Decompresses and decodes on a second thread, a few blocks ahead of the parser. */
public final class ReadAhead extends Reader {
  private static final int BLOCK = 1 << 16;
  private static final int BLOCKS = 16;

  private final Reader source;
  private final Thread worker = new Thread(this::produce, "quadflux-read-ahead");
  private final BlockingQueue<CharBuffer> empty = new ArrayBlockingQueue<>(BLOCKS);

  /** Blocks of text, and last a block of no capacity. */
  private final BlockingQueue<CharBuffer> full = new ArrayBlockingQueue<>(BLOCKS + 1);

  private final CharBuffer end = CharBuffer.allocate(0);
  private volatile @Nullable Throwable failure;
  private CharBuffer current = CharBuffer.allocate(BLOCK).limit(0);

  private ReadAhead(Reader source) {
    this.source = source;
    for (int k = 1; k < BLOCKS; k++) {
      empty.add(CharBuffer.allocate(BLOCK));
    }
  }

  public static Reader of(Reader source) {
    ReadAhead reader = new ReadAhead(source);
    reader.worker.setDaemon(true);
    reader.worker.start();
    return reader;
  }

  private void produce() {
    try {
      CharBuffer block = empty.take();
      while (source.read(block.clear()) >= 0) {
        full.add(block.flip());
        block = empty.take();
      }
    } catch (IOException | InterruptedException | RuntimeException | Error thrown) {
      failure = thrown;
    } finally {
      full.add(end);
    }
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!current.hasRemaining()) {
      if (current.capacity() == 0) {
        rethrowFailure();
        return -1;
      }
      empty.add(current);
      current = take();
    }
    int count = Math.min(length, current.remaining());
    current.get(target, offset, count);
    return count;
  }

  private CharBuffer take() throws InterruptedIOException {
    try {
      return full.take();
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("reading was interrupted");
    }
  }

  private void rethrowFailure() throws IOException {
    Throwable thrown = failure;
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw thrown instanceof IOException known ? known : new IOException(thrown);
    }
  }

  /** Stops the worker before closing what it reads from. */
  @Override
  public void close() throws IOException {
    boolean interrupted = false;
    worker.interrupt();
    while (worker.isAlive()) {
      try {
        worker.join();
      } catch (InterruptedException interruption) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    source.close();
  }
}
