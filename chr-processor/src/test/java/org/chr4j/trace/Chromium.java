package org.chr4j.trace;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Opens a page in headless Chromium, and runs a script in it as a visitor would act. */
final class Chromium {
  private static final String HELPERS =
      """
      const said = [];
      const say = value => said.push(String(value));
      const texts = selector =>
        [...document.querySelectorAll(selector)].map(each => each.textContent).join(' | ');
      const click = selector =>
        document.querySelector(selector).dispatchEvent(new MouseEvent('click', {bubbles: true}));
      const press = (key, shiftKey) =>
        document.body.dispatchEvent(new KeyboardEvent('keydown', {key, shiftKey, bubbles: true}));
      """;

  private Chromium() {}

  /** Returns what the script passed to {@code say}, and any error that the page raised. */
  static List<String> visit(String page, String script, Path folder)
      throws IOException, InterruptedException {
    String listener =
        "<script>const errors = []; onerror = message => errors.push(message);</script>";
    String driver =
        "<script>{"
            + HELPERS
            + "try {"
            + script
            + "} catch (error) { say(error); }"
            + "document.documentElement.textContent ="
            + " '@@' + [...said, ...errors].map(encodeURIComponent).join(',') + '@@'; }</script>";
    Path file = folder.resolve("page.html");
    Files.writeString(file, page.replace("<body>", "<body>" + listener).replace("</body>", driver));
    String dom = dumpDom(file, folder);
    return Stream.of(dom.split("@@")[1].split(","))
        .map(part -> URLDecoder.decode(part, StandardCharsets.UTF_8))
        .toList();
  }

  private static String dumpDom(Path file, Path folder) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--window-size=1280,800",
                "--dump-dom"));
    if ("root".equals(System.getProperty("user.name"))) {
      // Chromium refuses to start its sandbox as root.
      command.add("--no-sandbox");
    }
    command.add(file.toUri().toString());
    Path out = folder.resolve("dom.txt");
    Path log = folder.resolve("log.txt");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertWithMessage("Chromium ended").that(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertWithMessage(Files.readString(log)).that(process.exitValue()).isEqualTo(0);
    return Files.readString(out);
  }
}
