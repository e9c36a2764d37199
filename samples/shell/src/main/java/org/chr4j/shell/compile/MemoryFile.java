package org.chr4j.shell.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.URI;
import java.net.URISyntaxException;
import javax.tools.SimpleJavaFileObject;

/** A source, class or resource that the compiler reads or writes. */
final class MemoryFile extends SimpleJavaFileObject {
  private final ByteArrayOutputStream contents = new ByteArrayOutputStream();

  MemoryFile(String binaryName, Kind kind) {
    super(uriOf(binaryName.replace('.', '/') + kind.extension), kind);
  }

  MemoryFile(String binaryName, Kind kind, String text) {
    this(binaryName, kind);
    contents.writeBytes(text.getBytes(UTF_8));
  }

  byte[] bytes() {
    return contents.toByteArray();
  }

  @Override
  public InputStream openInputStream() {
    return new ByteArrayInputStream(bytes());
  }

  @Override
  public OutputStream openOutputStream() {
    contents.reset();
    return contents;
  }

  @Override
  public Writer openWriter() {
    return new OutputStreamWriter(openOutputStream(), UTF_8);
  }

  @Override
  public String getCharContent(boolean ignoreEncodingErrors) {
    return contents.toString(UTF_8);
  }

  private static URI uriOf(String path) {
    try {
      return new URI("memory", null, "/" + path, null);
    } catch (URISyntaxException impossible) {
      throw new IllegalArgumentException(path, impossible);
    }
  }
}
