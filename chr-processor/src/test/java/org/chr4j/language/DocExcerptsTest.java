package org.chr4j.language;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the examples in the manual true: each is an excerpt of a file that the build runs. */
class DocExcerptsTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern FROM = Pattern.compile("<!-- from: (\\S+) -->");
  private static final Set<String> GAPS = Set.of("// ...", "% ...");

  @Test
  void everyExcerptOccursInItsFile() throws IOException {
    List<String> faults = new ArrayList<>();
    try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
      Stream<Path> pages =
          Stream.concat(
              docs, Stream.of(ROOT.resolve("README.md"), ROOT.resolve("samples/README.md")));
      for (Path page :
          pages.filter(path -> path.toString().endsWith(".md") && Files.exists(path)).toList()) {
        faults.addAll(faults(ROOT, page));
      }
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void theCheckNoticesEachKindOfFault(@TempDir Path root) throws IOException {
    Files.writeString(root.resolve("A.java"), "a\n  b\nc\nd\n");
    String from = "<!-- from: A.java -->\n";
    assertThat(check(root, from + "```java\na\nb\n// ...\nd\n```")).isEmpty();
    assertThat(check(root, from + "```java\na\nc\n```")).hasSize(1);
    assertThat(check(root, from + "```java\nc\n// ...\na\n```")).hasSize(1);
    assertThat(check(root, "```java\na\n```")).hasSize(1);
    assertThat(check(root, from + "text")).hasSize(1);
    assertThat(check(root, "<!-- from: B.java -->\n```java\na\n```")).hasSize(1);
  }

  private static List<String> check(Path root, String page) throws IOException {
    return faults(
        root,
        Files.writeString(Files.createDirectories(root.resolve("docs")).resolve("page.md"), page));
  }

  private static List<String> faults(Path root, Path page) throws IOException {
    List<String> lines = stripped(page);
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String place = root.relativize(page) + ":" + (i + 1) + ": ";
      Matcher from = FROM.matcher(lines.get(i));
      boolean isExample = lines.get(i).equals("```java") || lines.get(i).equals("```prolog");
      if (isExample && (i == 0 || !FROM.matcher(lines.get(i - 1)).matches())) {
        faults.add(place + "the example does not say which tested file it is from");
      } else if (from.matches()) {
        Path source = root.resolve(from.group(1));
        if (i + 1 == lines.size() || !lines.get(i + 1).startsWith("```")) {
          faults.add(place + "no code block follows");
        } else if (!Files.isRegularFile(source)) {
          faults.add(place + "there is no " + from.group(1));
        } else if (!occurs(
            lines.stream().skip(i + 2L).takeWhile(line -> !line.equals("```")).toList(),
            stripped(source))) {
          faults.add(place + "the block is not in " + from.group(1));
        }
      }
    }
    return faults;
  }

  /** The runs of lines between gaps must occur whole, and in order. */
  private static boolean occurs(List<String> block, List<String> source) {
    List<String> rest = source;
    int start = 0;
    for (int end = 0; end <= block.size(); end++) {
      if (end == block.size() || GAPS.contains(block.get(end))) {
        int at = Collections.indexOfSubList(rest, block.subList(start, end));
        if (at < 0) {
          return false;
        }
        rest = rest.subList(at + end - start, rest.size());
        start = end + 1;
      }
    }
    return true;
  }

  private static List<String> stripped(Path file) throws IOException {
    return Files.readAllLines(file).stream().map(String::strip).toList();
  }
}
