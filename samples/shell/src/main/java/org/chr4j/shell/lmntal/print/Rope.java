package org.chr4j.shell.lmntal.print;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;

/** Text as a tree, so that nesting does not copy it, and its parts can be sorted afterwards. */
final class Rope {
  /** Compares code points, which is the order of the bytes in UTF-8. */
  static final Comparator<Rope> BYTEWISE = Rope::compare;

  /** What stands before the children. */
  String text;

  final List<Rope> children = new ArrayList<>();
  private final String separator;

  Rope(String text) {
    this(text, "");
  }

  Rope(String text, String separator) {
    this.text = text;
    this.separator = separator;
  }

  Rope add(Rope child) {
    children.add(child);
    return this;
  }

  Rope add(String more) {
    return add(new Rope(more));
  }

  /** Visits it and all its descendants, in the order of the text. */
  void forEach(Consumer<Rope> visitor) {
    for (Cursor cursor = new Cursor(this); cursor.nextPiece(); ) {
      visitor.accept(cursor.piece);
    }
  }

  @Override
  public String toString() {
    StringBuilder all = new StringBuilder();
    forEach(piece -> all.append(piece.text));
    return all.toString();
  }

  private static int compare(Rope one, Rope other) {
    Cursor left = new Cursor(one);
    Cursor right = new Cursor(other);
    while (true) {
      int character = left.nextCharacter();
      int difference = character - right.nextCharacter();
      if (difference != 0 || character < 0) {
        return difference;
      }
    }
  }

  private static final class Cursor {
    private record Level(Iterator<Rope> children, String separator) {}

    private final Deque<Level> levels = new ArrayDeque<>();
    private Rope piece = new Rope("");
    private int offset;
    private boolean separated;

    Cursor(Rope rope) {
      piece.add(rope);
    }

    boolean nextPiece() {
      offset = 0;
      if (!piece.children.isEmpty()) {
        levels.push(new Level(piece.children.iterator(), piece.separator));
        separated = true;
      }
      while (!levels.isEmpty() && !levels.element().children.hasNext()) {
        levels.pop();
      }
      Level level = levels.peek();
      if (level == null) {
        return false;
      }
      boolean separates = !separated && !level.separator.isEmpty();
      piece = separates ? new Rope(level.separator) : level.children.next();
      separated = separates;
      return true;
    }

    /** Returns -1 at the end. */
    int nextCharacter() {
      while (offset == piece.text.length()) {
        if (!nextPiece()) {
          return -1;
        }
      }
      int character = piece.text.codePointAt(offset);
      offset += Character.charCount(character);
      return character;
    }
  }
}
