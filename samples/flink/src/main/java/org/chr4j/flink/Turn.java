package org.chr4j.flink;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * The event or timer that is being told, and the effects that wait for it to succeed. One object
 * serves all keys of a task in turn, because listeners keep it.
 */
final class Turn<K, O> implements KeyContext<K, O> {
  final List<O> output = new ArrayList<>();
  final List<Long> timers = new ArrayList<>();
  boolean dropsHandler;

  private @Nullable K key;
  private @Nullable LiveHandler<?> handler;
  private long timestamp;

  void begin(K key, long timestamp) {
    this.key = key;
    this.timestamp = timestamp;
    handler = null;
    output.clear();
    timers.clear();
    dropsHandler = false;
  }

  void use(LiveHandler<?> handler) {
    this.handler = handler;
  }

  @Override
  public K key() {
    return Objects.requireNonNull(key);
  }

  @Override
  public long timestamp() {
    return timestamp;
  }

  @Override
  public void emit(O value) {
    output.add(Objects.requireNonNull(value, "value"));
  }

  @Override
  public void setTimer(long time) {
    timers.add(time);
  }

  @Override
  public Var variable(String name) {
    return Objects.requireNonNull(handler).variable(name);
  }

  @Override
  public void dropHandler() {
    dropsHandler = true;
  }
}
