package ripple.agent;

import java.util.ArrayList;
import java.util.List;

/** Reflection on the build's classes. A generated subclass or proxy stands for the classes whose members it mirrors. */
final class Reflection {
  private static final String[] NONE = {};

  /** The build's classes among a class and its supertypes, the class itself first. */
  private static final ClassValue<String[]> OWN =
      new ClassValue<String[]>() {
        @Override
        protected String[] computeValue(Class<?> type) {
          List<String> names = new ArrayList<>();
          collect(type, names);
          return names.toArray(NONE);
        }
      };

  private Reflection() {}

  static void listed(Event event, Class<?> type) {
    String kind = event == Event.FIELDS || event == Event.INHERITED_FIELDS ? "fields" : "methods";
    String[] names = concerned(type, event == Event.INHERITED_FIELDS || event == Event.INHERITED_METHODS);
    boolean isNews = false;
    for (String name : names) isNews |= !Log.has(kind, name);
    if (!isNews) return;
    String found = Callers.kindOfListing(kind, event == Event.CLASSES);
    if (found == null) return;
    for (String name : names) Log.add(found, name, null);
  }

  static void named(Class<?> type, String member, boolean inherited) {
    for (String name : concerned(type, inherited)) {
      // Spring finds a field by its type alone if it is given no name.
      if (member == null) Log.add("fields", name, null);
      else Log.add("member", name, member);
    }
  }

  static void constructors(Class<?> type) {
    for (Class<?> each = type; each != null && each.getClassLoader() != null; each = each.getSuperclass()) {
      if (OwnClasses.isLoaded(nameOf(each))) {
        Log.add("member", nameOf(each), "<init>");
        return;
      }
    }
  }

  private static String[] concerned(Class<?> type, boolean inherited) {
    String[] names = OWN.get(type);
    return !inherited && names.length > 1 && names[0].equals(nameOf(type)) ? new String[] {names[0]} : names;
  }

  private static void collect(Class<?> type, List<String> names) {
    if (type == null || type.getClassLoader() == null) return;
    String name = nameOf(type);
    if (OwnClasses.isLoaded(name) && !names.contains(name)) names.add(name);
    collect(type.getSuperclass(), names);
    for (Class<?> each : type.getInterfaces()) collect(each, names);
  }

  private static String nameOf(Class<?> type) {
    return type.getName().replace('.', '/');
  }
}
