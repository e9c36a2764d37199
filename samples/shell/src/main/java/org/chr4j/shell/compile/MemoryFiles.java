package org.chr4j.shell.compile;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;
import org.chr4j.runtime.syntax.SourceText;
import org.jspecify.annotations.Nullable;

/** Keeps the rule files and all that is made of them off the disk. */
final class MemoryFiles extends ForwardingJavaFileManager<JavaFileManager> {
  private final Map<String, MemoryFile> resources = new HashMap<>();
  private final Map<String, MemoryFile> classes = new HashMap<>();

  MemoryFiles(JavaFileManager disk) {
    super(disk);
  }

  /** Puts a file in the class output, which is where the processor looks first. */
  void addResource(String name, String text) {
    resources.put(name, new MemoryFile(name, Kind.OTHER, text));
  }

  @Override
  public FileObject getFileForOutput(
      Location location, String packageName, String name, @Nullable FileObject sibling)
      throws IOException {
    MemoryFile resource = resources.get("/" + name);
    if (resource != null) {
      return resource;
    }
    // It is a file that a rule file loads.
    Path file = Path.of(new File("/" + name).toURI());
    return new MemoryFile(name, Kind.OTHER, SourceText.decode(Files.readAllBytes(file)));
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, Kind kind, @Nullable FileObject sibling) {
    MemoryFile file = new MemoryFile(className, kind);
    if (kind == Kind.CLASS) {
      classes.put(className, file);
    }
    return file;
  }

  @Override
  public boolean isSameFile(FileObject a, FileObject b) {
    return a.toUri().equals(b.toUri());
  }

  /** Returns a loader for the classes that were written. */
  ClassLoader loader(ClassLoader parent) {
    return new Loader(parent, classes);
  }

  private static final class Loader extends ClassLoader {
    private final Map<String, MemoryFile> classes;

    Loader(ClassLoader parent, Map<String, MemoryFile> classes) {
      super(parent);
      this.classes = classes;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      MemoryFile file = classes.get(name);
      if (file == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] bytes = file.bytes();
      return defineClass(name, bytes, 0, bytes.length);
    }
  }
}
