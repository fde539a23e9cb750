package pinsgrade;

import java.util.*;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A loader that serves call after call, its statics put back before each. Loading, linking and
 * compiling the classes anew would take most of a case's time.
 *
 * <p>A class's statics are saved just after it is initialised, ahead of all calls. That is only
 * right if its initialiser gives the same whenever it runs, which a Trial finds out.
 */
final class Kept {
    private final Loader loader = new Loader();
    private final Snapshot statics = new Snapshot();
    private final Set<String> restorable = new HashSet<>();

    Kept() throws ReflectiveOperationException {
        Map<String, Trial> trials = new HashMap<>();
        for (String name : Loader.listWithStatics()) {
            Trial trial = new Trial();
            if (trial.passes(name)) trials.put(name, trial);
        }
        for (String name : trials.keySet()) {
            if (standsAlone(name, trials)) {
                statics.addStaticsOf(Class.forName(name, true, loader));
                restorable.add(name);
            }
        }
    }

    /** Returns the loader as it was before any call, or null once it holds other statics than the saved ones. */
    Loader rewind() throws IllegalAccessException {
        if (!restorable.containsAll(loader.withStatics)) return null;
        statics.restore();
        return loader;
    }

    /** Whether all that an initialiser uses of other classes is constant, and does not lead back to it. */
    private static boolean standsAlone(String name, Map<String, Trial> trials) {
        for (String used : trials.get(name).used) {
            Trial other = trials.get(used);
            if (other == null || other.varies || other.used.contains(name)) return false;
        }
        return true;
    }

    /**
     * Initialises one class in a loader of its own. The JVM asks that loader for every class that
     * the initialiser touches, the platform's too, so it sees the use of another class's statics,
     * and stops any use of a stream, a file or the clock before it happens.
     */
    private static final class Trial extends Loader {
        private static final List<Class<?>> PURE_KINDS = Arrays.<Class<?>>asList(
                Collection.class, Map.class, Number.class, CharSequence.class);
        private static final List<Class<?>> PURE_CLASSES = Arrays.<Class<?>>asList(
                Object.class, Class.class, Enum.class, Boolean.class, Character.class, Math.class, Arrays.class,
                Collections.class, Objects.class, Optional.class, Collectors.class, Pattern.class);

        Set<String> used; // null while the initialiser runs
        boolean varies;
        private boolean strayed;

        boolean passes(String name) {
            try {
                Class<?> type = Class.forName(name, true, this);
                used = new HashSet<>(withStatics);
                used.remove(name);
                Snapshot snapshot = new Snapshot();
                snapshot.addStaticsOf(type);
                varies = snapshot.varies();
                return !strayed;
            } catch (Throwable failure) {
                return false;
            }
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            boolean allowed = false;
            try {
                Class<?> type = super.loadClass(name, resolve);
                allowed = used != null || type.getClassLoader() == this || isPure(type);
                if (!allowed) throw new ClassNotFoundException(name);
                return type;
            } finally {
                strayed |= !allowed; // the initialiser may catch the error
            }
        }

        /** Whether a class of the platform only computes. */
        private static boolean isPure(Class<?> type) {
            for (Class<?> kind : PURE_KINDS) {
                if (kind.isAssignableFrom(type)) return true;
            }
            String name = type.getName();
            return PURE_CLASSES.contains(type)
                    || type.isInterface() && (name.startsWith("java.lang.") || name.startsWith("java.util."))
                    || name.equals("java.lang.Record") // by name, for older JDKs
                    || name.startsWith("java.lang.invoke.") || name.startsWith("java.lang.runtime."); // lambdas and switches
        }
    }
}
