package org.plumbline;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.criteria.Finding;

/**
 * Lists the API that docs/commands.md promises, and every type that it leads to, one signature to a
 * line. It uses only released classes, so that it also runs with a release's jar on the class path.
 */
final class ApiSignatures {
  private static final List<String> ROOTS =
      List.of(
          "org.plumbline.Plumbline",
          "org.plumbline.format.InputException",
          "org.plumbline.criteria.parity.ParityFinding",
          "org.plumbline.criteria.proportionality.ProportionalityFinding",
          "org.plumbline.criteria.envy.EnvyFinding",
          "org.plumbline.criteria.spatial.SpatialFinding",
          "org.plumbline.criteria.local.LocalFinding");

  /** Types of which only the named methods are promised. */
  private static final Map<String, Set<String>> PARTLY_PROMISED =
      Map.of(
          "InputException", Set.of("problems"),
          "Study", Set.of("title", "warnings"),
          "Audit", Set.of("plans", "plan", "audited", "hasViolation"),
          "PlanAudit", Set.of("id", "moved", "measures", "finding"),
          "Message", Set.of("key", "arguments", "text"),
          "Finding", Set.of("verdict"),
          "Verification", Set.of("passed", "failures"));

  private static final Pattern OWN_TYPE = Pattern.compile("org\\.plumbline\\.[\\w.$]*\\w");

  private ApiSignatures() {}

  public static void main(String[] arguments) throws ClassNotFoundException {
    promised().forEach(System.out::println);
  }

  static SortedSet<String> promised() throws ClassNotFoundException {
    SortedSet<String> lines = new TreeSet<>();
    Set<String> seen = new HashSet<>(ROOTS);
    Deque<String> queue = new ArrayDeque<>(ROOTS);
    while (!queue.isEmpty()) {
      Class<?> type = Class.forName(queue.remove());
      for (String signature : signatures(type)) {
        lines.add(type.getName() + ": " + signature);
        OWN_TYPE
            .matcher(signature)
            .results()
            .filter(name -> seen.add(name.group()))
            .forEach(name -> queue.add(name.group()));
      }
    }
    return lines;
  }

  private static List<String> signatures(Class<?> type) {
    String kind =
        (Modifier.isPublic(type.getModifiers()) ? "public " : "")
            + (type.isInterface() ? "interface" : "class");
    Stream<String> supertypes =
        Stream.of(RuntimeException.class, Finding.class)
            .filter(parent -> parent != type && parent.isAssignableFrom(type))
            .map(parent -> "is a " + parent.getName());
    Stream<String> members =
        Stream.<Member[]>of(type.getConstructors(), type.getFields(), type.getMethods())
            .flatMap(Arrays::stream)
            .filter(member -> !member.isSynthetic() && isPromised(type, member))
            .map(ApiSignatures::signature);
    return Stream.of(Stream.of(kind), supertypes, members).flatMap(part -> part).toList();
  }

  private static boolean isPromised(Class<?> type, Member member) {
    Set<String> named = PARTLY_PROMISED.get(type.getSimpleName());
    if (named != null) {
      return named.contains(member.getName());
    }
    if (type.isEnum()) {
      return member instanceof Field;
    }
    boolean whole =
        type.getPackageName().equals("org.plumbline") || type.getSimpleName().equals("Scope");
    if (type.isRecord() && !whole) {
      // Users only read results, so a constructor may gain components.
      return member instanceof Method method
          && method.getParameterCount() == 0
          && !Modifier.isStatic(method.getModifiers())
          && Arrays.stream(type.getRecordComponents())
              .anyMatch(component -> component.getName().equals(method.getName()));
    }
    return member.getDeclaringClass() == type
        && !Set.of("equals", "hashCode", "toString").contains(member.getName());
  }

  private static String signature(Member member) {
    String prefix = Modifier.isStatic(member.getModifiers()) ? "static " : "";
    if (member instanceof Field field) {
      return prefix + field.getGenericType().getTypeName() + " " + field.getName();
    }
    if (member instanceof Constructor<?> constructor) {
      return "new" + parameters(constructor);
    }
    Method method = (Method) member;
    String variables =
        Arrays.stream(method.getTypeParameters())
            .map(
                variable ->
                    "<" + variable + " extends " + variable.getBounds()[0].getTypeName() + "> ")
            .collect(Collectors.joining());
    return prefix
        + variables
        + method.getGenericReturnType().getTypeName()
        + " "
        + method.getName()
        + parameters(method);
  }

  private static String parameters(Executable executable) {
    return Arrays.stream(executable.getGenericParameterTypes())
        .map(Type::getTypeName)
        .collect(Collectors.joining(", ", "(", executable.isVarArgs() ? " varargs)" : ")"));
  }
}
