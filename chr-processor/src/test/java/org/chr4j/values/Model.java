package org.chr4j.values;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Types that rules can name simply only through a declaration or an import. */
public final class Model {
  private Model() {}

  public sealed interface Expr {
    record Num(long value) implements Expr {}

    record Add(Expr left, Expr right) implements Expr {}

    record Neg(Expr operand) implements Expr {}

    record Zero() implements Expr {}
  }

  public record Point(int x, int y) {}

  public record Segment(Point from, Point to) {}

  public record Box<T>(T content) {}

  public record Path(List<Point> points) {}

  public enum Tier {
    BRONZE,
    SILVER,
    GOLD
  }

  public record Customer(String name, Tier tier, @Nullable String mail) {}

  /** No declaration mentions this one. */
  public record Label(String text) {
    public Label(long number) {
      this("#" + number);
    }
  }
}
