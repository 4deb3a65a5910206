package org.surplus.product;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** Reads the {@code feature.xml} files, which are the one list of what ships. */
final class Features {
    private Features() {}

    /**
     * The symbolic names of a feature's bundles and of those in the features that it includes, in order.
     *
     * @param platform such as {@code gtk.linux.x86_64}; a bundle for another platform is passed over
     */
    static Set<String> bundlesOf(Path features, String id, String platform) throws IOException {
        Set<String> bundles = new LinkedHashSet<>();
        for (Node node = parse(features.resolve(id).resolve("feature.xml")).getFirstChild();
                node != null;
                node = node.getNextSibling()) {
            if (node instanceof Element element && element.getTagName().equals("includes")) {
                bundles.addAll(bundlesOf(features, element.getAttribute("id"), platform));
            } else if (node instanceof Element element
                    && element.getTagName().equals("plugin")
                    && suits(element, platform)) {
                bundles.add(element.getAttribute("id"));
            }
        }
        return bundles;
    }

    private static boolean suits(Element plugin, String platform) {
        return !plugin.hasAttribute("os")
                || platform.equals(plugin.getAttribute("ws") + "." + plugin.getAttribute("os") + "."
                        + plugin.getAttribute("arch"));
    }

    private static Element parse(Path file) throws IOException {
        try {
            return DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(file.toFile())
                    .getDocumentElement();
        } catch (ParserConfigurationException | SAXException malformed) {
            throw new IOException(file + " is not well-formed: " + malformed.getMessage(), malformed);
        }
    }
}
