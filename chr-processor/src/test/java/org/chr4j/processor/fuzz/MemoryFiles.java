package org.chr4j.processor.fuzz;

import java.io.OutputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;

/** Keeps generated sources in memory and drops class files. */
final class MemoryFiles extends ForwardingJavaFileManager<JavaFileManager> {
  private final List<String> sourceNames = new ArrayList<>();

  MemoryFiles(JavaFileManager files) {
    super(files);
  }

  static JavaFileObject source(String className, String text) {
    MemoryFile file = new MemoryFile(className, JavaFileObject.Kind.SOURCE);
    file.text.write(text);
    return file;
  }

  List<String> sourceNames() {
    return sourceNames;
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
    if (kind == JavaFileObject.Kind.SOURCE) {
      sourceNames.add(className);
    }
    return new MemoryFile(className, kind);
  }

  private static final class MemoryFile extends SimpleJavaFileObject {
    private final StringWriter text = new StringWriter();

    MemoryFile(String className, Kind kind) {
      super(URI.create("memory:///" + className.replace('.', '/') + kind.extension), kind);
    }

    @Override
    public Writer openWriter() {
      return text;
    }

    @Override
    public OutputStream openOutputStream() {
      return OutputStream.nullOutputStream();
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text.toString();
    }
  }
}
