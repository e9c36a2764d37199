package org.chr4j.processor.toolchain;

import com.palantir.javapoet.JavaFile;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chr4j.annotations.Rule;
import org.chr4j.processor.ChrProcessor;
import org.chr4j.runtime.term.Var;

/** Where this build's classes are, so that a test can offer a compiler just what a user has. */
public final class Locations {
  static final Path ANNOTATIONS = of(Rule.class);
  static final Path RUNTIME = of(Var.class);
  static final Path CHECKOUT = Path.of("").toAbsolutePath().getParent();

  /** What users compile against. */
  public static final String LIBRARIES = join(ANNOTATIONS, RUNTIME);

  static final String PROCESSOR = join(of(ChrProcessor.class), of(JavaFile.class), LIBRARIES);

  private Locations() {}

  static Path of(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  static String join(Object... entries) {
    return Stream.of(entries).map(Object::toString).collect(Collectors.joining(File.pathSeparator));
  }
}
