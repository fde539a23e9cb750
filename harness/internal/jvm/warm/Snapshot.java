package pinsgrade;

import java.lang.reflect.*;
import java.math.BigInteger;
import java.util.*;
import java.util.regex.Pattern;

/**
 * The values of some statics and of all that they lead to. They are put back in place, down to a
 * hash table's size, so that no object changes its identity and no map its order.
 */
final class Snapshot {
    /** The copy takes its room from the hand-in's heap, so it must stay small. */
    private static final int MAX_VALUES = 1 << 17;

    /** Classes whose own fields never change in a way that shows. */
    private static final Set<Class<?>> CONSTANT = new HashSet<>(Arrays.<Class<?>>asList(
            Object.class, Enum.class, Class.class, String.class, Pattern.class, BigInteger.class, Boolean.class,
            Character.class, Byte.class, Short.class, Integer.class, Long.class, Float.class, Double.class));

    /** A variable and its value or, without a field, an array and its copy. */
    private static final class Saved {
        Object owner, value;
        Field field;
    }

    private final List<Saved> saved = new ArrayList<>();
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<Object, Boolean>());
    private final Deque<Object> unvisited = new ArrayDeque<>();
    private int values;

    /** @throws IllegalAccessException if they lead to too much, or to what is closed, as a stream is */
    void addStaticsOf(Class<?> type) throws IllegalAccessException {
        addFields(type, null);
        while (!unvisited.isEmpty()) {
            Object object = unvisited.pop();
            if (object.getClass().isArray()) addArray(object);
            for (Class<?> part = object.getClass(); !CONSTANT.contains(part); part = part.getSuperclass()) addFields(part, object);
        }
    }

    /** Whether anything in it can change. */
    boolean varies() {
        return !saved.isEmpty();
    }

    void restore() throws IllegalAccessException {
        for (Saved s : saved) {
            if (s.field != null) s.field.set(s.owner, s.value);
            else System.arraycopy(s.value, 0, s.owner, 0, Array.getLength(s.owner));
        }
    }

    private void addFields(Class<?> type, Object owner) throws IllegalAccessException {
        for (Field field : type.getDeclaredFields()) {
            boolean isStatic = Modifier.isStatic(field.getModifiers());
            // The statics that javac adds, such as an enum's list of values, are written once.
            if (isStatic != (owner == null) || isStatic && field.isSynthetic()) continue;
            if (!field.trySetAccessible()) throw new IllegalAccessException("closed");
            count(1);
            Object value = field.get(owner);
            if (!Modifier.isFinal(field.getModifiers())) save(owner, field, value);
            reach(value);
        }
    }

    private void addArray(Object array) throws IllegalAccessException {
        int length = Array.getLength(array);
        count(length);
        Object copy = Array.newInstance(array.getClass().getComponentType(), length);
        System.arraycopy(array, 0, copy, 0, length);
        save(array, null, copy);
        if (array instanceof Object[]) {
            for (Object element : (Object[]) array) reach(element);
        }
    }

    private void save(Object owner, Field field, Object value) {
        Saved s = new Saved();
        s.owner = owner;
        s.field = field;
        s.value = value;
        saved.add(s);
    }

    private void reach(Object value) {
        if (value != null && !CONSTANT.contains(value.getClass()) && seen.add(value)) unvisited.push(value);
    }

    private void count(int more) throws IllegalAccessException {
        if (more > MAX_VALUES - values) throw new IllegalAccessException("too large");
        values += more;
    }
}
