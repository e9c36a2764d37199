package org.chr4j.processor.read;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;

/**
 * Puts nested classes in the order of their source. From a class file javac lists them in the order
 * in which its code happens to mention them, but the file's {@code NestMembers} attribute, which
 * javac writes from last to first, still has the order.
 */
final class NestedOrder {
  private static final int UTF8 = 1;
  private static final int LONG = 5;
  private static final int DOUBLE = 6;
  private static final int CLASS = 7;

  /** The sizes of the other constants by their tags, from section 4.4 of the JVM specification. */
  private static final int[] SIZES = {
    0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2
  };

  private NestedOrder() {}

  /** Sorts classes that are nested in one class. */
  static List<TypeElement> sort(ProcessingEnvironment environment, List<TypeElement> nested) {
    if (nested.size() < 2 || !Javac.isFromClassFile(environment, nested.get(0))) {
      return nested;
    }
    Elements elements = environment.getElementUtils();
    List<String> members = nestMembers(environment, topLevel(nested.get(0)));
    return nested.stream()
        .sorted(
            Comparator.comparingInt(
                type ->
                    -members.indexOf(elements.getBinaryName(type).toString().replace('.', '/'))))
        .toList();
  }

  private static Element topLevel(Element type) {
    return type.getEnclosingElement() instanceof TypeElement outer ? topLevel(outer) : type;
  }

  private static List<String> nestMembers(ProcessingEnvironment environment, Element host) {
    Name packageName = environment.getElementUtils().getPackageOf(host).getQualifiedName();
    for (StandardLocation location :
        List.of(StandardLocation.CLASS_PATH, StandardLocation.CLASS_OUTPUT)) {
      try (InputStream in =
          environment
              .getFiler()
              .getResource(location, packageName, host.getSimpleName() + ".class")
              .openInputStream()) {
        return nestMembers(new DataInputStream(new ByteArrayInputStream(in.readAllBytes())));
      } catch (IOException | RuntimeException notThere) {
        // Compilers differ in what they throw for a missing file or an unset location.
      }
    }
    return List.of();
  }

  private static List<String> nestMembers(DataInputStream in) throws IOException {
    in.skipNBytes(8); // The magic number and the version.
    String[] texts = new String[in.readUnsignedShort()];
    int[] classNames = new int[texts.length];
    for (int index = 1; index < texts.length; ) {
      int tag = in.readUnsignedByte();
      switch (tag) {
        case UTF8 -> texts[index] = in.readUTF();
        case CLASS -> classNames[index] = in.readUnsignedShort();
        default -> in.skipNBytes(SIZES[tag]);
      }
      index += tag == LONG || tag == DOUBLE ? 2 : 1;
    }
    in.skipNBytes(6); // The flags, the class and its superclass.
    in.skipNBytes(2L * in.readUnsignedShort()); // Its interfaces.
    skipMembers(in); // Its fields.
    skipMembers(in); // Its methods.
    List<String> members = new ArrayList<>();
    for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
      String name = texts[in.readUnsignedShort()];
      int length = in.readInt();
      if (name.equals("NestMembers")) {
        for (int count = in.readUnsignedShort(); count > 0; count--) {
          members.add(texts[classNames[in.readUnsignedShort()]]);
        }
      } else {
        in.skipNBytes(length);
      }
    }
    return members;
  }

  private static void skipMembers(DataInputStream in) throws IOException {
    for (int count = in.readUnsignedShort(); count > 0; count--) {
      in.skipNBytes(6); // The flags, the name and the type.
      for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
        in.skipNBytes(2);
        in.skipNBytes(in.readInt());
      }
    }
  }
}
