package org.chr4j.shell.compile;

import java.util.List;
import java.util.function.Supplier;
import org.chr4j.processor.parse.Declaration;
import org.chr4j.processor.parse.ParsedProgram;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.syntax.Operators;
import org.chr4j.runtime.trace.Trace;

/** The handler class that was generated from a rule file. */
public final class CompiledRules {
  private final Class<? extends ChrHandler> type;
  private final CompilerOptions options;
  private final Operators operators;
  private final List<Declaration> declarations;
  private final Supplier<CompiledRules> tracingCompiler;

  CompiledRules(
      Class<? extends ChrHandler> type,
      CompilerOptions options,
      ParsedProgram program,
      Supplier<CompiledRules> tracingCompiler) {
    this.type = type;
    this.options = options;
    this.operators = program.operatorTable();
    this.declarations = program.declarations();
    this.tracingCompiler = tracingCompiler;
  }

  /** Returns how the rules were compiled. */
  public CompilerOptions options() {
    return options;
  }

  /** Returns the standard operators with those of the file. */
  public Operators operators() {
    return operators;
  }

  /** Returns the declared constraints. */
  public List<Declaration> declarations() {
    return declarations;
  }

  /** Compiles the same text with tracing, whatever has since become of its file. */
  public CompiledRules compileTraced() {
    return tracingCompiler.get();
  }

  /** Makes a handler with an empty store. */
  public ChrHandler newHandler() {
    try {
      return type.getConstructor().newInstance();
    } catch (ReflectiveOperationException fault) {
      throw new IllegalStateException("cannot make the generated handler", fault);
    }
  }

  /** Returns the trace of a handler whose rules were compiled with tracing. */
  public Trace traceOf(ChrHandler handler) {
    try {
      return (Trace) type.getMethod("trace").invoke(handler);
    } catch (ReflectiveOperationException fault) {
      throw new IllegalStateException("the generated handler has no trace", fault);
    }
  }
}
