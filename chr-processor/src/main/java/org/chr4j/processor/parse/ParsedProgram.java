package org.chr4j.processor.parse;

import java.util.List;
import org.chr4j.runtime.syntax.Operators;

/**
 * The declarations and rules of one handler.
 *
 * @param operators the declared operators, in order
 * @param isWhole false if a declaration could not be read, so that unknown names prove nothing
 */
public record ParsedProgram(
    List<Declaration> declarations,
    List<RuleSyntax> rules,
    List<RuleSyntax> queries,
    Modules modules,
    List<OperatorDeclaration> operators,
    boolean isWhole) {
  /** The arguments of an {@code op} directive. */
  public record OperatorDeclaration(int priority, String type, String name) {}

  /** Returns the standard operators with the declared ones. */
  public Operators operatorTable() {
    return operatorTable(operators);
  }

  /** Returns the standard operators with some more. */
  public static Operators operatorTable(List<OperatorDeclaration> operators) {
    Operators table = Operators.standard();
    operators.forEach(op -> table.define(op.priority(), op.type(), op.name()));
    return table;
  }
}
