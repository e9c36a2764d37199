package org.chr4j.shell.compile;

import java.util.List;
import java.util.stream.Collectors;
import javax.tools.JavaFileObject;
import org.chr4j.processor.emit.code.ApiNames;
import org.chr4j.processor.host.JavaType;

/**
 * The annotated class that hands one rule file to the processor. Its names are made up, so that the
 * file can have any name, and the user never sees them.
 */
record Wrapper(RuleText rules, int number, CompilerOptions options, Embedding embedding) {
  private static final String PACKAGE = "org.chr4j.shell.loaded";

  /** It stands in the real file's folder, where the files that it loads are looked for. */
  String resourceName() {
    return folder() + simpleName() + ".chr";
  }

  private String folder() {
    return rules.folder().toAbsolutePath().normalize().toUri().getPath().replaceFirst("/?$", "/");
  }

  String handlerName() {
    JavaType.Declared type = new JavaType.Declared(PACKAGE, List.of(simpleName()), List.of());
    return ApiNames.defaultPackage(type) + "." + ApiNames.handler(type, options.mode());
  }

  JavaFileObject source() {
    String text =
        """
        package %s;
        import org.chr4j.annotations.*;
        @RuleFile(value = "%s", lenient = true)
        @Handler(modes = Mode.%s, complete = %s, trace = %s, imports = {%s})
        %s
        public final class %s {}
        """
            .formatted(
                PACKAGE,
                resourceName().replaceAll("[\"\\\\]", "\\\\$0").replace("\n", "\\n"),
                options.mode(),
                options.complete(),
                options.trace(),
                embedding.imports().stream()
                    .map(type -> type.getCanonicalName() + ".class")
                    .collect(Collectors.joining(", ")),
                embedding.declarations().stream()
                    .map("@Constraint(\"%s\")"::formatted)
                    .collect(Collectors.joining(" ")),
                simpleName());
    return new MemoryFile(PACKAGE + "." + simpleName(), JavaFileObject.Kind.SOURCE, text);
  }

  /** Rewrites one of the processor's messages as {@code FILE:line:column: severity: text}. */
  String describe(String severity, String message) {
    int placeEnd = message.startsWith("/") ? message.indexOf(": ", folder().length()) : -1;
    String place = placeEnd < 0 ? rules.name() : asUserNamesThem(message.substring(0, placeEnd));
    String text = asUserNamesThem(message.substring(placeEnd < 0 ? 0 : placeEnd + 2));
    // javac indents all lines of a message but the first.
    return place + ": " + severity + ": " + text.replace("\n  ", "\n");
  }

  private String asUserNamesThem(String text) {
    String named =
        text.replace(PACKAGE + "." + simpleName(), resourceName())
            .replace(resourceName(), rules.name());
    return rules.folder().isAbsolute() || !named.startsWith(folder())
        ? named
        : rules.folder().resolve(named.substring(folder().length())).toString();
  }

  private String simpleName() {
    return "ShellRules" + number;
  }
}
