import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.filter.BehaviorFilter;
import japicmp.filter.ClassFilter;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import java.io.File;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import javassist.CtBehavior;
import javassist.CtClass;
import javassist.Modifier;

/**
 * Fails if a program that was compiled or written against the release could break. The arguments
 * are the folders of the built release and of the built project.
 */
public final class ApiComparison {
  public static void main(String[] folders) {
    boolean compatible = true;
    for (String module : List.of("algorithms", "problems", "experiments")) {
      compatible &= compare(folders[0], folders[1], module);
    }
    System.exit(compatible ? 0 : 1);
  }

  private static boolean compare(String release, String project, String module) {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    options.setOldClassPath(List.of(release + "/jmetal-stm-experiments/target/stm.jar"));
    options.setNewClassPath(List.of(project + "/jmetal-stm-experiments/target/stm.jar"));
    options.getFilters().getExcludes().add((ClassFilter) type -> isInternal(type.getName()));
    options.getFilters().getExcludes().add((BehaviorFilter) ApiComparison::isExempt);

    List<JApiClass> classes =
        new JarArchiveComparator(options)
            .compare(archive(release, module), archive(project, module));
    List<JApiClass> broken =
        classes.stream()
            .filter(type -> type.getOldClass().isPresent())
            .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
            .toList();
    broken.forEach(ApiComparison::explain);
    System.out.println(
        module + ": " + broken.size() + " of " + classes.size() + " classes break the API");
    return broken.isEmpty() && !classes.isEmpty();
  }

  private static void explain(JApiClass type) {
    String name = type.getFullyQualifiedName();
    explain(name, type);
    explain(name, type.getSuperclass());
    type.getInterfaces().forEach(implemented -> explain(name, implemented));
    type.getConstructors().forEach(constructor -> explain(name + "()", constructor));
    type.getMethods().forEach(method -> explain(name + "." + method.getName() + "()", method));
    type.getFields().forEach(field -> explain(name + "." + field.getName(), field));
  }

  private static void explain(String name, JApiCompatibility part) {
    part.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        .forEach(change -> System.out.println(name + ": " + change.getType()));
  }

  /**
   * A program cannot use a member whose signature shows an internal type without depending on that
   * type, which is not API. Nor can it reach a protected member of a class that it cannot extend,
   * and the release's manual excludes the builders' protected methods. An abstract method is never
   * exempt, since every subclass must implement it.
   */
  private static boolean isExempt(CtBehavior member) {
    int modifiers = member.getModifiers();
    return !Modifier.isAbstract(modifiers)
        && (isInternal(member.getSignature() + member.getGenericSignature())
            || (Modifier.isProtected(modifiers)
                && (isBuilderMethod(member) || !canBeExtended(member.getDeclaringClass()))));
  }

  private static boolean isBuilderMethod(CtBehavior member) {
    return member.getMethodInfo().isMethod()
        && member.getDeclaringClass().getName().endsWith("Builder");
  }

  private static boolean canBeExtended(CtClass type) {
    return !Modifier.isFinal(type.getModifiers())
        && Arrays.stream(type.getDeclaredConstructors())
            .map(CtBehavior::getModifiers)
            .anyMatch(access -> Modifier.isPublic(access) || Modifier.isProtected(access));
  }

  private static boolean isInternal(String nameOrSignature) {
    return nameOrSignature.replace('/', '.').contains(".internal.");
  }

  /** Jars of other versions may be left in the folder, and the latest build's is the newest. */
  private static JApiCmpArchive archive(String folder, String module) {
    File target = new File(folder, "jmetal-stm-" + module + "/target");
    File[] jars =
        target.listFiles((parent, name) -> name.matches("jmetal-stm-.*(\\d|SNAPSHOT)\\.jar"));
    File newest = Arrays.stream(jars).max(Comparator.comparing(File::lastModified)).orElseThrow();
    return new JApiCmpArchive(newest, folder);
  }
}
