package org.plumbline.model;

import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds a class by the id that it serves, so that it needs no registration. With the suffix {@code
 * Checks}, the id {@code local-fairness} names {@code LocalFairnessChecks}, in the package of the
 * type that it implements.
 */
public final class ClassLookup {
  private static final Pattern ID = Pattern.compile("[a-z][a-z0-9]*+(?:-[a-z][a-z0-9]*+)*+");

  private ClassLookup() {}

  /**
   * A new instance, made by the class's only constructor; empty if no class of the type has the
   * name.
   */
  public static <T> Optional<T> create(
      Class<T> type, String id, String suffix, Object... arguments) {
    if (!ID.matcher(id).matches()) {
      return Optional.empty();
    }
    String name = type.getPackageName() + "." + pascalCase(id) + suffix;
    try {
      Class<?> found = Class.forName(name, false, type.getClassLoader());
      if (found.isInterface() || !type.isAssignableFrom(found)) {
        return Optional.empty();
      }
      Constructor<?> constructor = found.getDeclaredConstructors()[0];
      constructor.setAccessible(true);
      return Optional.of(type.cast(constructor.newInstance(arguments)));
    } catch (ClassNotFoundException absent) {
      return Optional.empty();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot create " + name, e);
    }
  }

  private static String pascalCase(String id) {
    return Arrays.stream(id.split("-", -1))
        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
        .collect(Collectors.joining());
  }
}
