/** Ready-made constraint solvers, and a modelling API for integers on top of them. */
module org.chr4j.solvers {
  requires static org.chr4j.annotations;
  requires static org.jspecify;
  requires transitive org.chr4j.runtime;

  exports org.chr4j.solvers;
  exports org.chr4j.solvers.model;

  // The generated handlers.
  exports org.chr4j.solvers.bool;
  exports org.chr4j.solvers.bounds;
  exports org.chr4j.solvers.domain;
  exports org.chr4j.solvers.leq;
  exports org.chr4j.solvers.lt;
  exports org.chr4j.solvers.sets;
}
