package org.chr4j.flink;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.KeyedStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;
import org.apache.flink.util.OutputTag;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.persist.Codec;
import org.chr4j.runtime.persist.RestoreOptions;

/**
 * Says how a keyed stream drives plain or adaptive handlers, one for each key, which live in
 * Flink's managed state.
 *
 * <p>Each {@link #tell} and each {@link #tellTime} is atomic, however many calls it makes. If it
 * throws, or leaves an adaptive store inconsistent, it is undone and becomes a {@link Rejection}.
 * An exception from any other method, or from a listener, fails the task.
 *
 * <p>Flink sends this object to its tasks by Java serialisation. Its fields are not checkpointed.
 *
 * @param <K> the keys
 * @param <I> the events
 * @param <H> the generated handler
 * @param <O> what the listeners emit
 */
public abstract class KeyedRules<K, I, H extends ChrHandler, O> implements Serializable {
  private static final long serialVersionUID = 1L;

  /** When events are told. */
  public enum Order {
    /**
     * When the watermark reaches them, by timestamp, so that the output does not depend on how the
     * streams interleave. An event behind the watermark is rejected.
     */
    EVENT_TIME,
    /** At once. No event is late, and none needs a timestamp. */
    ARRIVAL
  }

  /**
   * The operator's streams.
   *
   * @param output what the listeners emit; this is also the operator, to name or to configure
   * @param rejections the events and timers that failed
   */
  public record Streams<K, I, O>(
      SingleOutputStreamOperator<O> output, DataStream<Rejection<K, I>> rejections) {}

  /** For subclasses. */
  protected KeyedRules() {}

  /**
   * Adds the operator to a job.
   *
   * @param uid names the operator's state in savepoints, so it must stay the same
   */
  public final Streams<K, I, O> applyTo(
      KeyedStream<I, K> events, String uid, TypeInformation<O> outputType) {
    Objects.requireNonNull(uid, "uid");
    OutputTag<Rejection<K, I>> rejections = Rejection.tag(events.getKeyType(), events.getType());
    SingleOutputStreamOperator<O> output =
        events
            .process(new RulesFunction<>(this, events.getType(), rejections), outputType)
            .uid(uid)
            .name(uid);
    return new Streams<>(output, output.getSideOutput(rejections));
  }

  /** Makes a handler, for a new key or to restore into. It may set limits, but tells nothing. */
  protected abstract H newHandler();

  /** Attaches the listeners, to each new handler and again after each restore. */
  protected abstract void listen(H handler, KeyContext<K, O> context);

  /** Tells a key's first facts, as a part of its first event. By default there are none. */
  protected void start(H handler, KeyContext<K, O> context) {}

  /** Tells an event. */
  protected abstract void tell(H handler, I event, KeyContext<K, O> context);

  /**
   * Tells that event time has reached a {@linkplain KeyContext#setTimer timer}. Rules that set
   * timers must override this.
   */
  protected void tellTime(H handler, long time, KeyContext<K, O> context) {
    throw new UnsupportedOperationException(
        getClass().getName() + " sets a timer, but does not override tellTime");
  }

  /** Returns when events are told: by default, in the order of event time. */
  protected Order order() {
    return Order.EVENT_TIME;
  }

  /** Returns the codecs for saving and restoring. Several threads may use one at once. */
  protected List<Codec<?>> codecs() {
    return List.of();
  }

  /** Returns a number that is saved with each handler: 0 by default. Raise it to migrate. */
  protected int version() {
    return 0;
  }

  /**
   * Returns how to open a saved handler. Handlers are opened one by one, when their keys are used,
   * so a job's state can hold several versions at once.
   *
   * @param savedVersion the {@link #version} that the handler was saved with
   * @param standard the standard options, with the {@link #codecs}
   */
  protected RestoreOptions restoreOptions(int savedVersion, RestoreOptions standard) {
    return standard;
  }
}
