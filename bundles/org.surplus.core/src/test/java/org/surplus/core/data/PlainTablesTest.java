package org.surplus.core.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surplus.harness.Readings;
import org.surplus.harness.Surplus;
import org.surplus.harness.Workbooks;

/** Small files, whose right readings can be seen by eye. */
class PlainTablesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        a.csv:Año;Captura (t);Índice\\1991;2,5;-999\\1990;1;4\\Suma;3,5;       | | Captura 1990-1991 2 3.5; Índice 1990-1990 1 4
        a.csv:Tahun,Produksi,Upaya\\,(ton),(trip)\\1998/99,1,2\\1999/00,3,4\\Jumlah,4,6 | | Produksi 1998-1999 2 4; Upaya 1998-1999 2 6
        a.csv:Année,Débarquements,PUE\\1990,1,-1\\1991,2,3                    | | Débarquements 1990-1991 2 3; PUE 1991-1991 1 3
        a.csv:Ano,Desembarque,Esforço\\1990,1,2\\1991,2,3                     | | Desembarque 1990-1991 2 3; Esforço 1990-1991 2 5
        a.txt:"time","catch","CPUE"\\1967,1,2\\1968,3,4                        | | catch 1967-1968 2 4; CPUE 1967-1968 2 6
        """)
    void readsEachShape(String contents, String flags, String expected) {
        Readings.assertReads(Readings.files(folder, contents), flags, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        a.csv:year,catch,cpue\\1990,1,-0.4                                     | | is negative
        """)
    void stopsAndNamesTheFix(String contents, String flags, String fix) {
        assertThat(Readings.data(Readings.files(folder, contents), flags).refusal())
                .contains(fix);
    }

    @Test
    void warnsOfAChangeOfUnit() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.csv"), Files.readString(Surplus.ALBACORE).replace(",61.89", ",61890"));

        assertThat(Readings.data(List.of(file), "")
                        .json()
                        .getFirst()
                        .get("warnings")
                        .toString())
                .contains("row 3, column 'cpue'", "near 1,000");
        assertThat(Surplus.warnings(Surplus.fit(file, ""))).contains("unit-jump");
        assertThat(Surplus.warnings(Surplus.fit(Surplus.ALBACORE, ""))).doesNotContain("unit-jump");
    }

    /** Every way of saving an example gives the clean file's series. */
    @Test
    void variantsOfTheExamplesReadAlike() throws IOException {
        var random = new Random(9);
        for (String name : List.of("albacore", "hake", "lobster", "shrimp")) {
            String expected = Readings.summary(
                    Readings.data(List.of(Surplus.example(name)), "").json().getFirst());
            for (int trial = 0; trial < 40; trial++) {
                List<String> lines = new ArrayList<>(Files.readAllLines(Surplus.example(name)).stream()
                        .filter(line -> !line.startsWith("#"))
                        .toList());
                Collections.shuffle(lines.subList(1, lines.size()), random);
                lines.addAll(0, List.of("Tabla 1. Pesquería", "").subList(0, random.nextInt(3)));
                lines.addAll(List.of("", "Total,1", "Fuente: bitácoras").subList(0, random.nextInt(4)));
                String text = String.join(List.of("\n", "\r\n", "\r").get(random.nextInt(3)), lines);
                String separated = List.of(
                                text,
                                text.replace(',', '\t'),
                                text.replace(',', ';'),
                                text.replace(',', ';').replace('.', ','))
                        .get(random.nextInt(4));
                Path file = trial % 5 == 0
                        ? Workbooks.write(folder.resolve("v.xlsx"), "About", "Nothing here", "Hoja", text)
                        : Files.writeString(
                                folder.resolve("v.csv"),
                                separated,
                                List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16, StandardCharsets.ISO_8859_1)
                                        .get(random.nextInt(3)));
                Surplus.Output output = Readings.data(List.of(file), "");

                assertThat(output.err()).as(separated).isEmpty();
                assertThat(Readings.summary(output.json().getFirst()))
                        .as(separated)
                        .isEqualTo(expected);
            }
        }
    }
}
