package org.chr4j.processor.ir;

import java.util.Objects;
import org.chr4j.processor.host.JavaType;
import org.jspecify.annotations.Nullable;

/** A value with a name: a rule's variable or a temporary. Locals are told apart by identity. */
public final class Local {
  private final String name;
  private final JavaType type;

  private final @Nullable Symbol symbol;

  public Local(String name, JavaType type) {
    this(name, type, null);
  }

  private Local(String name, JavaType type, @Nullable Symbol symbol) {
    this.name = name;
    this.type = type;
    this.symbol = symbol;
  }

  /** Makes a local for a stored constraint. */
  public static Local node(String name, Symbol symbol) {
    return new Local(name, JavaType.OBJECT, symbol);
  }

  public boolean isNode() {
    return symbol != null;
  }

  /** Returns the kind of constraint that a node holds. */
  public Symbol symbol() {
    return Objects.requireNonNull(symbol);
  }

  public String name() {
    return name;
  }

  public JavaType type() {
    return type;
  }

  /** Returns the expression that reads it. */
  public Expr read() {
    return new Expr.Read(this);
  }

  @Override
  public String toString() {
    return name;
  }
}
