package org.fracstudy.report.prose;

import freemarker.cache.ClassTemplateLoader;
import freemarker.cache.MultiTemplateLoader;
import freemarker.cache.StringTemplateLoader;
import freemarker.cache.TemplateLoader;
import freemarker.core.Environment;
import freemarker.core.HTMLOutputFormat;
import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.SimpleObjectWrapper;
import freemarker.template.TemplateDirectiveModel;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import freemarker.template.TemplateHashModelEx2.KeyValuePair;
import freemarker.template.TemplateHashModelEx2.KeyValuePairIterator;
import freemarker.template.TemplateModel;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TimeZone;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.output.ProxyWriter;
import org.fracstudy.InputException;
import org.fracstudy.report.render.text.FaultyMarkup;
import org.fracstudy.study.config.Mistakes;
import org.fracstudy.study.config.ReportOptions;
import org.fracstudy.study.files.InputFile;
import org.fracstudy.study.files.Resources;
import org.jspecify.annotations.Nullable;

/**
 * The built-in templates under a user's own. A template sees only maps, lists, text and numbers: it cannot reach a Java
 * class, nor any file but another template.
 */
public final class Templates {
    private static final String BUILT_IN = "/org/fracstudy/templates/";

    private static final int MOST_WRITTEN = 16_000_000;

    private static final String LIBRARY = "library.ftl";

    /** What runs before any template. */
    private static final String PRELUDE = "built-in/prelude";

    /** The templates that only define what others use. */
    private static final Set<String> SHARED = Set.of(
            LIBRARY,
            "answers.ftl",
            "chapters.ftl",
            "claims.ftl",
            "classical.ftl",
            "conflicts.ftl",
            "fcvar-model.ftl",
            "memory.ftl",
            "robinson-model.ftl",
            "sources.ftl");

    /** Where the built-in copy of a shared template is found beneath a user's. */
    private static final String BENEATH = "built-in/";

    /** A long list of all that the parser would have accepted helps nobody. */
    private static final Pattern PARSER_TOKENS = Pattern.compile(" Was expecting one of.{150,}");

    /** A comment of HTML that holds a directive is still carried out, so it stays. */
    private static final Pattern COMMENT = Pattern.compile("(?s)<#--.*?-->|<!--(?:(?!-->|</?[#@]).)*+-->");

    private static final Pattern CSS_COMMENT = Pattern.compile("(?s)/\\*.*?\\*/");
    private static final Pattern DEFINITION = Pattern.compile("<#(?:macro|function)\\s+(\\w+)");
    /** Comments match too, with no name, so that what they hold is passed over. */
    private static final Pattern DEFINITION_OR_CALL =
            Pattern.compile("(?s)<#--.*?-->|<(#macro |#function |@)\\s*(\\w++)(?!\\.)");

    private static final Pattern HEADER = Pattern.compile("\\A\\s*<#ftl[^>]*>|\\A");

    private final Map<String, InputFile> own = new LinkedHashMap<>();
    private final Configuration freemarker = new Configuration(Configuration.VERSION_2_3_34);

    /** Each Markdown section gets a template that prints it, so that any report.ftl can include it like the others. */
    public Templates(List<InputFile> files, List<String> markdown) {
        var loader = new StringTemplateLoader();
        for (String name : markdown) {
            loader.putTemplate(
                    sectionName(name) + ".ftl",
                    "${written_sections[.current_template_name?remove_ending('.ftl')]?no_esc}",
                    0);
        }
        for (InputFile typed : files) {
            InputFile file = withoutComments(typed);
            own.put(file.name(), file);
            if (SHARED.contains(file.name())) {
                loader.putTemplate(BENEATH + file.name(), Resources.text(BUILT_IN + file.name()), 0);
            }
            loader.putTemplate(file.name(), SHARED.contains(file.name()) ? overBuiltIn(file) : file.text(), 0);
        }
        freemarker.setTemplateLoader(new MultiTemplateLoader(
                new TemplateLoader[] {loader, new ClassTemplateLoader(Templates.class, BUILT_IN)}));
        freemarker.setObjectWrapper(new SimpleObjectWrapper(Configuration.VERSION_2_3_34));
        freemarker.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
        freemarker.setOutputFormat(HTMLOutputFormat.INSTANCE);
        freemarker.setInterpolationSyntax(Configuration.DOLLAR_INTERPOLATION_SYNTAX);
        freemarker.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        freemarker.setLogTemplateExceptions(false);
        freemarker.setAttemptExceptionReporter((exception, environment) -> {});
        freemarker.setLocalizedLookup(false);
        freemarker.setDefaultEncoding("UTF-8");
        freemarker.setLocale(Locale.UK);
        freemarker.setTimeZone(TimeZone.getTimeZone("UTC"));
        freemarker.setNumberFormat("0.######");
        // Freemarker's own would write the system's line ends.
        freemarker.setSharedVariable("normalize_newlines", (TemplateModel) null);
        freemarker.setSharedVariable("shareLibrary", (TemplateDirectiveModel)
                (environment, arguments, loop, body) -> shareLibrary(environment));
        loader.putTemplate(PRELUDE, "<@shareLibrary/>", 0);
        freemarker.addAutoInclude(PRELUDE);
    }

    /** A template or style sheet without its comments. No line moves. */
    public static InputFile withoutComments(InputFile file) {
        Pattern comment = file.name().endsWith(".css") ? CSS_COMMENT : COMMENT;
        return file.withText(
                comment.matcher(file.text()).replaceAll(found -> found.group().replaceAll("[^\\r\\n]", "")));
    }

    /** The built-in macros and works come first, so that a copy need only have what it changes. No line moves. */
    private static String overBuiltIn(InputFile file) {
        String before = "<#include '/" + BENEATH + file.name() + "'>"
                + "<#assign builtInReferences = references!{} builtInSources = sources>";
        String after = "<#assign references = builtInReferences + references!{}>"
                + "<#global sources = builtInSources + sources>";
        return HEADER.matcher(file.text()).replaceFirst("$0" + before) + after;
    }

    /** What templates call a section. Freemarker would take the slashes and dots of a file's path for its own. */
    public static String sectionName(String section) {
        return ReportOptions.isMarkdown(section)
                ? "markdown-" + HexFormat.of().formatHex(section.getBytes(StandardCharsets.UTF_8))
                : section;
    }

    /** Parses the user's templates, so that a mistake shows before anything is estimated. */
    public void check() {
        var mistakes = new ArrayList<String>();
        for (String name : own.keySet()) {
            try {
                if (name.endsWith(".ftl")) {
                    freemarker.getTemplate(name);
                    mistakes.addAll(misspelt(name));
                }
            } catch (IOException e) {
                mistakes.add(describe(e));
            }
        }
        if (!mistakes.isEmpty()) {
            throw new InputException(mistakes);
        }
    }

    /** Names that are used once, and are nearly that of a built-in macro: a definition that replaces nothing, or a call of nothing. */
    private List<String> misspelt(String template) {
        String builtIn = Stream.concat(Stream.of(template), SHARED.stream().sorted())
                .flatMap(name -> Resources.bytes(BUILT_IN + name).stream())
                .map(bytes -> new String(bytes, StandardCharsets.UTF_8))
                .collect(Collectors.joining("\n", "<#macro method><#macro findings><#macro summary>", ""));
        List<String> known = DEFINITION
                .matcher(builtIn)
                .results()
                .map(each -> each.group(1))
                .distinct()
                .toList();
        String users = own.values().stream().map(InputFile::text).collect(Collectors.joining("\n"));
        String text = text(template);
        var mistakes = new ArrayList<String>();
        for (MatchResult found : DEFINITION_OR_CALL.matcher(text).results().toList()) {
            String name = found.group(2);
            boolean call = "@".equals(found.group(1));
            // A definition is used by anything but a definition, and a call is served by anything but a call.
            String elsewhere = (call ? "(?<!@)" : "(?<!#macro |#function )") + "\\b" + name + "\\b";
            if (name != null
                    && !known.contains(name)
                    && known.stream().anyMatch(each -> Mistakes.isSlip(name, each))
                    && !Pattern.compile(elsewhere).matcher(users).find()) {
                mistakes.add(place(template, (int)
                                text.substring(0, found.end()).lines().count())
                        + (call
                                ? "there is no macro '" + name + "'. "
                                : "'" + name + "' replaces nothing, and nothing calls it. ")
                        + Mistakes.suggest(name, known));
            }
        }
        return mistakes;
    }

    public String process(String name, Map<String, Object> model) {
        var out = new StringWriter();
        try {
            freemarker.getTemplate(name).process(model, bounded(out));
        } catch (IOException | TemplateException e) {
            throw new InputException(describe(e));
        } catch (StackOverflowError e) {
            throw new InputException("A template in " + String.join(", ", own.keySet())
                    + " includes or calls itself without end. Remove the loop.");
        }
        return out.toString();
    }

    private Writer bounded(StringWriter page) {
        return new ProxyWriter(page) {
            @Override
            protected void afterWrite(int count) {
                if (page.getBuffer().length() > MOST_WRITTEN) {
                    throw new InputException("The report's text is over the limit of 16 million characters. "
                            + (own.isEmpty()
                                    ? "Split the study."
                                    : "Look for a loop in " + String.join(", ", own.keySet()) + "."));
                }
            }
        };
    }

    /** Every template sees what the library defines, with a user's changes. The library keeps a namespace of its own, so
     * that a variable of a section cannot hide a function from it.
     */
    private static void shareLibrary(Environment environment) throws IOException, TemplateException {
        var functions = ListFunctions.all();
        functions.forEach(environment::setGlobalVariable);
        KeyValuePairIterator definitions =
                environment.importLib("/" + LIBRARY, null, false).keyValuePairIterator();
        while (definitions.hasNext()) {
            KeyValuePair definition = definitions.next();
            environment.setGlobalVariable(new Value(definition.getKey()).text(), definition.getValue());
        }
        // The built-in templates rely on these, whatever a user's library defines under their names.
        functions.forEach(environment::setGlobalVariable);
    }

    /**
     * The typesetter sees only the finished HTML, so the id or formula that it refuses is traced back to its template.
     */
    public InputException locate(InputException mistake) {
        return mistake.getCause() instanceof FaultyMarkup markup
                        && !markup.text().isEmpty()
                ? find(Pattern.compile(Pattern.quote(markup.text())))
                        .map(place -> new InputException(place + mistake.getMessage()))
                        .orElse(mistake)
                : mistake;
    }

    private Optional<String> find(Pattern pattern) {
        return own.values().stream()
                .flatMap(file -> pattern.matcher(file.text())
                        .results()
                        .map(match -> place(file.name(), (int) file.text()
                                .substring(0, match.start() + 1)
                                .lines()
                                .count())))
                .findFirst();
    }

    /** The text of a template or a style sheet. */
    public String text(String name) {
        InputFile file = own.get(name);
        return file != null ? file.text() : Resources.text(BUILT_IN + name);
    }

    private String describe(Exception mistake) {
        if (mistake instanceof ParseException e) {
            return place(e.getTemplateName(), e.getLineNumber())
                    + PARSER_TOKENS
                            .matcher(firstParagraph(e.getEditorMessage()))
                            .replaceFirst("");
        }
        if (!(mistake instanceof TemplateException e)) {
            return String.valueOf(mistake.getMessage());
        }
        String message = firstParagraph(e.getMessageWithoutStackTop());
        // A mistake in calling a built-in macro surfaces inside that macro: blame the user's line that called it.
        Matcher frame = Pattern.compile("in template \"([^\"]+)\"[^\\]]*? at line (\\d+)")
                .matcher(String.valueOf(e.getFTLInstructionStack()));
        while (frame.find()) {
            if (own.containsKey(frame.group(1))) {
                return place(frame.group(1), Integer.valueOf(frame.group(2))) + message;
            }
        }
        String template = String.valueOf(e.getTemplateSourceName());
        InputFile over = template.startsWith(BENEATH) ? own.get(template.substring(BENEATH.length())) : null;
        return over == null
                ? place(template, e.getLineNumber()) + message
                : over.origin() + ": " + message + " Compare it with line " + e.getLineNumber()
                        + " of the built-in template, which uses what yours defines.";
    }

    private String place(@Nullable String template, @Nullable Integer line) {
        InputFile file = own.get(template);
        return (file != null ? file.origin() : "The built-in template " + template) + ", line " + line + ": ";
    }

    private static String firstParagraph(String message) {
        return message.split("\\n+----", -1)[0]
                .replaceAll("\\s*\\[in template [^\\]]*\\]", "")
                .replaceAll("\\s+", " ")
                .strip();
    }
}
