package org.surplus.core.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.surplus.harness.Readings;
import org.surplus.harness.Surplus;
import org.surplus.harness.Workbooks;

class DamagedFilesTest {
    @TempDir
    Path folder;

    private static String damaged(String text, Random random) {
        var damaged = new StringBuilder(text);
        List<String> pieces =
                List.of("", "", "\n", ",", " ", "\"", "-1", "0", "1e999", "99999999999", "x", "<", ".", "#", "NA");
        for (int edit = random.nextInt(3); edit >= 0; edit--) {
            int at = random.nextInt(damaged.length());
            damaged.replace(at, at + random.nextInt(4), pieces.get(random.nextInt(pieces.size())));
        }
        return damaged.toString();
    }

    @Test
    @Tag("slow")
    void damagedFilesGiveAResultOrAClearError() throws IOException {
        var random = new Random(11);
        List<String> samples = List.of(
                Files.readString(Surplus.ROOT.resolve("examples/albacore.inp")),
                Readings.aspic7(),
                "time_start,time_end,fleet,obs,stdevfac\n1990,1991,1,5,1\n1990,1991,2,3,2\n",
                ",Q1,Q2,Q3,Q4,TOT\n1991,1,2,3,4,10\n1992,1,1,1,1,4\n",
                "year,catch,year.index1,index1,index1_cv\n1959,2,1959.5,3,0.1\n1960,3,1960.25,7,0.2\n",
                "Stock,yr,ct,bt\na,1990,1,NA\nb,1991,2,2\n",
                "Country,[1950],[1951]\nPeru,1,2\n",
                "year,gear,catch,effort\n2001,line,40,20\n2001,trawl,100,10\n2002,line,100,50\n");
        Set<Integer> statuses = new HashSet<>();
        for (int trial = 0; trial < 2700; trial++) {
            String text;
            Path file;
            if (trial % 9 == samples.size()) {
                Map<String, String> parts = Workbooks.parts(
                        "Catch", "year,a,b\n1990,1,2\n1991,3,4", "Effort", "year,a,b\n1990,1,2\n1991,3,4");
                text = parts.compute(
                        List.copyOf(parts.keySet()).get(random.nextInt(parts.size())),
                        (name, xml) -> damaged(xml, random));
                file = Workbooks.write(folder.resolve("f.xlsx"), parts);
            } else {
                text = damaged(samples.get(trial % 9), random);
                file = Files.writeString(folder.resolve(trial % 9 < 2 ? "f.inp" : "f.csv"), text);
            }
            Surplus.Output output = Readings.data(List.of(file), "");
            statuses.add(output.status());

            assertThat(output.err() + output.out()).as(text).doesNotContain("Exception", "java.", "fault");
            assertThat(output.status() == 2 ? output.err() : file.toString())
                    .as(text)
                    .contains(file.toString());
        }
        assertThat(statuses).contains(0, 2);
    }
}
