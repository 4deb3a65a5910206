package org.surplus.ui.workbench.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.surplus.api.data.Table;
import org.surplus.io.delimited.DelimitedReader;

class SheetsTest {
    private static Table read(String text) {
        return new DelimitedReader()
                .read("f", text.getBytes(StandardCharsets.UTF_8))
                .getFirst();
    }

    /** An edited table is stored as CSV and read again, so that must lose neither a cell nor a row's number. */
    @Test
    void editsSurviveBeingStored() {
        var random = new Random(1);
        List<String> values = List.of("1,5", "2.5", "", "a \"b\"", "x;y", "NA", "-3", "two words");
        for (int trial = 0; trial < 300; trial++) {
            Table table = read("year;catch;cpue\n\n1990;1,5;2\n1991;2,5;3\n1992;4;5\n");
            for (int edit = 0; edit < 4; edit++) {
                table = Sheets.withCells(
                        table,
                        1 + random.nextInt(table.rows().size()),
                        0,
                        List.of(List.of(
                                "1993",
                                values.get(random.nextInt(values.size())),
                                values.get(random.nextInt(values.size())))));
            }
            assertThat(read(Sheets.toCsv(table))).isEqualTo(table);
        }
    }

    @Test
    void insertsAndDeletesRows() {
        Table table = Sheets.withoutRows(Sheets.withRowBefore(read("a,b\n1,2\n3,4\n"), 2), Set.of(1));

        assertThat(Sheets.toCsv(table)).isEqualTo("a,b\n,\n3,4\n");
    }
}
