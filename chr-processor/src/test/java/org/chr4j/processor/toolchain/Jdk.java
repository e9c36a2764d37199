package org.chr4j.processor.toolchain;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An installed JDK, whose tools run as processes of their own. */
public record Jdk(Path home) {
  /** The JDK that runs the tests. */
  public static final Jdk CURRENT = new Jdk(Path.of(System.getProperty("java.home")));

  /** Short runs are quicker without the optimising compiler. */
  static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  /** Finds a JDK of a release such as 25, or skips the test. */
  static Jdk find(int release) throws IOException {
    String variable = "JAVA" + release + "_HOME";
    if (System.getenv(variable) != null) {
      return new Jdk(Path.of(System.getenv(variable)));
    }
    for (Path home : usualHomes()) {
      Path description = home.resolve("release");
      if (Files.exists(description)
          && Files.exists(home.resolve("lib/ct.sym"))
          && Files.readString(description).matches("(?s).*JAVA_VERSION=\"" + release + "\\b.*")) {
        return new Jdk(home);
      }
    }
    return abort("no JDK " + release + " in the usual folders; set " + variable);
  }

  private static List<Path> usualHomes() throws IOException {
    Path user = Path.of(System.getProperty("user.home"));
    List<Path> homes = new ArrayList<>(List.of(CURRENT.home));
    for (Path folder :
        List.of(
            CURRENT.home.getParent(),
            Path.of("/usr/lib/jvm"),
            Path.of("/Library/Java/JavaVirtualMachines"),
            user.resolve(".sdkman/candidates/java"),
            user.resolve(".jdks"))) {
      if (Files.isDirectory(folder)) {
        try (Stream<Path> entries = Files.list(folder)) {
          entries.sorted().forEach(e -> homes.addAll(List.of(e, e.resolve("Contents/Home"))));
        }
      }
    }
    return homes;
  }

  /** Runs {@code java}. */
  public Outcome java(Path folder, List<String> arguments)
      throws IOException, InterruptedException {
    return run(folder, "java", "", arguments);
  }

  Outcome javac(Path folder, List<String> arguments) throws IOException, InterruptedException {
    return run(folder, "javac", "-J", arguments);
  }

  private Outcome run(Path folder, String tool, String jvmPrefix, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(home.resolve("bin").resolve(tool).toString()));
    QUICK_START.forEach(option -> command.add(jvmPrefix + option));
    command.addAll(arguments);
    return Outcome.of(folder, Map.of(), command);
  }
}
