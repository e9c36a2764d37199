package org.chr4j.runtime.prolog;

import java.io.Flushable;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.chr4j.runtime.store.Trail;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** Where the handlers of one context write. */
public final class Output {
  /** A place to write to, and the column that it has reached. */
  static final class Channel {
    private final boolean forErrors;
    private final @Nullable Channel outer;

    /** Null for one of the process's streams, which may be replaced at any time. */
    private @Nullable Appendable sink;

    private int column;

    private Channel(boolean forErrors, @Nullable Appendable sink, @Nullable Channel outer) {
      this.forErrors = forErrors;
      this.sink = sink;
      this.outer = outer;
    }

    int column() {
      return column;
    }

    void write(CharSequence text) {
      try {
        target().append(text);
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
      column = columnAfter(column, text);
    }

    void flush() {
      try {
        if (target() instanceof Flushable buffered) {
          buffered.flush();
        }
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }

    private Appendable target() {
      return sink != null ? sink : forErrors ? System.err : System.out;
    }
  }

  private final Channel user = new Channel(false, null, null);
  private final Channel errors = new Channel(true, null, null);
  private Channel current = user;

  /** Makes one that writes to standard output. */
  public Output() {}

  /** Writes somewhere else from now on. */
  public void redirect(Appendable other) {
    user.sink = other;
    user.column = 0;
  }

  static int columnAfter(int start, CharSequence text) {
    int column = start;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      column =
          switch (c) {
            case '\n', '\r' -> 0;
            case '\t' -> (column | 7) + 1;
            case '\b' -> Math.max(0, column - 1);
            default -> Character.isLowSurrogate(c) ? column : column + 1;
          };
    }
    return column;
  }

  /** Returns the channel that a stream's name stands for. */
  Channel named(Term stream) {
    if (!(stream.deref() instanceof Atom alias)) {
      throw Faults.domain("stream_or_alias", stream);
    }
    return switch (alias.name()) {
      case "current_output" -> current;
      case "user_output", "user" -> user;
      case "user_error" -> errors;
      default -> throw Faults.existence("stream", alias, "there is no stream " + alias);
    };
  }

  /** Collects what is written from now on, until {@link #release} or backtracking. */
  void capture(Trail trail) {
    switchTo(new Channel(false, new StringBuilder(), current), trail);
  }

  /** Ends the latest capture and returns its text. */
  String release(Trail trail) {
    Channel capture = current;
    if (capture.outer == null) {
      throw Faults.permission("close", "stream", Atom.of("user_output"));
    }
    switchTo(capture.outer, trail);
    return String.valueOf(capture.sink);
  }

  private void switchTo(Channel next, Trail trail) {
    Runnable exchange =
        new Runnable() {
          private Channel other = next;

          @Override
          public void run() {
            Channel was = current;
            current = other;
            other = was;
          }
        };
    exchange.run();
    trail.onFlip(0, exchange);
  }
}
