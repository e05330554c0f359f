package org.snapnmf.op.internal;

import java.util.Arrays;

/** The operators' names. The alias also names an operator's element in the metadata. */
public enum Method {
    MOIS(Method.MOIS_ALIAS, "_MoIS"),
    GEO(Method.GEO_ALIAS, "_GeoNMF"),
    /** The suffix is that of SNAP's speckle filters. */
    DESPECKLE(Method.DESPECKLE_ALIAS, "_Spk"),
    CHANGE(Method.CHANGE_ALIAS, "_Change");

    public static final String MOIS_ALIAS = "MoIS-NMF";
    public static final String GEO_ALIAS = "GeoNMF";
    public static final String DESPECKLE_ALIAS = "MoIS-Despeckle";
    public static final String CHANGE_ALIAS = "MoIS-Change";

    private final String alias;
    private final String suffix;

    Method(String alias, String suffix) {
        this.alias = alias;
        this.suffix = suffix;
    }

    public static Method of(String alias) {
        return Arrays.stream(values())
                .filter(method -> method.alias.equals(alias))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No operator " + alias));
    }

    public String alias() {
        return alias;
    }

    /** What the target's name adds to the source's. */
    public String suffix() {
        return suffix;
    }

    /** Whether the record of an earlier run on the source still explains this method's result. */
    public boolean keepsRecordOf(Method earlier) {
        return earlier != this && (earlier == DESPECKLE || earlier == MOIS && this == GEO);
    }
}
