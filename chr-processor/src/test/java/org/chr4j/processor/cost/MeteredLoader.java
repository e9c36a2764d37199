package org.chr4j.processor.cost;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.function.Predicate;

/**
 * Loads a second copy of some classes, which counts its work. This package is copied too, without
 * counting, so that the drivers link against the copies.
 */
final class MeteredLoader extends URLClassLoader {
  private final Predicate<String> metered;

  MeteredLoader(Predicate<String> metered, URL... moreClasses) {
    super(moreClasses, MeteredLoader.class.getClassLoader());
    this.metered = metered;
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    boolean copied = metered.test(name) || name.startsWith(Work.class.getPackageName() + ".");
    if (!copied || name.startsWith(Work.class.getName())) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    return loaded != null ? loaded : copy(name);
  }

  private Class<?> copy(String name) throws ClassNotFoundException {
    try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (file == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] code =
          metered.test(name) ? Metering.rewrite(file.readAllBytes()) : file.readAllBytes();
      return defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
