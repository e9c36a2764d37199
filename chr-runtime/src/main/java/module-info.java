/** What generated handlers link against, and the types that their callers meet. */
module org.chr4j.runtime {
  requires static org.jspecify;

  // For users.
  exports org.chr4j.runtime;
  exports org.chr4j.runtime.term;
  exports org.chr4j.runtime.syntax;
  exports org.chr4j.runtime.handler;
  exports org.chr4j.runtime.search;
  exports org.chr4j.runtime.adaptive;
  exports org.chr4j.runtime.labelling;
  exports org.chr4j.runtime.sat;
  exports org.chr4j.runtime.smchr;
  exports org.chr4j.runtime.trace;
  exports org.chr4j.runtime.persist;

  // For generated code only.
  exports org.chr4j.runtime.builtin;
  exports org.chr4j.runtime.store;
  exports org.chr4j.runtime.engine;
  exports org.chr4j.runtime.view;
  exports org.chr4j.runtime.prolog;
  exports org.chr4j.runtime.image;

  // For the solver library only.
  exports org.chr4j.runtime.integer;
}
