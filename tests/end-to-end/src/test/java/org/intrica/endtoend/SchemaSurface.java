package org.intrica.endtoend;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** What a plugin.xml may say: a bundle's extension points, and the elements and attributes of their schemas. */
final class SchemaSurface {
    private SchemaSurface() { }

    static Surface of(Path bundle) {
        Surface surface = new Surface("");
        for (Element point : below(read(bundle.resolve("plugin.xml")), "extension-point")) {
            String id = point.getAttribute("id");
            surface.add("point " + id, "");
            declarations(bundle.resolve(point.getAttribute("schema")))
                    .forEach(element -> describe(element, id + " <" + element.getAttribute("name") + ">", surface));
        }
        return surface;
    }

    private static Stream<Element> declarations(Path file) {
        Element schema = read(file);
        return Stream.concat(below(schema, "element").stream().filter(element -> element.hasAttribute("name")),
                below(schema, "include").stream().flatMap(include ->
                        declarations(file.resolveSibling(include.getAttribute("schemaLocation")))));
    }

    private static void describe(Element element, String owner, Surface surface) {
        surface.add(owner, "");
        if (element.hasAttribute("type")
                || below(element, "complexType").stream().anyMatch(type -> type.getAttribute("mixed").equals("true"))) {
            surface.add(owner, "text");
        }
        for (Element child : below(element, "element")) {
            String name = "<" + child.getAttribute("ref") + ">";
            surface.add(owner, name, groups(child, element).noneMatch(each -> each.getAttribute("minOccurs").equals("0")
                    || each.getTagName().equals("choice")));
            if (groups(child, element).anyMatch(each -> each.getAttribute("maxOccurs").equals("unbounded"))) {
                surface.add(owner, name + " may repeat");
            }
        }
        for (Element attribute : below(element, "attribute")) {
            String name = attribute.getAttribute("name");
            surface.add(owner, name + ": " + (attribute.hasAttribute("type") ? attribute.getAttribute("type")
                    : "choice"), attribute.getAttribute("use").equals("required"));
            if (attribute.hasAttribute("value")) {
                surface.add(owner, name + " defaults to " + attribute.getAttribute("value"));
            }
            below(attribute, "enumeration")
                    .forEach(choice -> surface.add(owner, name + " may be " + choice.getAttribute("value")));
            below(attribute, "meta.attribute").stream().filter(meta -> meta.hasAttribute("basedOn")).forEach(meta ->
                    surface.add(owner, name + " is a " + meta.getAttribute("basedOn").replace(":", "")));
        }
    }

    /** A reference to a child, and the sequences and choices around it. */
    private static Stream<Element> groups(Element child, Element within) {
        return Stream.<Node>iterate(child, node -> node != within, Node::getParentNode).map(Element.class::cast);
    }

    private static List<Element> below(Element parent, String tag) {
        NodeList found = parent.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
    }

    private static Element read(Path file) {
        try {
            return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile()).getDocumentElement();
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new AssertionError(file + " cannot be read", e);
        }
    }
}
