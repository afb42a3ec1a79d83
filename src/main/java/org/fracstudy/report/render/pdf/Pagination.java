package org.fracstudy.report.render.pdf;

import static org.fracstudy.report.render.draw.Drawing.length;

import com.openhtmltopdf.newtable.TableRowBox;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.LineBox;
import com.openhtmltopdf.render.RenderingContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fracstudy.report.render.pdf.PageFill.Place;
import org.fracstudy.report.render.pdf.PageItem.Kind;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Measures the children of a body on one endless page, then reorders them as {@link PageBreaks} decides. */
final class Pagination {
    /** How much of its height a chart may give up to fit a page. */
    private static final double SHRINK = 0.15;

    /** The fewest lines of a paragraph on a page. */
    private static final int FEWEST_LINES = 2;

    private final List<Element> elements;
    private final List<Kind> kinds;
    private final double room;
    private final Map<Integer, LongTable> longTables = new HashMap<>();

    private Pagination(Document html, PageSize page) {
        elements = List.copyOf(html.body().children());
        kinds = elements.stream().map(Pagination::kind).toList();
        room = page.textHeight() - PageFill.SPARE;
        for (int i = 0; i < elements.size(); i++) {
            elements.get(i).attr("data-block", Integer.toString(i));
        }
    }

    static void paginate(Document html, HtmlToPdf converter, PageSize page) {
        var pagination = new Pagination(html, page);
        Element endless = html.head()
                .appendElement("style")
                .text("@page{size:" + length(page.width()) + "pt 9000000pt}"
                        // A few forced breaks would take such pages beyond the range of the library's coordinates.
                        + "*{page-break-before:auto!important;page-break-after:auto!important}");
        List<PageItem> blocks;
        try (PdfBoxRenderer renderer = converter.layOut(html, 1)) {
            blocks = pagination.measure(renderer);
        }
        endless.remove();
        html.body().empty();
        List<Place> places = PageBreaks.arrange(blocks, pagination.room);
        for (int i = 0; i < places.size(); i++) {
            boolean endsPage = i + 1 == places.size() || places.get(i + 1).startsPage();
            html.body().appendChild(pagination.element(places.get(i), endsPage));
        }
    }

    private Element element(Place place, boolean endsPage) {
        LongTable table = longTables.get(place.index());
        Element element = table == null ? elements.get(place.index()) : table.page(place.from(), place.to());
        String style = (place.startsPage() ? "page-break-before:always;" : "")
                + (place.startsPage() || place.index() == 0 ? "margin-top:0;" : "")
                // A margin that ran over the foot of a full page would make an empty one.
                + (endsPage ? "margin-bottom:0;" : "")
                // To avoid a widow the renderer moves more lines than were reckoned with, so the search avoids it.
                + (element.nameIs("p") ? "orphans:1;widows:1;" : "")
                + (place.overflows() ? "page-break-inside:auto;" : "");
        if (place.shrink() > 0) {
            Element chart = element.expectFirst("object.chart");
            double height = size(chart, "height") - place.shrink();
            double width = size(chart, "width") * height / size(chart, "height");
            chart.attr("style", "width:" + length(width) + "pt;height:" + length(height) + "pt");
        }
        return element.attr("style", style + element.attr("style"));
    }

    private List<PageItem> measure(PdfBoxRenderer renderer) {
        var boxes = new Box[elements.size()];
        find(renderer.getRootBox(), boxes);
        double dots = renderer.getDotsPerPoint();
        var context = new RenderingContext(renderer.getSharedContext());
        var blocks = new ArrayList<PageItem>();
        for (int i = 0; i < boxes.length; i++) {
            Box box = boxes[i];
            if (box == null) {
                continue; // A style sheet hides it.
            }
            var edge = box.getPaintingBorderEdge(context);
            double height = edge.height / dots;
            List<Double> pieces = List.of();
            double[] rows = kinds.get(i) == Kind.TABLE && height > room ? rowEdges(box, edge.y, dots) : new double[0];
            if (rows.length > 0) {
                var table = new LongTable(elements.get(i), rows, height);
                longTables.put(i, table);
                height = table.head();
                pieces = table.pieces();
            } else if (kinds.get(i) == Kind.CONTENTS
                    || (kinds.get(i) == Kind.TEXT && elements.get(i).is("p, ul, ol, dl"))) {
                pieces = textPieces(box, edge.y, edge.height, dots);
                height = 0;
            }
            Element chart = kinds.get(i) == Kind.FIGURE ? elements.get(i).selectFirst("object.chart") : null;
            double slack = chart == null ? 0 : SHRINK * size(chart, "height");
            // The box's own margins are collapsed with neighbours that it may not keep.
            var margin = box.getStyle().getMarginRect(edge.width, context);
            blocks.add(new PageItem(
                    i,
                    kinds.get(i),
                    margin.top() / dots,
                    height,
                    pieces,
                    margin.bottom() / dots,
                    slack,
                    mention(i),
                    continues(i)));
        }
        return blocks;
    }

    /** A paragraph breaks between lines, and a list between items. */
    private static List<Double> textPieces(Box block, int top, int height, double dots) {
        Box parent = block.getElement().getNodeName().equals("nav") && block.getChildCount() > 0
                ? block.getChild(block.getChildCount() - 1)
                : block;
        List<Box> parts = parent.getChildren();
        int fewest = !parts.isEmpty() && parts.get(0) instanceof LineBox ? FEWEST_LINES : 1;
        var pieces = new ArrayList<Double>();
        int start = top;
        for (int i = fewest; i <= parts.size() - fewest; i++) {
            pieces.add((parts.get(i).getAbsY() - start) / dots);
            start = parts.get(i).getAbsY();
        }
        pieces.add((top + height - start) / dots);
        return pieces;
    }

    /** The first block under an exhibit's heading that refers to it, or else the exhibit itself. */
    private int mention(int exhibit) {
        String link = "#" + elements.get(exhibit).id();
        int first = exhibit;
        for (int i = exhibit - 1; i >= 0 && isExhibit(exhibit) && !isHeading(i); i--) {
            if (!isExhibit(i)
                    && !elements.get(i)
                            .getElementsByAttributeValue("href", link)
                            .isEmpty()) {
                first = i;
            }
        }
        return first;
    }

    /** A sentence may run on through equations and lists. */
    private boolean continues(int block) {
        int before = block - 1;
        while (before >= 0 && isExhibit(before)) {
            before--;
        }
        if (before < 0 || isExhibit(block) || isHeading(block)) {
            return false;
        }
        Element last = elements.get(before);
        boolean open = last.nameIs("p") && !last.text().matches("(?s).*[.!?][”’)\\]\\d]*");
        boolean lowerCase = elements.get(block).text().matches("(?s)\\p{Ll}{2}.*");
        return (open && (before == block - 1 || lowerCase))
                || (last.hasClass("equation")
                        && (lowerCase || elements.get(block).hasClass("equation")));
    }

    private boolean isExhibit(int block) {
        return elements.get(block).hasClass("exhibit");
    }

    private boolean isHeading(int block) {
        return Set.of("h2", "h3", "h4", "nav").contains(elements.get(block).normalName());
    }

    private static void find(Box parent, Box[] boxes) {
        for (Box child : parent.getChildren()) {
            var element = child.getElement();
            if (element != null && element.hasAttribute("data-block")) {
                boxes[Integer.parseInt(element.getAttribute("data-block"))] = child;
            } else {
                find(child, boxes);
            }
        }
    }

    private static double[] rowEdges(Box exhibit, int top, double dots) {
        var rows = new ArrayList<Box>();
        findRows(exhibit, rows);
        double[] edges = new double[rows.isEmpty() ? 0 : rows.size() + 1];
        for (int i = 0; i < rows.size(); i++) {
            edges[i] = (rows.get(i).getAbsY() - top) / dots;
            edges[i + 1] = edges[i] + rows.get(i).getHeight() / dots;
        }
        return edges;
    }

    private static void findRows(Box box, List<Box> rows) {
        if (!(box instanceof TableRowBox)) {
            box.getChildren().forEach(child -> findRows(child, rows));
        } else if (box.getElement().getParentNode().getNodeName().equals("tbody")) {
            rows.add(box);
        }
    }

    private static double size(Element chart, String side) {
        return Double.parseDouble(chart.attr("data-" + side));
    }

    private static Kind kind(Element element) {
        Element next = element.nextElementSibling();
        if (element.hasClass("exhibit")) {
            return element.hasClass("figure") ? Kind.FIGURE : Kind.TABLE;
        } else if (element.nameIs("nav")) {
            return Kind.CONTENTS;
        } else if (element.nameIs("h2")) {
            return element.hasClass("unnumbered") ? Kind.CLOSING : Kind.SECTION;
        } else if (element.is("h3.in-subsection, h4.in-subsection")) {
            return Kind.SECTION;
        } else if (element.is("h3, h4")
                || element.is("p.lead")
                || (element.nameIs("p") && next != null && next.hasClass("equation"))) {
            return Kind.LEAD;
        }
        return Kind.TEXT;
    }
}
