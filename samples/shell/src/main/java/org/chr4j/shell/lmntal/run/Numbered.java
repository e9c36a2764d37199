package org.chr4j.shell.lmntal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** New things that a body names by number. Each is made when it is first asked for. */
final class Numbered<T> {
  private final List<@Nullable T> made = new ArrayList<>();
  private final Supplier<T> maker;

  Numbered(Supplier<T> maker) {
    this.maker = maker;
  }

  T get(int number) {
    T thing = number < made.size() ? made.get(number) : null;
    if (thing == null) {
      thing = maker.get();
      set(number, thing);
    }
    return thing;
  }

  void set(int number, T thing) {
    while (made.size() <= number) {
      made.add(null);
    }
    made.set(number, thing);
  }
}
