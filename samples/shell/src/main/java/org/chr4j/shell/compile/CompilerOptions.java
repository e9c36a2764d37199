package org.chr4j.shell.compile;

import java.nio.file.Path;
import java.util.List;
import org.chr4j.annotations.Mode;

/**
 * What {@code @Handler} and javac's command line would say about a rule file.
 *
 * @param classPath where the Java classes are that the rules call
 */
public record CompilerOptions(
    Mode mode, boolean complete, boolean trace, boolean optimize, List<Path> classPath) {
  CompilerOptions withTrace() {
    return new CompilerOptions(mode, complete, true, optimize, classPath);
  }
}
