package org.intrica.endtoend;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Writes the signatures of one type, without what may change freely: the names of parameters and type variables. */
record Signatures(TypeElement owner, Elements elements, Types types, Consumer<String> mentioned) {
    private static final Pattern NAME = Pattern.compile("[\\w$]+(\\.[\\w$]+)*");

    String heading() {
        boolean inner = owner.getKind() == ElementKind.CLASS && owner.getNestingKind().isNested() && !isStatic(owner);
        return (inner ? "inner " : "") + owner.getKind().name().toLowerCase(Locale.ROOT).replace("_type", "") + " "
                + tidy(owner + variables(ownVariables()), List.of());
    }

    String type(TypeMirror type) {
        return tidy(type.toString(), List.of());
    }

    /** A constant's value is compiled into plug-ins, so it must stay. Only prose may be reworded. */
    String field(VariableElement field) {
        if (field.getKind() == ElementKind.ENUM_CONSTANT) {
            return "constant " + field.getSimpleName();
        }
        Object value = field.getConstantValue();
        return (isStatic(field) ? "static " : "") + type(asMember(field)) + " " + field.getSimpleName()
                + (value == null ? "" : " = " + (value.toString().contains(" ") ? "prose"
                        : elements.getConstantExpression(value)));
    }

    String method(ExecutableElement method) {
        ExecutableType type = (ExecutableType) asMember(method);
        List<? extends TypeVariable> own = type.getTypeVariables();
        String parameters = join(type.getParameterTypes().stream()).replace("...", "[]");
        String thrown = join(type.getThrownTypes().stream().filter(this::isChecked).map(Object::toString).sorted());
        return (isStatic(method) ? "static " : "") + (own.isEmpty() ? "" : tidy(variables(own), own) + " ")
                + (method.getKind() == ElementKind.CONSTRUCTOR ? "new"
                        : tidy(type.getReturnType().toString(), own) + " " + method.getSimpleName())
                + "(" + tidy(method.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters, own) + ")"
                + (thrown.isEmpty() ? "" : " throws " + tidy(thrown, own));
    }

    private TypeMirror asMember(Element member) {
        return types.asMemberOf((DeclaredType) owner.asType(), member);
    }

    private boolean isChecked(TypeMirror thrown) {
        return Stream.of(RuntimeException.class, Error.class)
                .noneMatch(each -> types.isSubtype(thrown, elements.getTypeElement(each.getName()).asType()));
    }

    private List<TypeVariable> ownVariables() {
        return owner.getTypeParameters().stream().map(each -> (TypeVariable) each.asType()).toList();
    }

    private static String variables(List<? extends TypeVariable> variables) {
        return variables.isEmpty() ? "" : "<" + join(variables.stream().map(each -> each
                + (each.getUpperBound().toString().equals("java.lang.Object") ? "" : " extends "
                        + each.getUpperBound())))
                + ">";
    }

    /** Shortens common names, and numbers the variables: T1 is the type's first, and M1 the method's. */
    private String tidy(String text, List<? extends TypeVariable> ofMethod) {
        List<String> methods = ofMethod.stream().map(Object::toString).toList();
        List<String> owners = ownVariables().stream().map(Object::toString).toList();
        return NAME.matcher(text).replaceAll(match -> {
            String name = match.group();
            if (methods.contains(name) || owners.contains(name)) {
                return methods.contains(name) ? "M" + (methods.indexOf(name) + 1) : "T" + (owners.indexOf(name) + 1);
            }
            if (name.contains(".")) {
                mentioned.accept(name);
            }
            return name.replaceFirst("^(java\\.lang|java\\.util|" + elements.getPackageOf(owner) + ")\\.(?=[A-Z])", "");
        });
    }

    private static String join(Stream<?> parts) {
        return parts.map(Object::toString).collect(Collectors.joining(", "));
    }

    private static boolean isStatic(Element element) {
        return element.getModifiers().contains(Modifier.STATIC);
    }
}
