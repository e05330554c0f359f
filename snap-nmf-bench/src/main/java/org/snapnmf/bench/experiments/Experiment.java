package org.snapnmf.bench.experiments;

/** One section of the results page, and the measurements behind it. */
interface Experiment {

    /** The word that selects it on the command line. */
    String id();

    /** Measures and writes. Only tables compare results, so that the text stays true. */
    void run(Study study, Page page);
}
