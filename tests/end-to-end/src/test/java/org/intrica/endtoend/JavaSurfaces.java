package org.intrica.endtoend;

import com.sun.source.util.JavacTask;
import java.lang.annotation.Target;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.ToolProvider;
import org.intrica.endtoend.Surface.Restriction;

/**
 * The surfaces of compiled packages, as a plug-in's compiler sees them. A type lists what it inherits too, so a method
 * may move to a supertype. It counts as final if it is sealed or has no constructor that a plug-in could call.
 */
final class JavaSurfaces {
    private final Elements elements;
    private final Types types;
    private final Set<String> mentioned = new TreeSet<>();

    JavaSurfaces(String classPath) {
        JavacTask task = (JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, null,
                List.of("--release", "17", "-proc:none", "-classpath", classPath), null, null);
        elements = task.getElements();
        types = task.getTypes();
        // The first look-up makes the compiler set up its modules.
        elements.getTypeElement("java.lang.Object");
    }

    Surface of(String packageName, String version) {
        Surface surface = new Surface(version);
        visibleTypes(elements.getPackageElement(packageName)).sorted(Comparator.comparing(Object::toString))
                .forEach(type -> describe(type, surface));
        return surface;
    }

    /** The types in the surfaces so far that a plug-in cannot use: they are not public, or not in these packages. */
    List<String> leaksBeyond(Set<String> packages) {
        return mentioned.stream().filter(name -> {
            TypeElement type = elements.getTypeElement(name);
            return type == null || !isVisible(type)
                    || !isPlatform(type) && !packages.contains(elements.getPackageOf(type).toString());
        }).toList();
    }

    private static Stream<TypeElement> visibleTypes(Element within) {
        return ElementFilter.typesIn(within.getEnclosedElements()).stream().filter(JavaSurfaces::isVisible)
                .flatMap(type -> Stream.concat(Stream.of(type), visibleTypes(type)));
    }

    private void describe(TypeElement type, Surface surface) {
        Signatures signatures = new Signatures(type, elements, types, mentioned::add);
        boolean open = isOpen(type);
        Set<Restriction> own = modifiers(type, type.getKind() == ElementKind.CLASS);
        if (!open) {
            own.add(Restriction.FINAL);
        }
        String owner = signatures.heading();
        surface.add(owner, "", own);
        supertypes(type.asType()).filter(each -> isVisible(types.asElement(each))).map(signatures::type)
                .filter(name -> !name.equals("Object")).distinct().sorted()
                .forEach(name -> surface.add(owner, "is a " + name));
        if (type.getKind() == ElementKind.RECORD) {
            surface.add(owner, "components " + type.getRecordComponents().stream().map(Element::getSimpleName)
                    .toList());
        } else if (type.getKind() == ElementKind.ANNOTATION_TYPE) {
            metaAnnotations(type).forEach(line -> surface.add(owner, line));
            if (type.getAnnotation(Target.class) == null) {
                surface.add(owner, "has any target");
            }
        }
        Map<String, Set<Restriction>> members = new TreeMap<>();
        for (Element member : members(type, open)) {
            if (member instanceof VariableElement field) {
                members.put(signatures.field(field), modifiers(field, true));
            } else if (member instanceof ExecutableElement method) {
                describe(method, signatures.method(method), open, members);
            }
        }
        members.forEach((member, restrictions) -> surface.add(owner, member, restrictions));
    }

    private static void describe(ExecutableElement method, String signature, boolean open,
            Map<String, Set<Restriction>> members) {
        Set<Restriction> restrictions = modifiers(method, open);
        if (method.getDefaultValue() != null) {
            restrictions.remove(Restriction.ABSTRACT);
            members.put(signature + " default " + method.getDefaultValue(), Set.of());
        }
        // Making this one public would break its protected overrides.
        if (method.getKind() == ElementKind.METHOD && !has(method, Modifier.STATIC) && !has(method, Modifier.FINAL)
                && has(method, Modifier.PROTECTED)) {
            members.put(signature + " may be overridden as protected", Set.of());
        }
        members.put(signature, restrictions);
    }

    private static Set<Restriction> modifiers(Element element, boolean all) {
        Set<Restriction> found = EnumSet.noneOf(Restriction.class);
        for (Restriction each : List.of(Restriction.PROTECTED, Restriction.ABSTRACT, Restriction.FINAL)) {
            if ((all || each == Restriction.PROTECTED) && has(element, Modifier.valueOf(each.name()))) {
                found.add(each);
            }
        }
        return found;
    }

    private static Stream<String> metaAnnotations(TypeElement annotation) {
        return annotation.getAnnotationMirrors().stream().flatMap(meta -> meta.getElementValues().values().stream()
                .flatMap(value -> value.getValue() instanceof List<?> several ? several.stream() : Stream.of(value))
                .map(value -> "@" + meta.getAnnotationType().asElement().getSimpleName() + " "
                        + value.toString().replaceFirst(".*\\.", ""))).sorted();
    }

    private Stream<TypeMirror> supertypes(TypeMirror type) {
        return types.directSupertypes(type).stream().flatMap(each -> Stream.concat(Stream.of(each), supertypes(each)));
    }

    /** The platform's own members count only where a plug-in would have to implement them. */
    private List<Element> members(TypeElement type, boolean open) {
        List<Element> all = new ArrayList<>(type.getEnclosedElements());
        supertypes(type.asType()).map(each -> ((DeclaredType) each).asElement()).distinct()
                .forEach(parent -> parent.getEnclosedElements().stream()
                        .filter(member -> member.getKind() != ElementKind.CONSTRUCTOR)
                        .filter(member -> !(parent.getKind().isInterface() && member.getKind() == ElementKind.METHOD
                                && has(member, Modifier.STATIC))).forEach(all::add));
        List<ExecutableElement> methods = ElementFilter.methodsIn(all);
        return all.stream().filter(member -> member.getKind() != ElementKind.RECORD_COMPONENT)
                .filter(member -> has(member, Modifier.PUBLIC)
                        || open && (has(member, Modifier.PROTECTED) || has(member, Modifier.ABSTRACT)))
                .filter(member -> !isPlatform(member) || open && has(member, Modifier.ABSTRACT)
                        && type.getKind() != ElementKind.ANNOTATION_TYPE)
                .filter(member -> !(member instanceof ExecutableElement method) || !isObjects(method)
                        && methods.stream().noneMatch(other -> other.getSimpleName().equals(method.getSimpleName())
                                && elements.overrides(other, method, type))).toList();
    }

    private static boolean isObjects(ExecutableElement method) {
        return Set.of("equals(java.lang.Object)", "hashCode()", "toString()").contains(method.toString())
                && !(has(method, Modifier.ABSTRACT) && method.getEnclosingElement().getKind().isClass());
    }

    private static boolean isOpen(TypeElement type) {
        return !has(type, Modifier.FINAL) && !has(type, Modifier.SEALED) && (type.getKind().isInterface()
                || ElementFilter.constructorsIn(type.getEnclosedElements()).stream().anyMatch(JavaSurfaces::isVisible));
    }

    /** The JDK, and the public part of Eclipse that views build on. */
    private boolean isPlatform(Element element) {
        return elements.getPackageOf(element).toString().matches("(java|org\\.eclipse)\\.(?!.*internal).*");
    }

    private static boolean isVisible(Element element) {
        return has(element, Modifier.PUBLIC) || has(element, Modifier.PROTECTED);
    }

    private static boolean has(Element element, Modifier modifier) {
        return element.getModifiers().contains(modifier);
    }
}
