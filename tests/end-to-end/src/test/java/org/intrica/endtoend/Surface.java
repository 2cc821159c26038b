package org.intrica.endtoend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What others may rely on in one package or one family of names: owners, such as types or commands, and their members.
 * Its text has a line for each, with members indented and restrictions in front.
 */
final class Surface {
    private static final String VERSION = "version ";
    private static final String INDENT = "    ";

    private final String version;
    private final Map<Item, Set<Restriction>> items = new LinkedHashMap<>();

    /** What narrows the use of an item. One may be dropped, but not added. */
    enum Restriction {
        PROTECTED, ABSTRACT, FINAL, REQUIRED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A member, or with an empty one the owner itself. */
    record Item(String owner, String member) {
        Item ownerItem() {
            return new Item(owner, "");
        }

        @Override
        public String toString() {
            return member.isEmpty() ? owner : owner + ": " + member;
        }
    }

    /** One without items. Only a package has a version; otherwise that is empty. */
    Surface(String version) {
        this.version = version;
    }

    static Surface parse(String text) {
        List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
        boolean versioned = !lines.isEmpty() && lines.get(0).startsWith(VERSION);
        Surface surface = new Surface(versioned ? lines.get(0).substring(VERSION.length()) : "");
        String owner = "";
        for (String line : lines.subList(versioned ? 1 : 0, lines.size())) {
            List<String> words = new ArrayList<>(List.of(line.strip().split(" ")));
            Set<Restriction> restrictions = EnumSet.noneOf(Restriction.class);
            while (restriction(words.get(0)).isPresent()) {
                restrictions.add(restriction(words.remove(0)).orElseThrow());
            }
            boolean member = line.startsWith(INDENT);
            owner = member ? owner : String.join(" ", words);
            surface.add(owner, member ? String.join(" ", words) : "", restrictions);
        }
        return surface;
    }

    private static Optional<Restriction> restriction(String word) {
        return Arrays.stream(Restriction.values()).filter(each -> each.toString().equals(word)).findAny();
    }

    void add(String owner, String member) {
        add(owner, member, Set.of());
    }

    void add(String owner, String member, boolean required) {
        add(owner, member, required ? Set.of(Restriction.REQUIRED) : Set.of());
    }

    /** Adds an item, and its owner if that is new. An owner's members are added together. */
    void add(String owner, String member, Set<Restriction> restrictions) {
        items.putIfAbsent(new Item(owner, ""), Set.of());
        items.put(new Item(owner, member), restrictions);
    }

    String version() {
        return version;
    }

    Map<Item, Set<Restriction>> items() {
        return items;
    }

    String text() {
        StringBuilder text = new StringBuilder(version.isEmpty() ? "" : VERSION + version + "\n");
        items.forEach((item, restrictions) -> {
            String words = restrictions.stream().sorted().map(each -> each + " ").collect(Collectors.joining());
            text.append(item.member().isEmpty() ? words + item.owner() : INDENT + words + item.member()).append('\n');
        });
        return text.toString();
    }
}
