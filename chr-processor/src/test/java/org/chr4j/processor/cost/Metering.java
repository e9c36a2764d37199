package org.chr4j.processor.cost;

import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Rewrites a class to count its {@link Work}: a step for each method entry, backward jump and
 * element of a new array. The JDK is not rewritten, so its bulk operations are charged by size
 * where they are called.
 */
final class Metering {
  private static final Set<String> LISTS =
      Set.of("java/util/List", "java/util/ArrayList", "java/util/Deque", "java/util/ArrayDeque");
  private static final Set<String> SEARCHES = Set.of("contains", "indexOf", "remove", "removeIf");
  private static final Set<String> COPIES = Set.of("clone", "copyOf", "copyOfRange", "toArray");
  private static final Set<String> PASSES = Set.of("fill", "sort", "addAll", "<init>");

  private Metering() {}

  static byte[] rewrite(byte[] classFile) {
    ClassNode type = new ClassNode();
    new ClassReader(classFile).accept(type, 0);
    type.methods.stream().filter(one -> one.instructions.size() > 0).forEach(Metering::rewrite);
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return writer.toByteArray();
  }

  private static void rewrite(MethodNode method) {
    InsnList code = method.instructions;
    Set<LabelNode> passed = new HashSet<>();
    for (AbstractInsnNode at : code.toArray()) {
      if (at instanceof LabelNode label) {
        passed.add(label);
      } else if (at instanceof JumpInsnNode jump && passed.contains(jump.label)) {
        code.insertBefore(at, add(Opcodes.ICONST_1));
      } else if (at.getOpcode() == Opcodes.NEWARRAY || at.getOpcode() == Opcodes.ANEWARRAY) {
        code.insertBefore(at, add(Opcodes.DUP));
      } else if (at instanceof MethodInsnNode call && !call.owner.startsWith("org/chr4j/")) {
        chargeBulkOperation(method, call);
      }
    }
    code.insert(add(Opcodes.ICONST_1));
  }

  private static void chargeBulkOperation(MethodNode method, MethodInsnNode call) {
    InsnList code = method.instructions;
    if (call.name.equals("arraycopy")) {
      code.insertBefore(call, add(Opcodes.DUP));
    } else if (COPIES.contains(call.name)) {
      code.insert(call, addSizeOfTop());
    } else if (LISTS.contains(call.owner)
        && (call.name.equals("sort") || SEARCHES.contains(call.name))
        && call.desc.startsWith("(L")) {
      code.insertBefore(call, underArguments(method, call, 0, addSizeOfTop()));
    } else if (call.owner.startsWith("java/util/") && PASSES.contains(call.name)) {
      if (call.desc.matches("\\(\\[+(\\w|L[^;]*;)II.*")) {
        InsnList range = new InsnList();
        range.add(new InsnNode(Opcodes.DUP2));
        range.add(new InsnNode(Opcodes.SWAP));
        range.add(add(Opcodes.ISUB));
        code.insertBefore(call, underArguments(method, call, 3, range));
      } else if (call.desc.startsWith("([") || call.desc.startsWith("(L")) {
        code.insertBefore(call, underArguments(method, call, 1, addSizeOfTop()));
      }
    }
  }

  /** Runs some code while only the first arguments of a call are on the stack. */
  private static InsnList underArguments(
      MethodNode method, MethodInsnNode call, int kept, InsnList code) {
    Type[] arguments = Type.getArgumentTypes(call.desc);
    for (int i = kept; i < arguments.length; i++) {
      int spare = method.maxLocals + 2 * i;
      code.insert(new VarInsnNode(arguments[i].getOpcode(Opcodes.ISTORE), spare));
      code.add(new VarInsnNode(arguments[i].getOpcode(Opcodes.ILOAD), spare));
    }
    return code;
  }

  private static InsnList add(int pushSteps) {
    return callWork(pushSteps, "add", "(I)V");
  }

  private static InsnList addSizeOfTop() {
    return callWork(Opcodes.DUP, "addSizeOf", "(Ljava/lang/Object;)V");
  }

  private static InsnList callWork(int push, String name, String descriptor) {
    InsnList code = new InsnList();
    code.add(new InsnNode(push));
    code.add(
        new MethodInsnNode(
            Opcodes.INVOKESTATIC, Type.getInternalName(Work.class), name, descriptor));
    return code;
  }
}
