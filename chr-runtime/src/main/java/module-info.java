/** What generated handlers link against, and the types that their callers meet. */
module org.chr4j.runtime {
  requires static org.jspecify;

  exports org.chr4j.runtime;
  exports org.chr4j.runtime.term;
  exports org.chr4j.runtime.syntax;
  exports org.chr4j.runtime.builtin;
}
