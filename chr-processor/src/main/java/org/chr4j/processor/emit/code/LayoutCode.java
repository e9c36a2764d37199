package org.chr4j.processor.emit.code;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import java.util.List;
import org.chr4j.processor.ir.MatchStep;
import org.jspecify.annotations.Nullable;

/** What differs between the layouts of a store: how code gets at a stored constraint. */
public interface LayoutCode {
  /**
   * Where a loop goes on after its body has spilled.
   *
   * @param finished whether the loop had finished with the cursor, or was busy with it
   * @param condition unless this holds, the loop starts afresh
   */
  record Cursor(String node, boolean finished, String condition) {
    String method() {
      return finished ? "after" : "from";
    }

    CodeBlock orElse(CodeBlock resumed, CodeBlock afresh) {
      return CodeBlock.of("$L ? $L : $L", condition, resumed, afresh);
    }
  }

  /**
   * A loop over stored constraints.
   *
   * @param node what its variable is called
   * @param nested whether it is inside another over the same store
   */
  record Loop(
      MatchStep.Scan scan,
      String node,
      List<CodeBlock> key,
      List<CodeBlock> bounds,
      List<CodeBlock> olderThan,
      boolean nested,
      @Nullable Cursor cursor) {}

  /** The statements before a loop, its {@code for} clause, and what each turn starts with. */
  record Header(CodeBlock before, CodeBlock clause, CodeBlock turn) {}

  /** Returns the type of what identifies a stored constraint. */
  TypeName handle();

  /** Returns the handle of no constraint. */
  String none();

  /**
   * Returns the fields for what loops read, which the store sets. A look-up mostly waits for a
   * chain of loads, and so they are in the program, where that chain starts.
   */
  List<FieldSpec> programFields();

  CodeBlock argument(String node, int position);

  CodeBlock age(String node);

  CodeBlock isAlive(String node);

  /** Returns whether a loop that goes on after a removal can come to a dead constraint. */
  boolean meetsDead();

  Header header(Loop loop);

  /** Returns the statement that removes what a loop has found. */
  CodeBlock remove(String node);

  /** Returns the statement that removes the active constraint. */
  CodeBlock removeActive(String node);

  /** Returns what a matcher starts with if its active constraint is stored. */
  CodeBlock enter(String node, List<String> arguments);

  /** Returns what a frame must keep to find the active constraint again. */
  List<ParameterSpec> saved(String node);

  /** Returns what a resumed matcher does before it reads the active constraint's arguments. */
  CodeBlock reenter(String node);
}
