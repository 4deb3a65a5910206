package org.surplus.cli;

import java.io.ByteArrayOutputStream;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.surplus.api.report.Wording;
import org.surplus.testkit.Finding;

/** The contract suite's findings as the XML that build servers read. */
final class JUnitXml {
    private JUnitXml() {}

    static byte[] of(List<Finding> findings) {
        var bytes = new ByteArrayOutputStream();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(bytes, "UTF-8");
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeStartElement("testsuite");
            xml.writeAttribute("name", "contracts");
            xml.writeAttribute("tests", Integer.toString(findings.size()));
            xml.writeAttribute(
                    "failures",
                    Long.toString(findings.stream()
                            .filter(finding -> !finding.passed())
                            .count()));
            for (Finding finding : findings) {
                xml.writeStartElement("testcase");
                xml.writeAttribute("classname", Wording.printable(finding.service()));
                xml.writeAttribute("name", finding.check());
                xml.writeStartElement(finding.passed() ? "system-out" : "failure");
                xml.writeCharacters(Wording.printable(finding.detail()));
                xml.writeEndElement();
                xml.writeEndElement();
            }
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException impossible) {
            throw new IllegalStateException(impossible);
        }
        return bytes.toByteArray();
    }
}
