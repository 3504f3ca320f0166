package io.quadflux.cli;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * What the exported packages promise, one fact a line. A program that compiled and linked against
 * some of these lines does so as long as they all remain. {@link #main} prints them, to record a
 * release.
 */
final class ApiSignatures {
  static final String MUST_IMPLEMENT = " must be implemented";
  static final String CAN_BE_EXTENDED = " can be extended";

  private static final List<String> EXPORTED =
      List.of("arith", "arith.doubles", "arith.quad", "arith.rational", "model", "refine", "cobra");

  private ApiSignatures() {}

  public static void main(String[] arguments) {
    current().forEach(System.out::println);
  }

  static SortedSet<String> current() {
    SortedSet<String> lines = new TreeSet<>();
    for (JavaClass type :
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.quadflux")) {
      if (EXPORTED.contains(shorten(type.getPackageName())) && isVisible(type.reflect())) {
        describe(type.reflect(), lines);
      }
    }
    return lines;
  }

  private static void describe(Class<?> type, SortedSet<String> lines) {
    String name = name(type);
    lines.add(name + " is " + (type.isInterface() ? "an interface" : "a class"));
    Arrays.stream(type.getGenericInterfaces()).forEach(s -> lines.add(name + " is a " + name(s)));
    if (type.getGenericSuperclass() != null) {
      lines.add(name + " is a " + name(type.getGenericSuperclass()));
    }
    if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
      lines.add(name + CAN_BE_EXTENDED);
    }
    for (Field field : type.getDeclaredFields()) {
      if (isVisible(field.getModifiers())) {
        lines.add(name + " " + field.getName() + ": " + name(field.getGenericType()));
      }
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isVisible(constructor.getModifiers())) {
        lines.add(name + " new(" + names(constructor.getGenericParameterTypes()) + ")");
      }
    }
    for (Method method : type.getDeclaredMethods()) {
      if (isVisible(method.getModifiers()) && !method.isSynthetic()) {
        String line = name + " " + signature(method);
        lines.add(line);
        if (Modifier.isAbstract(method.getModifiers())) {
          lines.add(line + MUST_IMPLEMENT);
        }
      }
    }
  }

  private static String signature(Method method) {
    String thrown = names(method.getGenericExceptionTypes());
    return (Modifier.isStatic(method.getModifiers()) ? "static " : "")
        + (method.getName() + "(" + names(method.getGenericParameterTypes()) + "): ")
        + name(method.getGenericReturnType())
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static String names(Type[] types) {
    return Arrays.stream(types).map(ApiSignatures::name).collect(Collectors.joining(", "));
  }

  private static String name(Type type) {
    return shorten(type.getTypeName());
  }

  private static String shorten(String name) {
    return name.replace("io.quadflux.", "").replace("java.lang.", "");
  }
}
