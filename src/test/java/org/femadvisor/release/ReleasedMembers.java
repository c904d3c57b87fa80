package org.femadvisor.release;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Lists the public members of classes with their types, one to a line. It made {@code members.txt}. */
final class ReleasedMembers {
    private static final String ROOT = "org.femadvisor.";

    private ReleasedMembers() {}

    /** The arguments name classes below {@code org.femadvisor}. */
    public static void main(String[] classes) throws ClassNotFoundException {
        for (String name : classes) {
            of(name).forEach(System.out::println);
        }
    }

    static List<String> of(String name) throws ClassNotFoundException {
        Class<?> type = Class.forName(ROOT + name);
        List<String> members = new ArrayList<>();
        for (Method method : type.getMethods()) {
            if (method.getDeclaringClass().getName().startsWith(ROOT)
                    && !Set.of("equals", "hashCode", "toString").contains(method.getName())) {
                members.add(modifier(method.getModifiers()) + method.getName() + parameters(method) + ": "
                        + brief(method.getGenericReturnType()));
            }
        }
        for (Field field : type.getFields()) {
            members.add(modifier(field.getModifiers()) + field.getName() + ": " + brief(field.getGenericType()));
        }
        for (Constructor<?> constructor : type.getConstructors()) {
            members.add("new" + parameters(constructor));
        }
        return members.stream().sorted().map(member -> name + " " + member).toList();
    }

    private static String modifier(int modifiers) {
        return Modifier.isStatic(modifiers) ? "static " : "";
    }

    private static String parameters(Executable member) {
        return Arrays.stream(member.getGenericParameterTypes())
                .map(ReleasedMembers::brief)
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private static String brief(Type type) {
        return type.getTypeName().replace(ROOT, "").replaceAll("java(\\.[a-z]+)+\\.", "");
    }
}
