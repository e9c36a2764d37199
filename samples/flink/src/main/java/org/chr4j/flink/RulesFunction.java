package org.chr4j.flink;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.functions.RuntimeContext;
import org.apache.flink.api.common.state.MapState;
import org.apache.flink.api.common.state.MapStateDescriptor;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.streaming.api.functions.KeyedProcessFunction;
import org.apache.flink.util.Collector;
import org.apache.flink.util.OutputTag;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.persist.Codec;
import org.chr4j.runtime.persist.Persistence;
import org.chr4j.runtime.persist.RestoreOptions;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** Runs {@link KeyedRules} in a task: orders events and timers, and keeps each key's state. */
@SuppressWarnings("NullAway.Init") // Flink calls open() first.
final class RulesFunction<K, I, H extends ChrHandler, O> extends KeyedProcessFunction<K, I, O> {
  private static final long serialVersionUID = 1L;

  private final KeyedRules<K, I, H, O> rules;
  private final TypeInformation<I> eventType;
  private final OutputTag<Rejection<K, I>> rejections;

  private transient ValueState<HandlerState<H>> handlers;

  /** The events that wait for the watermark, by timestamp. */
  private transient MapState<Long, List<I>> waiting;

  /** The timers that the rules have set, as opposed to those that release waiting events. */
  private transient MapState<Long, Boolean> timers;

  /** The latest time that the handler was told. Flink forgets the watermark when it restores. */
  private transient ValueState<Long> reached;

  private transient TypeSerializer<I> events;
  private transient List<Codec<?>> codecs;
  private transient boolean byEventTime;
  private transient Turn<K, O> turn;

  RulesFunction(
      KeyedRules<K, I, H, O> rules,
      TypeInformation<I> eventType,
      OutputTag<Rejection<K, I>> rejections) {
    this.rules = rules;
    this.eventType = eventType;
    this.rejections = rejections;
  }

  @Override
  public void open(OpenContext openContext) {
    RuntimeContext task = getRuntimeContext();
    handlers = task.getState(new ValueStateDescriptor<>("handler", new HandlerSerializer<H>()));
    waiting =
        task.getMapState(new MapStateDescriptor<>("waiting", Types.LONG, Types.LIST(eventType)));
    timers = task.getMapState(new MapStateDescriptor<>("timers", Types.LONG, Types.BOOLEAN));
    reached = task.getState(new ValueStateDescriptor<>("reached", Types.LONG));
    events = task.createSerializer(eventType);
    codecs = List.copyOf(rules.codecs());
    byEventTime = rules.order() == KeyedRules.Order.EVENT_TIME;
    turn = new Turn<>();
  }

  @Override
  public void processElement(I event, Context context, Collector<O> out) throws Exception {
    Long stamp = context.timestamp();
    long time = stamp == null ? Long.MIN_VALUE : stamp;
    K key = context.getCurrentKey();
    if (!byEventTime) {
      tell(key, kept(event), time, context, out);
    } else if (time == Long.MIN_VALUE) {
      throw new IllegalStateException(
          "an event has no timestamp: give the stream a WatermarkStrategy with a timestamp"
              + " assigner, or let order() return ARRIVAL");
    } else if (isLate(time, context)) {
      context.output(rejections, new Rejection<>(key, event, time, "the event is late"));
    } else {
      List<I> simultaneous = waiting.get(time);
      if (simultaneous == null) {
        simultaneous = new ArrayList<>(1);
        context.timerService().registerEventTimeTimer(time);
      }
      simultaneous.add(kept(event));
      waiting.put(time, simultaneous);
    }
  }

  @Override
  public void onTimer(long time, OnTimerContext context, Collector<O> out) throws Exception {
    K key = context.getCurrentKey();
    List<I> due = waiting.get(time);
    if (due != null) {
      waiting.remove(time);
      for (I event : due) {
        tell(key, event, time, context, out);
      }
    }
    if (timers.contains(time)) {
      timers.remove(time);
      tell(key, null, time, context, out);
    }
  }

  /** With object reuse on, Flink overwrites an event once it has been processed. */
  private I kept(I event) {
    return getRuntimeContext().isObjectReuseEnabled() ? events.copy(event) : event;
  }

  private boolean isLate(long time, Context context) throws IOException {
    Long told = reached.value();
    return time <= context.timerService().currentWatermark() || told != null && time <= told;
  }

  /** Tells an event, or else the time. */
  private void tell(K key, @Nullable I event, long time, Context context, Collector<O> out)
      throws Exception {
    turn.begin(key, time);
    HandlerState<H> stored = handlers.value();
    HandlerState<H> state =
        stored != null ? stored : new HandlerState<>(attach(rules.newHandler(), Map.of()));
    LiveHandler<H> live = state.open(this::restore);
    turn.use(live);
    H handler = live.handler();
    Optional<String> failure =
        AtomicCall.attempt(
            handler,
            () -> {
              if (stored == null) {
                rules.start(handler, turn);
              }
              if (event != null) {
                rules.tell(handler, event, turn);
              } else {
                rules.tellTime(handler, time, turn);
              }
            });
    if (failure.isPresent()) {
      context.output(rejections, new Rejection<>(key, event, time, failure.get()));
      return;
    }
    if (turn.dropsHandler) {
      drop(context);
    } else {
      keep(state, context);
    }
    turn.output.forEach(out::collect);
  }

  private LiveHandler<H> restore(byte[] saved) throws IOException {
    H handler = rules.newHandler();
    Map<String, Var> variables;
    try {
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(saved));
      RestoreOptions standard = RestoreOptions.standard().withCodecs(codecs);
      variables = Persistence.restore(handler, in, rules.restoreOptions(in.readInt(), standard));
    } catch (IOException e) {
      throw new IOException(
          "the handler of key " + turn.key() + " cannot be restored: " + e.getMessage(), e);
    }
    return attach(handler, variables);
  }

  private LiveHandler<H> attach(H handler, Map<String, Var> variables) {
    LiveHandler<H> live =
        new LiveHandler<>(handler, new HashMap<>(variables), codecs, rules.version());
    turn.use(live);
    rules.listen(handler, turn);
    return live;
  }

  private void keep(HandlerState<H> state, Context context) throws Exception {
    // The heap back end stores the reference; the others serialise here.
    handlers.update(state);
    for (long time : turn.timers) {
      timers.put(time, true);
      context.timerService().registerEventTimeTimer(time);
    }
    if (byEventTime) {
      Long told = reached.value();
      if (told == null || told < turn.timestamp()) {
        reached.update(turn.timestamp());
      }
    }
  }

  private void drop(Context context) throws Exception {
    for (long time : timers.keys()) {
      if (!waiting.contains(time)) {
        context.timerService().deleteEventTimeTimer(time);
      }
    }
    timers.clear();
    reached.clear();
    handlers.clear();
  }
}
