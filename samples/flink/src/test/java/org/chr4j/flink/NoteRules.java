package org.chr4j.flink;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.chr4j.flink.Account.Note;
import org.chr4j.flink.account.AccountHandler;
import org.chr4j.runtime.persist.Codec;

/** Stores each event as a note, emits all its key's notes, and counts the codec's work. */
final class NoteRules extends KeyedRules<String, String, AccountHandler, String> {
  private static final long serialVersionUID = 1L;

  final AtomicInteger notesSaved = new AtomicInteger();
  final AtomicInteger notesRestored = new AtomicInteger();

  @Override
  protected AccountHandler newHandler() {
    return new AccountHandler();
  }

  @Override
  protected void listen(AccountHandler account, KeyContext<String, String> context) {
    account.onNoteAdded(
        added -> account.noteConstraints().forEach(note -> context.emit(note.note().text)));
  }

  @Override
  protected void tell(AccountHandler account, String event, KeyContext<String, String> context) {
    account.note(new Note(event));
  }

  @Override
  protected Order order() {
    return Order.ARRIVAL;
  }

  @Override
  protected List<Codec<?>> codecs() {
    return List.of(
        Codec.ofText(
            "note",
            Note.class,
            note -> {
              notesSaved.incrementAndGet();
              return note.text;
            },
            text -> {
              notesRestored.incrementAndGet();
              return new Note(text);
            }));
  }
}
