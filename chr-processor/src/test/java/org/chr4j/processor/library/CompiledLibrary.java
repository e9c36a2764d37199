package org.chr4j.processor.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.chr4j.runtime.prolog.Library;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;

/** A program that reaches all of the library, so that its goals run the compiled clauses. */
final class CompiledLibrary implements AutoCloseable {
  private final URLClassLoader loader;
  private final Constructor<?> create;

  CompiledLibrary(Path folder, boolean optimised) throws IOException, ReflectiveOperationException {
    Files.writeString(folder.resolve("all.chr"), program());
    Path source =
        Files.writeString(
            folder.resolve("All.java"),
            "@org.chr4j.annotations.RuleFile(\"all.chr\") public class All {}");
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    String[] arguments = {
      "-cp",
      System.getProperty("java.class.path"),
      "-processor",
      "org.chr4j.processor.ChrProcessor",
      "-Achr.optimize=" + optimised,
      "-d",
      folder.toString(),
      source.toString()
    };
    ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments);
    assertEquals("", messages.toString(StandardCharsets.UTF_8));
    loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
    create = loader.loadClass("AllHandler").getConstructor();
  }

  /** Returns the head of each predicate that is written in Prolog, with distinct variables. */
  static Set<Term> predicates() {
    Set<Term> heads = new LinkedHashSet<>();
    for (String text : Library.texts().values()) {
      for (Term clause : Library.read(text)) {
        Term head = clause instanceof Compound rule && rule.is(":-", 2) ? rule.arg(0) : clause;
        heads.add(
            head instanceof Compound call
                ? Compound.of(call.name(), arguments(call.arity()))
                : head);
      }
    }
    return heads;
  }

  Prolog start() {
    try {
      return new Prolog((PlainHandler) create.newInstance());
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError("the handler cannot be made", failure);
    }
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }

  private static Term[] arguments(int arity) {
    return IntStream.range(0, arity).mapToObj(i -> Atom.of("V" + i)).toArray(Term[]::new);
  }

  private static String program() {
    StringBuilder text = new StringBuilder(":- chr_constraint c/0.\n");
    int count = 0;
    for (Term head : predicates()) {
      String goal = head.toString().replaceAll("'(V\\d+)'", "$1");
      String parameters = head instanceof Compound ? goal.substring(goal.indexOf('(')) : "";
      text.append("reach" + count++ + parameters + " :- " + goal + ".\n");
    }
    return text.toString();
  }
}
