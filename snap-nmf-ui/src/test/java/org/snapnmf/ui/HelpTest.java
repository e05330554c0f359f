package org.snapnmf.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.snapnmf.ui.form.ParameterForm;
import org.snapnmf.ui.internal.Captions;

@ExtendWith(UiThread.class)
class HelpTest {

    private static final Path HELP = HelpPages.FOLDER;

    private static List<String> find(Path file, String regex) throws IOException {
        return Pattern.compile(regex)
                .matcher(Files.readString(file))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void eachPageListsTheFieldsOfItsFormInOrder() throws IOException {
        for (String alias : HelpPages.BY_ALIAS.keySet()) {
            assertThat(HelpPages.labels(alias).keySet())
                    .containsExactlyElementsOf(
                            ParameterForm.of(alias, Captions.NONE).values().keySet());
        }
    }

    @Test
    void everyHelpIdAndEveryLinkLeadsToAPage() throws IOException {
        Path code = Path.of("src/main/java/org/snapnmf/ui/desktop");
        List<String> ids = find(HELP.resolve("map.jhm"), "target=\"(\\w+)\"");
        for (Path user : List.of(
                code.resolve("MenuActions.java"), code.resolve("ResultsWindow.java"), HELP.resolve("toc.xml"))) {
            assertThat(find(user, "\"(snapNmf\\w*)\"")).isNotEmpty().isSubsetOf(ids);
        }
        for (String page : find(HELP.resolve("map.jhm"), "url=\"(.+?)\"")) {
            assertThat(find(HELP.resolve(page), "href=\"(.+?)\""))
                    .allSatisfy(link -> assertThat(HELP.resolve(link)).exists());
        }
    }
}
