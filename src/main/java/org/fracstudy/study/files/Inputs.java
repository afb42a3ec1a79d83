package org.fracstudy.study.files;

import java.util.List;
import org.fracstudy.input.DataFile;
import org.fracstudy.input.ReadOptions;
import org.fracstudy.study.files.InputFile.Kind;

/** The only way in which a study reaches files, so that an output folder can stand in for the disk. */
public interface Inputs {
    InputFile config();

    /**
     * The files that answer a request, in order of name; none if it is absent.
     *
     * @param folders where the config says to look, relative to itself
     */
    List<InputFile> find(Kind kind, String request, List<String> folders);

    /** Where {@link #find} looks, for a message. */
    String searched(Kind kind, List<String> folders);

    /** The tables of a data file that was found. */
    DataFile parse(InputFile file, ReadOptions reading);
}
