package org.chr4j.shell.compile;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.chr4j.processor.diagnostic.Problem;
import org.chr4j.processor.diagnostic.Problems;

/** A file that the shell cannot use. The message is all that the user needs to read. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes a message that starts with the file's name. */
  public InputException(String message) {
    super(message);
  }

  /** Says why a file could not be read or written. */
  public static InputException of(Object file, IOException failure) {
    String reason = failure.getMessage();
    if (failure instanceof NoSuchFileException) {
      reason = "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (failure instanceof FileSystemException refusal) {
      reason = refusal.getReason();
    }
    return new InputException(file + ": " + reason);
  }

  /** Runs a stage of the processor, and throws all that it reported if that includes an error. */
  public static <T> T unlessClean(Function<Problems, T> stage) {
    Problems problems = new Problems();
    List<T> result = new ArrayList<>();
    problems.attempt(() -> result.add(stage.apply(problems)));
    throwIfErrors(problems);
    return result.get(0);
  }

  static void throwIfErrors(Problems problems) {
    if (problems.hasErrors()) {
      throw new InputException(
          String.join("\n", problems.inOrder().stream().map(Problem::render).toList()));
    }
  }
}
