package org.surplus.assessment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.surplus.api.Settings;
import org.surplus.core.Catalog;
import org.surplus.core.Job;
import org.surplus.core.MissingService;
import org.surplus.core.Plan;
import org.surplus.core.SettingException;
import org.surplus.core.data.DataSource;
import org.surplus.core.data.LoadedData;
import org.surplus.core.data.Reading;

/** The work that an assessment describes. */
public final class Jobs {
    private Jobs() {}

    /**
     * The jobs of some runs. A run whose plug-in is missing gets a job that says so. Any other mistake is thrown,
     * with its line, before any work starts.
     */
    public static List<Job> of(Assessment assessment, List<RunEntry> entries, Settings common, Catalog catalog) {
        Map<String, LoadedData> loaded = new HashMap<>();
        List<Job> jobs = new ArrayList<>();
        for (RunEntry entry : entries) {
            try {
                Plan plan = Plan.of(entry.run(), common, catalog);
                jobs.addAll(Job.of(
                        plan, loaded.computeIfAbsent(entry.dataName(), name -> load(assessment, name, catalog))));
            } catch (MissingService missing) {
                jobs.add(Job.refused(entry.run(), entry.dataName(), common, assessment.locate(entry, missing)));
            } catch (SettingException mistake) {
                throw assessment.locate(entry, mistake);
            }
        }
        return jobs;
    }

    /** A dataset's cells. A run with no dataset gets none. */
    public static LoadedData load(Assessment assessment, String name, Catalog catalog) {
        return new LoadedData(
                name, assessment.data().getOrDefault(name, DataSource.ofFiles(List.of(), Reading.DEFAULT)), catalog);
    }
}
