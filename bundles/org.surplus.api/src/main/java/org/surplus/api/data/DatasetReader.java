package org.surplus.api.data;

import java.util.List;
import org.surplus.api.Described;

/** Turns a file into cells. What the cells mean is settled later, by the roles that an estimator asks for. */
public interface DatasetReader extends Described {
    /** Whether this reader can make sense of the file. The default reader is asked last. */
    boolean recognises(String fileName, byte[] content);

    /** The file's tables. Throws an {@link org.surplus.api.InputException} if the file is damaged. */
    List<Table> read(String fileName, byte[] content);

    /** The settings that the file carries, which become the defaults of a run on it. */
    default Preset preset(String fileName, byte[] content) {
        return Preset.NONE;
    }
}
