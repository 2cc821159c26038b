package org.intrica.core.internal;

import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads a plugin.xml without Equinox. */
public final class PluginXml {
    private static final XMLInputFactory FACTORY = XMLInputFactory.newDefaultFactory();

    static {
        FACTORY.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    }

    private PluginXml() { }

    /** The {@code extension} elements. */
    static List<Element> extensions(InputStream in) throws IOException {
        return root(in).children("extension");
    }

    /** The outermost element. */
    public static synchronized Element root(InputStream in) throws IOException {
        try {
            XMLStreamReader reader = FACTORY.createXMLStreamReader(in);
            while (!reader.isStartElement()) {
                reader.next();
            }
            Element root = read(reader);
            // Equinox drops the whole file for a fault after the root's end.
            while (reader.hasNext()) {
                reader.next();
            }
            return root;
        } catch (XMLStreamException e) {
            throw new IOException("its plugin.xml is not well-formed"
                    + (e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNumber())
                    + " (" + causeOf(e) + ")", e);
        }
    }

    private static String causeOf(XMLStreamException fault) {
        return fault.getNestedException() instanceof CharConversionException ? "it is not saved as UTF-8"
                : String.valueOf(fault.getMessage()).replaceFirst("(?s).*Message: ", "").replaceFirst("\\.\\s*$", "");
    }

    private static Element read(XMLStreamReader reader) throws XMLStreamException {
        String name = reader.getLocalName();
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
        }
        StringBuilder text = new StringBuilder();
        List<Element> children = new ArrayList<>();
        while (reader.next() != XMLStreamConstants.END_ELEMENT) {
            if (reader.isStartElement()) {
                children.add(read(reader));
            } else if (reader.isCharacters()) {
                text.append(reader.getText());
            }
        }
        return new Element(name, attributes, text.toString(), children);
    }
}
