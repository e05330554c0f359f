package org.snapnmf.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.snapnmf.geo.GeoResult;
import org.snapnmf.geo.ScatteredPatches;
import org.snapnmf.method.internal.Result;
import org.snapnmf.mois.MoisResult;
import org.snapnmf.raster.Raster;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.SafeFile;
import org.snapnmf.run.Workers;
import org.snapnmf.run.internal.Numbers;

/**
 * One HTML page about a run. It holds its own pictures and charts, has no script, and loads nothing. However large the
 * scene, at most 2048 × 2048 of its pixels are read for it. The file is replaced as a whole or not at all.
 */
public final class Report {

    private Report() {}

    public static void write(Path file, String sceneName, MoisResult mois, Workers workers, Monitor monitor) {
        write(file, sceneName, List.of(mois), workers, monitor);
    }

    public static void write(Path file, String sceneName, GeoResult geo, Workers workers, Monitor monitor) {
        write(file, sceneName, List.of(geo), workers, monitor);
    }

    /** Both methods on one scene. Each reads the scene for itself. */
    public static void write(
            Path file, String sceneName, MoisResult mois, GeoResult geo, Workers workers, Monitor monitor) {
        write(file, sceneName, List.of(mois, geo), workers, monitor);
    }

    /** Internal: the results of any methods on one scene, a section each. */
    public static void write(Path file, String sceneName, List<Result> results, Workers workers, Monitor monitor) {
        List<Section> sections = new ArrayList<>();
        double share = 1.0 / results.size();
        for (Result result : results) {
            double done = sections.size() * share;
            sections.add(Sections.of(result, workers, monitor.part(done, done + share)));
        }
        Raster input = results.get(0).input();
        int bands = input.bands().size();
        save(
                file,
                sceneName,
                Numbers.count(input.width()) + " × " + Numbers.count(input.height()) + " pixels, " + bands
                        + (bands == 1 ? " band" : " bands"),
                sections);
    }

    /** GeoNMF on a table or on chips. */
    public static void write(Path file, String name, ScatteredPatches patches) {
        save(file, name, Numbers.count(patches.positions().size()) + " patches", List.of(GeoSection.of(patches)));
    }

    private static void save(Path file, String sceneName, String size, List<Section> sections) {
        Element head = new Element("head")
                .add(new Element("meta").set("charset", "utf-8"))
                .add(new Element("meta").set("name", "viewport").set("content", "width=device-width, initial-scale=1"))
                .add(new Element("meta")
                        .set("http-equiv", "Content-Security-Policy")
                        .set("content", "default-src 'none'; img-src data:; style-src 'unsafe-inline'"))
                .add(Element.of("title", sceneName + " · SNAP-NMF"))
                .add(Element.of("style", styleSheet()));
        Element header = new Element("div")
                .add(Element.of("p", "SNAP-NMF report"))
                .add(Element.of("h1", sceneName))
                .add(Element.of("p", size));
        Element main = new Element("main");
        sections.forEach(section -> main.add(section.element()));
        Element body =
                new Element("body").add(new Element("header").add(header)).add(main);
        SafeFile.writeText(
                file,
                "<!DOCTYPE html>\n"
                        + new Element("html").set("lang", "en").add(head).add(body));
    }

    private static String styleSheet() {
        try (InputStream in = Report.class.getResourceAsStream("report.css")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the report's style sheet", e);
        }
    }
}
