package pinsgrade;

import java.io.*;
import java.net.*;
import java.util.*;

/** Loads a copy of the hand-in's classes, with statics of its own. */
class Loader extends URLClassLoader {
    /**
     * The one library that is loaded once for all calls. Its statics are constants; a grammar's
     * caches are statics of the generated classes, which are the hand-in's.
     */
    private static final String SHARED_LIBRARY = "org.antlr.";
    private static final String SUFFIX = ".class";

    private static final Map<String, ClassFile> files = new HashMap<>();
    private static File classes;
    private static URL[] classPath;
    private static URLClassLoader libraries;

    /** The names of the classes with statics that it has loaded. */
    final Set<String> withStatics = new HashSet<>();

    Loader() {
        super(classPath, libraries);
    }

    static void use(File folder, String[] jars) throws MalformedURLException {
        URL[] urls = new URL[jars.length];
        for (int i = 0; i < jars.length; i++) urls[i] = new File(jars[i]).toURI().toURL();
        classes = folder;
        classPath = new URL[] {folder.toURI().toURL()};
        libraries = new URLClassLoader(urls, ClassLoader.getSystemClassLoader().getParent());
    }

    /** Lists the classes with statics that were compiled from the hand-in's sources. */
    static List<String> listWithStatics() {
        List<String> names = new ArrayList<>();
        list(classes, "", names);
        return names;
    }

    private static void list(File folder, String prefix, List<String> names) {
        for (String entry : folder.list()) {
            String name = prefix + entry;
            if (!name.endsWith(SUFFIX)) {
                if (!name.equals("pinsgrade")) list(new File(folder, entry), name + ".", names);
                continue;
            }
            name = name.substring(0, name.length() - SUFFIX.length());
            try {
                if (read(name).hasStatics) names.add(name);
            } catch (IOException escapes) {
                // It matters only if a call loads it.
            }
        }
    }

    /** The hand-in's classes come before the jars', as on its class path. */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.equals(Warm.class.getName())) return Warm.class;
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) return loaded;
        try {
            ClassFile file = read(name);
            if (file == null) return libraries.loadClass(name);
            if (file.hasStatics) withStatics.add(name);
            return defineClass(name, file.patched, 0, file.patched.length);
        } catch (IOException e) {
            throw Warm.needCold();
        }
    }

    /** Returns null for a class of the platform or the shared library. */
    private static synchronized ClassFile read(String name) throws IOException {
        if (!files.containsKey(name)) {
            String path = name.replace('.', '/') + SUFFIX;
            File file = new File(classes, path);
            URL inJar = name.startsWith(SHARED_LIBRARY) || isPlatform(path) ? null : libraries.findResource(path);
            try (InputStream in = file.isFile() ? new FileInputStream(file) : inJar == null ? null : inJar.openStream()) {
                files.put(name, in == null ? null : new ClassFile(in.readAllBytes()));
            }
        }
        return files.get(name);
    }

    /** A jar's copy of one of the platform's classes is never used. */
    private static boolean isPlatform(String path) {
        return libraries.getURLs().length > 0 && libraries.getParent().getResource(path) != null;
    }
}
