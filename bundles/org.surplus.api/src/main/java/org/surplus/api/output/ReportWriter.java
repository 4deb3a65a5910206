package org.surplus.api.output;

import org.surplus.api.Described;
import org.surplus.api.Progress;

/** Writes a report in one format. Every writer that is installed takes part in each report. */
public interface ReportWriter extends Described {
    void write(Document document, Sink files, Progress progress);

    /** Takes a report's files. None of them appears until every writer has finished. Thread-safe. */
    interface Sink {
        /** Adds a file under a name such as {@code tables/estimates.csv}, which must stay inside the report's folder. */
        void put(String name, byte[] content);
    }
}
