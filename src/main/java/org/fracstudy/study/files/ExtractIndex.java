package org.fracstudy.study.files;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FilenameUtils;
import org.fracstudy.InputException;
import org.fracstudy.input.DataFile;

/** The file in an output folder's data that says which original each extract stands for, and how that was read. */
public final class ExtractIndex {
    public static final String FILE = "extracts.json";

    private ExtractIndex() {}

    /** An item of the index. */
    public static Map<String, Object> entry(
            InputFile original, String copy, byte[] csv, List<Map<String, Object>> tables) {
        var entry = new LinkedHashMap<String, Object>();
        entry.put("request", original.request());
        entry.put("name", original.name());
        entry.put("sha256", original.sha256());
        entry.put("copy", copy);
        entry.put("copy-sha256", InputFile.sha256(csv));
        entry.put("tables", tables);
        return entry;
    }

    /** The extracts in a folder that answer a request. One that was edited no longer passes for its original. */
    @SuppressWarnings("unchecked") // Whoever reads the tables reports one of another shape.
    public static List<InputFile> find(Path folder, String request) {
        Path index = folder.resolve(FILE);
        var found = new ArrayList<InputFile>();
        try {
            List<Object> entries = Files.isRegularFile(index) ? JSON.std.listFrom(DataFile.bytes(index)) : List.of();
            for (Object each : entries) {
                if (each instanceof Map<?, ?> entry
                        && request.equals(entry.get("request"))
                        && entry.get("tables") instanceof List<?> tables) {
                    Path copy = folder.resolve(FilenameUtils.getName(String.valueOf(entry.get("copy"))));
                    byte[] csv = DataFile.bytes(copy);
                    String sha256 = InputFile.sha256(csv);
                    boolean intact = sha256.equals(entry.get("copy-sha256"))
                            || unixHash(csv).equals(entry.get("copy-sha256"));
                    found.add(new InputFile(
                            InputFile.Kind.DATA,
                            request,
                            String.valueOf(entry.get("name")),
                            copy.normalize().toString(),
                            csv,
                            intact ? String.valueOf(entry.get("sha256")) : sha256,
                            (List<Map<String, Object>>) tables));
                }
            }
        } catch (IOException e) {
            throw new InputException(
                    index + " cannot be read. Restore it, or name the folder of the original data with --data-dir.");
        }
        return found;
    }

    private static String unixHash(byte[] csv) {
        return InputFile.sha256(
                new String(csv, StandardCharsets.UTF_8).replace("\r\n", "\n").getBytes(StandardCharsets.UTF_8));
    }
}
