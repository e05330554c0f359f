package org.snapnmf.bench.experiments;

import java.util.List;
import java.util.stream.Collectors;

/** The top of the results page: how it is made, how to read it, and what stands in for the papers' data. */
final class Introduction {

    private static final List<List<String>> DATA = List.of(
            List.of(
                    "`s1-cerro-prieto/stack_VV_linear.tif`",
                    "Sentinel-1 over a reservoir, 9 dates; the VV bands of the exports, as intensity on one grid",
                    "maiaugaso/ic_project"),
            List.of("`s1-opera-sea/stack_VV.tif`", "OPERA RTC-S1 over open sea, 21 dates", "opera-adt/dist-s1"),
            List.of(
                    "`s1-rice/stack_db.tif`, `labels.tif`",
                    "12 SAR bands in dB; rice and other, labelled by the repository's authors",
                    "SAR-RICE/XM-UNet"),
            List.of(
                    "`airsar-flevoland/pauli.tif`, `labels.tif`",
                    "AIRSAR, one date, 3 Pauli intensities; 15 classes, labeller not stated",
                    "mqalkhatib/CV-ASDF2Net"),
            List.of(
                    "`landsat-nc/lsat7_2000_*.tif`, `strata.tif`",
                    "Landsat 7; 7 land-cover classes, labeller not stated",
                    "stevenpawley/Pyspatialml"));

    private Introduction() {}

    static void write(Study study, List<Experiment> experiments, Page page) {
        page.heading(1, "Results");
        page.paragraph("""
                The experiments of both papers, and a few that users need, as SNAP-NMF reproduces them. This page and
                its charts are written by one command, in a few minutes; change the experiments, not the page.""");
        page.command("snap-nmf-bench/run experiments");
        page.paragraph(
                """
                Figures are the mean ± the standard deviation over %d seeds (`--seeds`). A seed decides the simulated
                scene, the sample that is fitted and the training pixels. %s `--only` picks from %s. A partial page goes
                to `snap-nmf-bench/target/results`, or to the folder that `--out` names.""",
                study.seedCount(),
                Standing.RULE,
                experiments.stream().map(one -> "`" + one.id() + "`").collect(Collectors.joining(", ")));
        page.table(
                List.of("Name", "Settings, with all others at their defaults"),
                List.of(
                        List.of("EUC, KL, IS", "`divergence=euclidean`, `kl`, `is`"),
                        List.of("1C-MoIS, 2C-MoIS, 4C-MoIS", "`mixtureComponents=1`, `2`, `4`"),
                        List.of(
                                "1C-paper, 2C-paper, 4C-paper",
                                "the same with the published EM: `shapeEstimator=paper`, `sampleSize="
                                        + Nmf.PUBLISHED_SAMPLE_SIZE + "`")));
        page.heading(2, "Data");
        page.paragraph("""
                Neither paper's data is public. For the nine ERS images of Pavia in the MoIS-NMF paper (Liu, Liao, Li
                and Philips) stands a simulated scene: %s. The real scenes are not in this repository. The command
                looks for them in `../shared/data`, or in the folder that `--data` names, and skips those that are
                missing.""", ClutterScene.DESCRIPTION);
        page.table(List.of("Files", "Content", "Made from (GitHub)"), DATA);
        page.paragraph("""
                The Sentinel sets contain modified Copernicus Sentinel data. Landsat is from the USGS, and AIRSAR and
                OPERA are from NASA/JPL.""");
    }
}
