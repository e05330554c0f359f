package org.snapnmf.bench.experiments;

import java.util.List;

/** A public scene with reference classes, and the patch size and number of clusters that it is mapped with. */
record LabelledScene(DataSet set, int patchSize, int clusters) {

    static final List<LabelledScene> ALL = List.of(
            new LabelledScene(DataSet.FLEVOLAND, 8, 15),
            new LabelledScene(DataSet.LANDSAT, 5, 4),
            new LabelledScene(DataSet.RICE, 4, 2),
            new LabelledScene(DataSet.SALINAS, 2, 6),
            new LabelledScene(DataSet.SLOVENIA, 2, 4));

    String id() {
        return set.id();
    }
}
