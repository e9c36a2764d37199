package org.chr4j.flink;

import java.io.IOException;
import java.util.Objects;
import org.chr4j.runtime.handler.ChrHandler;
import org.jspecify.annotations.Nullable;

/**
 * What Flink keeps for a key: a live handler, or else a saved one.
 *
 * <p>A saved handler stays bytes until its key is next used. So Flink can read, move and rewrite
 * the state without the rules, and the rules that open it are those of the running job.
 *
 * <p>The heap back end writes a checkpoint on another thread. The task then works on a {@link
 * #copy}, but takes that copy while the other thread may be saving; hence the lock.
 */
final class HandlerState<H extends ChrHandler> {
  /** Opens a saved handler. */
  interface Restorer<H extends ChrHandler> {
    LiveHandler<H> restore(byte[] saved) throws IOException;
  }

  private @Nullable LiveHandler<H> live;
  private byte @Nullable [] saved;

  HandlerState(LiveHandler<H> live) {
    this.live = live;
  }

  HandlerState(byte[] saved) {
    this.saved = saved;
  }

  synchronized LiveHandler<H> open(Restorer<H> restorer) throws IOException {
    if (live == null) {
      live = restorer.restore(bytes());
      saved = null;
    }
    return live;
  }

  /** Returns the saved form, which the caller must not change. */
  synchronized byte[] bytes() throws IOException {
    return live != null ? live.save() : Objects.requireNonNull(saved);
  }

  /**
   * Returns an equal, independent state. The checkpoint keeps the original and wants only bytes, so
   * the live handler moves to the copy, listeners and all, and nothing needs restoring.
   */
  synchronized HandlerState<H> copy() throws IOException {
    LiveHandler<H> moving = live;
    byte[] bytes = bytes();
    saved = bytes;
    live = null;
    return moving == null ? new HandlerState<>(bytes) : new HandlerState<>(moving);
  }
}
