package org.chr4j.processor.ir;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.chr4j.processor.host.JavaType;
import org.chr4j.runtime.term.Term;

/** A typed expression. Evaluating it changes nothing. */
public sealed interface Expr {
  JavaType type();

  default List<Expr> operands() {
    return List.of();
  }

  /** Returns this expression and all within it, outermost first. */
  default List<Expr> parts() {
    List<Expr> parts = new ArrayList<>(List.of(this));
    for (int i = 0; i < parts.size(); i++) {
      parts.addAll(parts.get(i).operands());
    }
    return parts;
  }

  /** Returns the locals that it reads. */
  default Set<Local> locals() {
    Set<Local> locals = new LinkedHashSet<>();
    for (Expr part : parts()) {
      if (part instanceof Read read) {
        locals.add(read.local());
      }
    }
    return locals;
  }

  /** Returns the greatest risk of its operators. */
  default Operator.Risk risk() {
    Operator.Risk risk = Operator.Risk.NONE;
    for (Expr part : parts()) {
      if (part instanceof Apply apply && apply.operator().risk().compareTo(risk) > 0) {
        risk = apply.operator().risk();
      }
    }
    return risk;
  }

  /** Returns whether it applies an operator of the kind. */
  default boolean is(Operator.Kind kind) {
    return this instanceof Apply apply && apply.operator().kind() == kind;
  }

  /** Returns a copy with each part, innermost first, replaced by what the function makes of it. */
  default Expr rewrite(UnaryOperator<Expr> replace) {
    if (this instanceof Apply apply) {
      List<Expr> operands = apply.operands().stream().map(part -> part.rewrite(replace)).toList();
      return replace.apply(new Apply(apply.operator(), operands, apply.type()));
    }
    return replace.apply(this);
  }

  /** The value of a local. */
  record Read(Local local) implements Expr {
    @Override
    public JavaType type() {
      return local.type();
    }
  }

  /**
   * A Java literal: a Long for every integer type, a Double, a Boolean, a Character, a String or a
   * BigDecimal.
   */
  record Value(Object value, JavaType type) implements Expr {}

  /** A ground term. */
  record Constant(Term term) implements Expr {
    @Override
    public JavaType type() {
      return JavaType.TERM;
    }
  }

  /** An operator on operands. */
  record Apply(Operator operator, List<Expr> operands, JavaType type) implements Expr {}
}
