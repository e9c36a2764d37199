package org.chr4j.runtime.syntax;

/** One definition of an operator, with the highest priority that each operand may have. */
record Operator(String name, Fixity fixity, int priority, int leftMax, int rightMax) {
  static final int MAX_PRIORITY = 1200;

  /** Where an operator stands in relation to its operands. */
  enum Fixity {
    PREFIX,
    INFIX,
    POSTFIX
  }

  static Operator of(int priority, String type, String name) {
    Fixity fixity =
        switch (type) {
          case "fx", "fy" -> Fixity.PREFIX;
          case "xfx", "xfy", "yfx" -> Fixity.INFIX;
          case "xf", "yf" -> Fixity.POSTFIX;
          default ->
              throw new IllegalArgumentException(
                  "an operator's type is one of xfx, xfy, yfx, fx, fy, xf and yf, not "
                      + Spelling.excerpt(type));
        };
    int leftMax = type.startsWith("y") ? priority : priority - 1;
    int rightMax = type.endsWith("y") ? priority : priority - 1;
    return new Operator(name, fixity, priority, leftMax, rightMax);
  }
}
