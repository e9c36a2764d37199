package org.chr4j.processor.toolchain;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The Maven that runs the tests, with a local repository of its own. */
record Maven(Path repository) {
  /** Links to all that the user's repository has cached, except chr4j, which is installed apart. */
  static Maven withScratchRepository(Path repository) throws IOException {
    String cache = System.getProperty("localRepository");
    assumeTrue(cache != null, "this test must be run by Maven");
    link(Path.of(cache), repository, "org");
    link(Path.of(cache, "org"), repository.resolve("org"), "chr4j");
    return new Maven(repository);
  }

  private static void link(Path from, Path to, String except) throws IOException {
    Files.createDirectories(to);
    try (Stream<Path> entries = Files.list(from)) {
      for (Path entry : entries.filter(e -> Files.isDirectory(e) && !e.endsWith(except)).toList()) {
        Files.createSymbolicLink(to.resolve(entry.getFileName()), entry);
      }
    }
  }

  /** Runs a build that must succeed, and returns its log. */
  String run(Jdk jdk, Path folder, String... arguments) throws IOException, InterruptedException {
    String launcher = File.separatorChar == '/' ? "mvn" : "mvn.cmd";
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("maven.home"), "bin", launcher).toString());
    command.addAll(List.of("-B", "-Dmaven.repo.local=" + repository));
    command.addAll(List.of(arguments));
    Map<String, String> environment =
        Map.of("JAVA_HOME", jdk.home().toString(), "MAVEN_OPTS", String.join(" ", Jdk.QUICK_START));
    return Outcome.of(folder, environment, command).succeeded();
  }

  /** Returns an installed jar; the suffix is empty, or a classifier such as {@code -sources}. */
  Path jar(String artifact, String suffix) {
    String version = System.getProperty("chr4j.version");
    return repository.resolve(
        Path.of("org", "chr4j", artifact, version, artifact + "-" + version + suffix + ".jar"));
  }

  /** Removes the links, so that no clean-up can follow them. */
  void unlink() throws IOException {
    try (Stream<Path> entries = Files.walk(repository, 2)) {
      for (Path link : entries.filter(Files::isSymbolicLink).toList()) {
        Files.delete(link);
      }
    }
  }
}
