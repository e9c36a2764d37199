package org.chr4j.processor.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.Filer;
import javax.tools.StandardLocation;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.diagnostic.Source;
import org.chr4j.processor.parse.Sizes;
import org.chr4j.runtime.syntax.SourceText;
import org.chr4j.runtime.syntax.SyntaxException;
import org.jspecify.annotations.Nullable;

/** Finds and decodes {@code .chr} files. */
final class RuleFiles {
  private static final List<StandardLocation> SEARCH_PATH =
      List.of(
          StandardLocation.CLASS_OUTPUT, StandardLocation.SOURCE_PATH, StandardLocation.CLASS_PATH);
  private static final int LARGEST = 4 << 20;

  private RuleFiles() {}

  /** Reads a file from the package, or if its name starts with a slash, from the root. */
  static String read(Filer filer, String packageName, String name, Place annotation) {
    String text = find(filer, packageName, name, annotation);
    if (text == null) {
      throw Message.RULE_FILE_NOT_FOUND.at(annotation, pathOf(packageName, name)).reject();
    }
    return text;
  }

  /**
   * Reads the file that another names, as Prolog finds it: beside that one, and first as {@code
   * .pl}.
   */
  static @Nullable Source beside(Filer filer, String packageName, Place from, String name) {
    Source loader = from.source();
    String folder = Objects.requireNonNullElse(loader.fileName(), "").replaceFirst("[^/]*$", "");
    for (String candidate : List.of(name + ".pl", name)) {
      String path = normalised(name.startsWith("/") ? candidate : folder + candidate);
      path = path.startsWith("..") ? normalised("/" + pathOf(packageName, path)) : path;
      String text = find(filer, packageName, path, from);
      if (text != null) {
        return new Source(text, path, loader.annotation(), loader.lenient());
      }
    }
    return null;
  }

  private static String normalised(String path) {
    Deque<String> parts = new ArrayDeque<>();
    for (String part : path.split("/", -1)) {
      if (part.equals("..") && !parts.isEmpty() && !Set.of("", "..").contains(parts.getLast())) {
        parts.removeLast();
      } else if (!part.equals(".")) {
        parts.add(part);
      }
    }
    return String.join("/", parts);
  }

  private static String pathOf(String packageName, String name) {
    return name.startsWith("/") || packageName.isEmpty()
        ? name
        : packageName.replace('.', '/') + "/" + name;
  }

  private static @Nullable String find(
      Filer filer, String packageName, String name, Place annotation) {
    boolean absolute = name.startsWith("/");
    for (StandardLocation location : SEARCH_PATH) {
      byte[] bytes;
      try (InputStream in =
          filer
              .getResource(
                  location, absolute ? "" : packageName, absolute ? name.substring(1) : name)
              .openInputStream()) {
        bytes = in.readNBytes(LARGEST + 1);
      } catch (IOException | RuntimeException notThere) {
        // Compilers differ in what they throw for a missing file, a bad name or an unset location.
        continue;
      }
      Sizes.check(bytes.length, LARGEST, "bytes in " + name, annotation);
      try {
        return SourceText.decode(bytes);
      } catch (SyntaxException undecodable) {
        throw Message.RULE_FILE_UNREADABLE
            .at(annotation, name, String.valueOf(undecodable.getMessage()))
            .reject();
      }
    }
    return null;
  }
}
