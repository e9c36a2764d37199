package org.chr4j.processor.random.values;

import java.math.BigDecimal;
import java.util.List;
import org.chr4j.processor.random.Dice;

/** A record that implements {@link Shape}, as the oracle sees it. */
enum Variant {
  DOT(Shape.Dot.class, Type.LONG),
  TAG(Shape.Tag.class, Type.TEXT, Type.DECIMAL),
  PAIR(Shape.Pair.class, Type.SHAPE, Type.SHAPE),
  BOX(Shape.Box.class, Type.MAYBE, Type.LONGS);

  final List<Type> components;
  private final Class<? extends Shape> type;

  Variant(Class<? extends Shape> type, Type... components) {
    this.type = type;
    this.components = List.of(components);
  }

  static Variant choose(Dice dice) {
    return dice.pick(List.of(DOT, DOT, TAG, PAIR, PAIR, BOX));
  }

  String written(Dice dice) {
    return (dice.percent(20) ? "Shape." : "") + type.getSimpleName();
  }

  String accessor(int index) {
    return type.getRecordComponents()[index].getName();
  }

  boolean describes(Object value) {
    return type.isInstance(value);
  }

  static List<Object> parts(Object shape) {
    if (shape instanceof Shape.Dot dot) {
      return List.of(Long.valueOf(dot.size()));
    } else if (shape instanceof Shape.Tag tag) {
      return List.of(tag.name(), tag.price());
    } else if (shape instanceof Shape.Pair pair) {
      return List.of(pair.left(), pair.right());
    }
    Shape.Box box = (Shape.Box) shape;
    return List.of(box.content() == null ? Type.NULL : box.content(), box.sizes());
  }

  Shape build(List<Object> parts) {
    return switch (this) {
      case DOT -> new Shape.Dot(Math.toIntExact((Long) parts.get(0)));
      case TAG -> new Shape.Tag((String) parts.get(0), (BigDecimal) parts.get(1));
      case PAIR -> new Shape.Pair((Shape) parts.get(0), (Shape) parts.get(1));
      case BOX ->
          new Shape.Box(
              parts.get(0) instanceof Shape content ? content : null,
              ((List<?>) parts.get(1)).stream().map(Long.class::cast).toList());
    };
  }
}
