package org.snapnmf.bench.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snapnmf.run.Workers;

class PageTest {

    @TempDir
    Path folder;

    @Test
    void writesTablesAndCharts() throws IOException {
        Page page = new Page();
        Spread spread = Spread.of(List.of(2, 4, 4, 4, 5, 5, 7, 9), value -> value);
        page.table(List.of("Method", "Score"), List.of(List.of("PCA", spread.format(3))));
        page.chart("one", "A chart", "<svg/>");
        page.write(folder.resolve("results.md"));

        assertThat(folder.resolve("results.md")).usingCharset("UTF-8").hasContent("""
                | Method | Score |
                | --- | --- |
                | PCA | 5.000 ± 2.138 |

                ![A chart](charts/one.svg)
                """);
        assertThat(folder.resolve("charts/one.svg")).hasContent("<svg/>");
    }

    @Test
    void wrapsWithoutStartingAList() throws IOException {
        Page page = new Page();
        page.paragraph("It is at rank\n   3. ".repeat(40));
        page.write(folder.resolve("results.md"));
        List<String> lines = Files.readAllLines(folder.resolve("results.md"));

        assertThat(lines).allMatch(line -> line.length() <= 120 && Character.isLetter(line.charAt(0)));
        assertThat(String.join(" ", lines))
                .isEqualTo("It is at rank 3. ".repeat(40).strip());
    }

    @Test
    void namesTheDataThatIsMissing() throws IOException {
        Files.createDirectory(folder.resolve("here"));
        Study study = new Study(folder, 1, Workers.of(1), null, null);
        Page page = new Page();

        assertThat(study.data("here", page)).contains(folder.resolve("here"));
        assertThat(study.data("absent", page)).isEmpty();
        assertThat(page.skipped()).containsExactly("absent");
    }
}
