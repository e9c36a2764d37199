package org.chr4j.processor;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.annotation.processing.Filer;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Finds what an earlier build left where this one writes. */
final class OutputFolders {
  private OutputFolders() {}

  /** Returns where the source of a top-level class goes, or null if that is not on a disk. */
  static @Nullable Path source(Filer filer, String qualifiedName) {
    return find(filer, StandardLocation.SOURCE_OUTPUT, qualifiedName, ".java");
  }

  /** Returns where its class file goes, or null if that is not on a disk. */
  static @Nullable Path classFile(Filer filer, String qualifiedName) {
    return find(filer, StandardLocation.CLASS_OUTPUT, qualifiedName, ".class");
  }

  /** Reads a source. Generated ones are ASCII, and this decoding accepts any other too. */
  static String text(Path source) throws IOException {
    return Files.readString(source, StandardCharsets.ISO_8859_1);
  }

  private static @Nullable Path find(
      Filer filer, StandardLocation location, String name, String extension) {
    int dot = name.lastIndexOf('.');
    try {
      URI uri =
          filer
              .getResource(
                  location,
                  name.substring(0, Math.max(0, dot)),
                  name.substring(dot + 1) + extension)
              .toUri();
      return "file".equals(uri.getScheme()) ? Path.of(uri) : null;
    } catch (IOException | RuntimeException notThere) {
      // Compilers differ in what they throw for a missing file or an unset location.
      return null;
    }
  }
}
