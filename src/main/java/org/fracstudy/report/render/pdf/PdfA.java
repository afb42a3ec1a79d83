package org.fracstudy.report.render.pdf;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDMetadata;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.fracstudy.report.render.text.Escape;

/** Adds what PDF/A-1b asks for: metadata in XMP, a colour profile, and links that print. */
final class PdfA {
    private static final int HEADER = 128;

    private PdfA() {}

    static void declare(PDDocument document) throws IOException {
        byte[] xmp = xmp(document.getDocumentInformation()).getBytes(StandardCharsets.UTF_8);
        document.getDocumentCatalog().setMetadata(new PDMetadata(document, new ByteArrayInputStream(xmp)));
        COSStream profile = document.getDocument().createCOSStream();
        PdfFiles.compress(profile, profile());
        profile.setInt(COSName.N, 3);
        var intent = new COSDictionary();
        intent.setItem(COSName.TYPE, COSName.OUTPUT_INTENT);
        intent.setItem(COSName.S, COSName.GTS_PDFA1);
        intent.setString(COSName.OUTPUT_CONDITION_IDENTIFIER, "sRGB");
        intent.setItem(COSName.DEST_OUTPUT_PROFILE, profile);
        var intents = new COSArray();
        intents.add(intent);
        document.getDocumentCatalog().getCOSObject().setItem(COSName.OUTPUT_INTENTS, intents);
        for (PDPage page : document.getPages()) {
            for (PDAnnotation link : page.getAnnotations()) {
                link.setPrinted(true);
            }
        }
    }

    /** Written out here because XmpBox's layout and line ends depend on the JDK and the system. */
    private static String xmp(PDDocumentInformation information) {
        String author = information.getAuthor();
        return "<?xpacket begin=\"\ufeff\" id=\"W5M0MpCehiHzreSzNTczkc9d\"?>\n"
                + "<x:xmpmeta xmlns:x=\"adobe:ns:meta/\">"
                + "<rdf:RDF xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\">\n"
                + schema(
                        "pdfaid",
                        "http://www.aiim.org/pdfa/ns/id/",
                        "<pdfaid:part>1</pdfaid:part><pdfaid:conformance>B</pdfaid:conformance>")
                + schema(
                        "pdf",
                        "http://ns.adobe.com/pdf/1.3/",
                        "<pdf:Producer>" + information.getProducer() + "</pdf:Producer>")
                + schema(
                        "dc",
                        "http://purl.org/dc/elements/1.1/",
                        "<dc:title><rdf:Alt><rdf:li xml:lang=\"x-default\">" + Escape.html(information.getTitle())
                                + "</rdf:li></rdf:Alt></dc:title>"
                                + (author == null
                                        ? ""
                                        : "<dc:creator><rdf:Seq><rdf:li>" + Escape.html(author)
                                                + "</rdf:li></rdf:Seq></dc:creator>"))
                + "</rdf:RDF></x:xmpmeta>\n<?xpacket end=\"r\"?>";
    }

    private static String schema(String prefix, String namespace, String properties) {
        return "<rdf:Description rdf:about=\"\" xmlns:" + prefix + "=\"" + namespace + "\">" + properties
                + "</rdf:Description>\n";
    }

    /** An ICC version 2 profile with the primaries of sRGB and a gamma of 2.2. The JDK's own varies by release. */
    private static byte[] profile() {
        var tags = new LinkedHashMap<String, ByteBuffer>();
        tags.put("desc", tag("desc", 96).putInt(5).put(ascii("sRGB")));
        tags.put("cprt", tag("text", 16).put(ascii("None")));
        tags.put("wtpt", colour(tag("XYZ ", 20), 0.9642, 1, 0.8249));
        tags.put("rXYZ", colour(tag("XYZ ", 20), 0.4361, 0.2225, 0.0139));
        tags.put("gXYZ", colour(tag("XYZ ", 20), 0.3851, 0.7169, 0.0971));
        tags.put("bXYZ", colour(tag("XYZ ", 20), 0.1431, 0.0606, 0.7141));
        for (String name : new String[] {"rTRC", "gTRC", "bTRC"}) {
            tags.put(name, tag("curv", 16).putInt(1).putShort((short) Math.round(2.2 * 256)));
        }
        int offset = HEADER + 4 + 12 * tags.size();
        int size =
                offset + tags.values().stream().mapToInt(ByteBuffer::capacity).sum();
        ByteBuffer profile = ByteBuffer.allocate(size).putInt(size).putInt(0).putInt(0x02100000);
        profile.put(ascii("mntrRGB XYZ "))
                .putShort((short) 2000)
                .putShort((short) 1)
                .putShort((short) 1);
        profile.position(36).put(ascii("acsp"));
        colour(profile.position(68), 0.9642, 1, 0.8249);
        profile.position(HEADER).putInt(tags.size());
        for (var tag : tags.entrySet()) {
            int length = tag.getValue().capacity();
            profile.put(ascii(tag.getKey())).putInt(offset).putInt(length).put(offset, tag.getValue(), 0, length);
            offset += length;
        }
        byte[] bytes = new byte[size];
        profile.get(0, bytes);
        return bytes;
    }

    private static ByteBuffer tag(String type, int size) {
        return ByteBuffer.allocate(size).put(ascii(type)).putInt(0);
    }

    private static ByteBuffer colour(ByteBuffer buffer, double... xyz) {
        for (double value : xyz) {
            buffer.putInt((int) Math.round(value * 65536));
        }
        return buffer;
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
