package org.esa.snap.core.datamodel;

public class FlagCoding extends SampleCoding {
    public FlagCoding(String name) {
        super(name);
    }

    public native MetadataAttribute addFlag(String name, int flagMask, String description);
}
