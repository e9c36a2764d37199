package org.chr4j.runtime.term;

import java.util.ArrayDeque;

/** Hashes of terms, with and without looking through bindings. */
final class Hashing {
  private static final int HASHED_NODES = 64;

  private Hashing() {}

  /** Hashes a dereferenced term. */
  static int ofValue(Term value) {
    if (value instanceof Var variable) {
      return variable.hashCode();
    }
    return value instanceof Atom atom ? atom.hashCode() : ofOther(value);
  }

  private static int ofOther(Term value) {
    return value instanceof Compound compound ? ofCompound(compound) : value.hashCode();
  }

  /**
   * Gives the hash that the term has with its bindings written in, or if it is cyclic, its start's.
   */
  private static int ofCompound(Compound compound) {
    if (!compound.hasVariables()) {
      return compound.hashCode();
    }
    long small = recurse(compound, HASHED_NODES);
    return small >= 0 ? (int) small : walk(compound);
  }

  /** Settles small terms without allocating. The result is as for {@link #prefix}, or negative. */
  private static long recurse(Compound compound, int allowed) {
    int hash = mix(0, compound.name().hashCode());
    long left = allowed - 1L;
    for (int i = 0; i < compound.args.length && left >= 0; i++) {
      Term arg = compound.args[i].deref();
      if (arg instanceof Compound inner && inner.hasVariables()) {
        long both = recurse(inner, (int) left);
        hash = mix(hash, (int) both);
        left = both >> 32;
      } else {
        hash = mix(hash, arg.hashCode());
      }
    }
    return left << 32 | Integer.toUnsignedLong(hash == 0 ? 1 : hash);
  }

  private static int walk(Compound root) {
    Term resolved = Resolver.resolveFinite(root);
    return resolved == null ? (int) prefix(root, 0, HASHED_NODES - 1) : resolved.hashCode();
  }

  /**
   * Mixes in a compound and the next nodes in preorder. So as not to allocate, the result holds the
   * number of nodes still allowed in its upper half and the hash in its lower half.
   */
  private static long prefix(Compound compound, int seed, int allowed) {
    int hash = mix(seed, compound.name().hashCode() + compound.arity());
    int left = allowed;
    for (int i = 0; i < compound.args.length && left > 0; i++) {
      Term arg = compound.args[i].deref();
      left--;
      if (arg instanceof Compound inner) {
        long both = prefix(inner, hash, left);
        hash = (int) both;
        left = (int) (both >>> 32);
      } else {
        hash = mix(hash, hash(arg));
      }
    }
    return ((long) left << 32) | Integer.toUnsignedLong(hash);
  }

  private static int hash(Term atomic) {
    return atomic instanceof Int integer ? integer.hashCode() : ofValue(atomic);
  }

  /** Fills in the cached hashes of a compound and those below it, children first. */
  static int structural(Compound root) {
    ArrayDeque<Compound> pending = new ArrayDeque<>();
    pending.push(root);
    while (!pending.isEmpty()) {
      Compound top = pending.getFirst();
      int waiting = pending.size();
      if (top.cachedHash == 0) {
        for (Term arg : top.args) {
          if (arg instanceof Compound inner && inner.cachedHash == 0) {
            pending.push(inner);
          }
        }
      }
      if (pending.size() == waiting) {
        fill(pending.pop());
      }
    }
    return root.cachedHash;
  }

  private static void fill(Compound compound) {
    if (compound.cachedHash == 0) {
      int hash = mix(0, compound.name().hashCode());
      for (Term arg : compound.args) {
        hash = mix(hash, arg.hashCode());
      }
      compound.cachedHash = hash == 0 ? 1 : hash;
    }
  }

  /** Multiplying by 31 would make pairs of small integers, such as grid cells, collide. */
  private static int mix(int hash, int next) {
    int product = (hash + next) * 0x9E3779B9;
    return product ^ (product >>> 15);
  }
}
