package org.fracstudy.report.render.word;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.FilenameUtils;
import org.fracstudy.report.render.text.Escape;
import org.fracstudy.study.files.Resources;

/** The files inside a .docx, and the zip that holds them. Apache POI's Word classes would add 15 MB to the program. */
public final class WordPackage {
    /** For each level, in twentieths of a point. */
    public static final int LIST_INDENT = 360;

    private static final String XML = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String NAMESPACES =
            " xmlns:w=\"http://schemas.openxmlformats.org/wordprocessingml/2006/main\" xmlns:r=\"" + RELATIONS
                    + "\" xmlns:wp=\"http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing\"";
    private static final Pattern EMBEDDED = Pattern.compile("r:embed=\"(\\w+)\"");
    private static final int UNITS_PER_POINT = 12_700;

    private final Map<String, byte[]> pictures = new LinkedHashMap<>();
    private final StringBuilder footnotes = new StringBuilder();
    private final StringBuilder lists = new StringBuilder();
    private int footnoteCount;
    private int listCount;

    /** A run that shows a metafile, at a size in points. */
    public String picture(byte[] metafile, double width, double height, String description) {
        return picture(metafile, "emf", width, height, description);
    }

    /** The same for a png or a jpeg. */
    public String picture(byte[] image, String extension, double width, double height, String description) {
        int number = pictures.size() + 1;
        pictures.put("media/image" + number + "." + extension, image);
        return resource("picture.xml")
                .strip()
                .replace(
                        "{size}",
                        "cx=\"" + Math.round(width * UNITS_PER_POINT) + "\" cy=\""
                                + Math.round(height * UNITS_PER_POINT) + "\"")
                .replace("{number}", Integer.toString(number))
                .replace("{description}", Escape.html(description));
    }

    /** The run that calls a footnote of some runs. */
    public String footnote(String runs) {
        String mark = "<w:r><w:rPr><w:rStyle w:val=\"FootnoteReference\"/></w:rPr>";
        footnotes.append(
                "<w:footnote w:id=\"" + ++footnoteCount + "\"><w:p><w:pPr><w:pStyle w:val=\"FootnoteText\"/></w:pPr>"
                        + mark + "<w:footnoteRef/></w:r><w:r><w:t xml:space=\"preserve\"> </w:t></w:r>" + runs
                        + "</w:p></w:footnote>");
        return mark + "<w:footnoteReference w:id=\"" + footnoteCount + "\"/></w:r>";
    }

    /** The properties of the items of a new list. */
    public String list(boolean numbered, int level, int start) {
        lists.append("<w:num w:numId=\"" + ++listCount + "\"><w:abstractNumId w:val=\"" + (numbered ? 1 : 0)
                + "\"/><w:lvlOverride w:ilvl=\"" + level + "\"><w:startOverride w:val=\"" + start
                + "\"/></w:lvlOverride></w:num>");
        return "<w:numPr><w:ilvl w:val=\"" + level + "\"/><w:numId w:val=\"" + listCount + "\"/></w:numPr>";
    }

    /** The file, around the paragraphs and tables of its body. */
    public byte[] bytes(String body, String title, String authors) {
        var files = new LinkedHashMap<String, String>();
        files.put("[Content_Types].xml", resource("types.xml"));
        files.put(
                "_rels/.rels",
                relations(relation("document", RELATIONS + "/officeDocument", "word/document.xml")
                        + relation(
                                "core",
                                "http://schemas.openxmlformats.org/package/2006/relationships/metadata/core-properties",
                                "docProps/core.xml")));
        files.put(
                "docProps/core.xml",
                "<cp:coreProperties "
                        + "xmlns:cp=\"http://schemas.openxmlformats.org/package/2006/metadata/core-properties\" "
                        + "xmlns:dc=\"http://purl.org/dc/elements/1.1/\"><dc:title>"
                        + Escape.html(title) + "</dc:title><dc:creator>" + Escape.html(authors)
                        + "</dc:creator></cp:coreProperties>");
        files.put("word/document.xml", root("document", "<w:body>" + body + "</w:body>"));
        files.put("word/styles.xml", root("styles", resource("styles.xml")));
        files.put("word/numbering.xml", root("numbering", levels(0) + levels(1) + lists));
        files.put("word/footnotes.xml", root("footnotes", resource("separators.xml") + footnotes));
        files.put("word/settings.xml", root("settings", resource("settings.xml")));
        files.put(
                "word/footer.xml",
                root(
                        "ftr",
                        "<w:p><w:pPr><w:jc w:val=\"center\"/></w:pPr><w:fldSimple "
                                + "w:instr=\"PAGE\"><w:r><w:t>1</w:t></w:r></w:fldSimple></w:p>"));
        Stream<String> parts = Stream.of("styles", "numbering", "footnotes", "settings", "footer")
                .map(part -> relation(part, RELATIONS + "/" + part, part + ".xml"));
        files.put("word/_rels/document.xml.rels", relations(parts.collect(Collectors.joining()) + picturesOf(body)));
        files.put("word/_rels/footnotes.xml.rels", relations(picturesOf(footnotes.toString())));
        var all = new LinkedHashMap<String, byte[]>();
        files.forEach((path, xml) -> all.put(path, (XML + xml).getBytes(StandardCharsets.UTF_8)));
        pictures.forEach((path, bytes) -> all.put("word/" + path, bytes));
        return zip(all);
    }

    /** Each part of the file lists the pictures that it shows. */
    private String picturesOf(String part) {
        Set<String> shown =
                EMBEDDED.matcher(part).results().map(id -> id.group(1)).collect(Collectors.toSet());
        return pictures.keySet().stream()
                .filter(path -> shown.contains(FilenameUtils.getBaseName(path)))
                .map(path -> relation(FilenameUtils.getBaseName(path), RELATIONS + "/image", path))
                .collect(Collectors.joining());
    }

    private static String levels(int kind) {
        return IntStream.range(0, 9)
                .mapToObj(level -> "<w:lvl w:ilvl=\"" + level + "\"><w:start w:val=\"1\"/><w:numFmt w:val=\""
                        + (kind == 0 ? "bullet" : "decimal") + "\"/><w:lvlText w:val=\""
                        + (kind == 0 ? "•" : "%" + (level + 1) + ".") + "\"/><w:pPr><w:ind w:left=\""
                        + LIST_INDENT * (level + 1) + "\" w:hanging=\"300\"/></w:pPr></w:lvl>")
                .collect(
                        Collectors.joining("", "<w:abstractNum w:abstractNumId=\"" + kind + "\">", "</w:abstractNum>"));
    }

    private static String root(String name, String content) {
        return "<w:" + name + NAMESPACES + ">" + content + "</w:" + name + ">";
    }

    private static String relations(String content) {
        return "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">" + content
                + "</Relationships>";
    }

    private static String relation(String id, String type, String target) {
        return "<Relationship Id=\"" + id + "\" Type=\"" + type + "\" Target=\"" + target + "\"/>";
    }

    private static String resource(String name) {
        return Resources.text("/org/fracstudy/report/word/" + name);
    }

    private static byte[] zip(Map<String, byte[]> files) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                var entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 12, 0));
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
