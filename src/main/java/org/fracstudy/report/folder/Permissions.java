package org.fracstudy.report.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * Who may read and write a new output folder. Each part gets the group and mode that it had in the folder that it
 * replaces. A copy is then closed to whoever could not read its original, and any other file to whoever could not read
 * them all, since a report holds its inputs' words and values. Without Unix permissions, nothing is done.
 */
final class Permissions {
    private static final String MODE = "unix:mode";
    private static final String GROUP = "unix:gid";
    private static final int MODE_BITS = 07777;
    private static final int OF_GROUP = 0070;
    private static final int OF_OTHERS = 0007;
    private static final int READ = 0444;

    private record Access(int mode, int group) {
        static Access of(Path file) throws IOException {
            return new Access(
                    (Integer) Files.getAttribute(file, MODE) & MODE_BITS, (Integer) Files.getAttribute(file, GROUP));
        }

        /** The bits that a file of some group must lack, to be no more readable than this one. */
        int forbidden(int otherGroup) {
            int others = (mode & READ & OF_OTHERS) == 0 ? OF_OTHERS : 0;
            boolean groupReads = (mode & READ & (otherGroup == group ? OF_GROUP : OF_OTHERS)) != 0;
            return others | (groupReads ? 0 : OF_GROUP);
        }
    }

    private final Path earlier;
    private final boolean supported;
    private final Map<String, Access> originals = new HashMap<>();
    private final Set<Access> all;

    /** The originals are the inputs on disk, by the paths of their copies. */
    Permissions(Path earlier, Map<String, Path> inputs) throws IOException {
        this.earlier = earlier;
        supported = earlier.getFileSystem().supportedFileAttributeViews().contains("unix");
        for (Map.Entry<String, Path> input : inputs.entrySet()) {
            if (supported && Files.isRegularFile(input.getValue())) {
                originals.put(input.getKey(), Access.of(input.getValue()));
            }
        }
        all = Set.copyOf(originals.values());
    }

    /** Gives a new and still empty file or folder its permissions, so that its content is never open to others. */
    void apply(Path fresh, String path) throws IOException {
        if (!supported) {
            return;
        }
        Access made = Access.of(fresh);
        Access wanted = Files.exists(earlier.resolve(path)) ? Access.of(earlier.resolve(path)) : made;
        int mode = wanted.mode;
        int group = wanted.group;
        if (group != made.group && !succeeds(fresh, GROUP, group)) {
            // Only a member may hand a file to a group.
            group = made.group;
            mode &= ~wanted.forbidden(group);
        }
        if (!Files.isDirectory(fresh)) {
            for (Access input : originals.containsKey(path) ? Set.of(originals.get(path)) : all) {
                mode &= ~input.forbidden(group);
            }
        }
        if (mode != made.mode) {
            Files.setAttribute(fresh, MODE, mode);
        }
    }

    private static boolean succeeds(Path file, String attribute, int value) {
        try {
            Files.setAttribute(file, attribute, value);
            return true;
        } catch (IOException refused) {
            return false;
        }
    }
}
