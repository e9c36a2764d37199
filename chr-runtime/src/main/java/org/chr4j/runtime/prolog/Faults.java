package org.chr4j.runtime.prolog;

import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.PrologException;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.TermWriter;
import org.chr4j.runtime.term.Terms;

/** The standard errors. */
public final class Faults {
  private Faults() {}

  /** Returns the error for an argument that must be bound. */
  public static PrologException instantiation() {
    return PrologException.error(
        Atom.of("instantiation_error"), "an argument is not sufficiently instantiated");
  }

  /** Returns the error for a term that is not of a type, or the one above if it is unbound. */
  public static PrologException type(String type, Term found) {
    return found.isUnbound()
        ? instantiation()
        : PrologException.error(
            Compound.of("type_error", Atom.of(type), found),
            "expected a term of type " + type + " but found " + TermWriter.abbreviate(found));
  }

  /** Returns the error for a term of the right type but outside a domain. */
  static PrologException domain(String domain, Term found) {
    return found.isUnbound()
        ? instantiation()
        : of(Compound.of("domain_error", Atom.of(domain), found));
  }

  static PrologException syntax(String kind, String message) {
    return PrologException.error(Compound.of("syntax_error", Atom.of(kind)), message);
  }

  /** Returns the error with a formal term, and a message made from that. */
  static PrologException of(Term formal) {
    if (formal.sameAs(Atom.of("instantiation_error"))) {
      return instantiation();
    } else if (formal.deref() instanceof Compound error
        && (error.is("type_error", 2) || error.is("domain_error", 2))) {
      return PrologException.error(
          formal,
          (error.is("type_error", 2)
                  ? "expected a term of type "
                  : "expected a value in the domain ")
              + TermWriter.abbreviate(error.arg(0))
              + " but found "
              + TermWriter.abbreviate(error.arg(1)));
    }
    return PrologException.error(formal, TermWriter.abbreviate(formal));
  }

  /** Returns the error for something that is not there. */
  public static PrologException existence(String kind, Term missing, String message) {
    return PrologException.error(Compound.of("existence_error", Atom.of(kind), missing), message);
  }

  /** Returns the error for an action that is not allowed on something. */
  public static PrologException permission(String action, String kind, Term culprit) {
    return PrologException.error(
        Compound.of("permission_error", Atom.of(action), Atom.of(kind), culprit),
        "no permission to " + action + " the " + kind.replace('_', ' ') + " " + culprit);
  }

  /** Returns {@code name/arity} as a term. */
  public static Term indicator(String name, int arity) {
    return Compound.of("/", Atom.of(name), Terms.of(arity));
  }
}
