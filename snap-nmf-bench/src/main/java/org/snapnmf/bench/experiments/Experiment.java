package org.snapnmf.bench.experiments;

/** One section of the results page, and the measurements behind it. */
interface Experiment {

    /** The word that selects it on the command line. */
    String id();

    /** Measures and writes. A sentence that compares results is built from the results, so that it stays true. */
    void run(Study study, Page page);
}
